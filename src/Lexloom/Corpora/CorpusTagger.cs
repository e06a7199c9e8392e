using System.Runtime.CompilerServices;
using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Runs a model over a corpus. Whatever depends on a word alone is worked out once a word.</summary>
internal sealed class CorpusTagger
{
    private const int SegmentsPerBatch = 256;
    private const int TagCount = (int)PartOfSpeech.Other + 1;

    private readonly Corpus corpus;
    private readonly Form[] forms;
    private readonly WordProfile slot;
    private readonly PartOfSpeech[] tags;

    private CorpusTagger(Corpus corpus, Vocabulary folded, LanguageModel model, Job job)
    {
        this.corpus = corpus;
        slot = model.Profile(WordProfile.Slot);
        tags = new PartOfSpeech[corpus.Tokens.Length];
        var profiles = new WordProfile[folded.Count];
        job.For(profiles.Length, id => profiles[id] = model.Profile(folded[id]));
        forms = new Form[corpus.Forms.Vocabulary.Count];
        for (var id = 0; id < forms.Length; id++)
        {
            var form = corpus.Forms.Vocabulary[id];
            forms[id] = new(profiles[folded.Find(Folding.Case(form))], Casings.Of(form),
                IsStop: form is "." or "!" or "?" or "..." or "…", IsMarkup: form is ['<', _, .., '>'] or ['\\', _]);
        }
    }

    /// <summary>The part of speech at each position.</summary>
    /// <param name="folded">The corpus's case-folded forms.</param>
    public static PartOfSpeech[] Tag(Corpus corpus, Vocabulary folded, LanguageModel model, Job job)
    {
        var self = new CorpusTagger(corpus, folded, model, job);
        var segments = corpus.Segments.Count;
        var batches = (segments + SegmentsPerBatch - 1) / SegmentsPerBatch;
        job.For(batches, (batch, worker) =>
        {
            if (worker == 0)
            {
                job.Report("Tagging", (double)batch / batches);
            }

            var tagger = new Tagger(model);
            for (var segment = batch * SegmentsPerBatch; segment < Math.Min(segments,
                (batch + 1) * SegmentsPerBatch); segment++)
            {
                self.TagSegment(segment, tagger);
            }
        });
        return self.tags;
    }

    /// <param name="evidence">The folded forms that a guessed lemma is looked for among.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EncodedCorpus Lemmatize(EncodedCorpus folded, PartOfSpeech[] tags, Lemmatizer lemmatizer,
        Vocabulary evidence)
    {
        var lemmas = new Vocabulary();
        var known = new int[folded.Vocabulary.Count * TagCount];
        Array.Fill(known, -1);
        var ids = folded.Ids.ToArray();
        for (var position = 0; position < ids.Length; position++)
        {
            ref var lemma = ref known[(ids[position] * TagCount) + (int)tags[position]];
            if (lemma < 0)
            {
                lemma = lemmas.Add(lemmatizer.Lemma(folded.Vocabulary[ids[position]], tags[position], evidence));
            }

            ids[position] = lemma;
        }

        return folded.With(lemmas, ids);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TagSegment(int segment, Tagger tagger)
    {
        var ids = corpus.Forms.Ids;
        var tokens = corpus.Tokens;
        var (start, end) = (corpus.Forms.Start(segment), corpus.Forms.Start(segment + 1));
        for (var position = start; position < end; position++)
        {
            var form = forms[ids[position]];
            if (tokens[position].Kind is not (TokenKind.Placeholder or TokenKind.Code))
            {
                tagger.Add(form.Profile, form.Casing);
            }
            else if (!form.IsMarkup)
            {
                tagger.Add(slot, Casing.None);
            }

            // The stop of an abbreviation is part of its token, and that of a German ordinal follows a number.
            if (position + 1 == end || (form.IsStop && forms[ids[position + 1]].Casing == Casing.Capital
                && position > start && tokens[position - 1] is not { Kind: TokenKind.Number, Length: <= 2 }))
            {
                var found = tagger.Finish();
                for (var next = 0; start <= position; start++)
                {
                    var isSkipped = tokens[start].Kind == TokenKind.Code && forms[ids[start]].IsMarkup;
                    tags[start] = isSkipped ? PartOfSpeech.Symbol : found[next++];
                }
            }
        }
    }

    /// <param name="IsMarkup">A tag or an escape, which the words around it are read across.</param>
    private readonly record struct Form(WordProfile Profile, Casing Casing, bool IsStop, bool IsMarkup);
}
