using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Comparable.Texts;

/// <summary>The screened and tagged sentences of one language. Each is a segment of the corpus.</summary>
/// <param name="Language">The code as the user gave it, with any region.</param>
internal sealed record TaggedText(string Language, TaggedCorpus Corpus, UsableSentences Sentences)
{
    /// <summary>The first segment of each file.</summary>
    public int[] DocumentStarts => [.. Enumerable.Range(0, Sentences.Kept.Count)
        .Where(segment => segment == 0 || PlaceOf(segment).Path != PlaceOf(segment - 1).Path)];

    public static TaggedText Of(IEnumerable<PlacedSentence> sentences, string language, string otherLanguage, Job job)
    {
        var known = Languages.Language.Of(language);
        var usable = UsableSentences.Of(sentences, known.Code, Languages.Language.Of(otherLanguage).Code);
        var kept = usable.Kept;
        if (kept.TrueForAll(sentence => sentence.Annotation is null))
        {
            return new(language, TaggedCorpus.Create(kept.ConvertAll(one => one.Text), language, job), usable);
        }

        var annotated = kept.ConvertAll(sentence => sentence.Annotation
            ?? Annotator.Annotate([sentence.Text], known, new(threads: 1)).FirstOrDefault() ?? new([]));
        return new(language, TaggedCorpus.Create(annotated, known, job), usable);
    }

    public Place PlaceOf(int segment) => Sentences.Kept[segment].Place;

    /// <summary>Every link, by corpus positions: from a sentence's tree if it has one, and else by rule.</summary>
    public List<SyntacticLink> FindLinks()
    {
        var rules = new RelationRules(Corpus.Language.Code);
        var (all, own) = (new List<SyntacticLink>(), new List<SyntacticLink>());
        for (var segment = 0; segment < Sentences.Kept.Count; segment++)
        {
            var start = Corpus.Folded.Start(segment);
            own.Clear();
            if (Sentences.Kept[segment].Annotation is { } tree && tree.Words.Any(word => word.Head >= 0))
            {
                own.AddRange(SyntacticLink.InTree(tree.AsWritten(Corpus.Language.Tokenizer)));
            }
            else
            {
                rules.Find(Corpus.Tags[start..Corpus.Folded.Start(segment + 1)], own);
            }

            foreach (var link in own)
            {
                all.Add(new(start + link.Head, start + link.Dependent, link.Relation));
            }
        }

        return all;
    }
}
