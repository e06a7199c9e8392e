using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>A corpus with a lemma and a part of speech at each position.</summary>
internal sealed class TaggedCorpus
{
    private readonly PartOfSpeech[] tags;
    private readonly bool[] functionWords;

    // What tells the function words where there are no tags.
    private readonly WordSet? stopWords;

    private TaggedCorpus(Corpus corpus, Language language, EncodedCorpus folded, EncodedCorpus lemmas,
        PartOfSpeech[] tags, WordSet? stopWords)
    {
        (Corpus, Language, Folded, Lemmas) = (corpus, language, folded, lemmas);
        (this.tags, this.stopWords) = (tags, stopWords);
        var isStopWord = stopWords is null ? null : folded.Vocabulary.Words.Select(word => stopWords.Contains(word))
            .ToArray();
        var ids = folded.Ids;
        functionWords = new bool[tags.Length];
        for (var position = 0; position < tags.Length; position++)
        {
            functionWords[position] = isStopWord?[ids[position]] ?? tags[position].IsFunctionWord();
        }
    }

    public Corpus Corpus { get; }

    public Language Language { get; }

    /// <summary>Each form, through <see cref="Folding.Case(string)"/>.</summary>
    public EncodedCorpus Folded { get; }

    /// <summary>
    /// Case-folded lemmas, or stems where <see cref="HasTags"/> is false. They are keys, not for showing.
    /// </summary>
    public EncodedCorpus Lemmas { get; }

    /// <summary>False for a language with no model, where every tag is <see cref="PartOfSpeech.Unknown"/>.</summary>
    public bool HasTags => stopWords is null;

    /// <summary>The part of speech at each position. A contraction such as "du" has that of its first word.</summary>
    public ReadOnlySpan<PartOfSpeech> Tags => tags;

    /// <summary>
    /// Whether each position holds an article, preposition, pronoun, conjunction, auxiliary or particle.
    /// </summary>
    public ReadOnlySpan<bool> FunctionWords => functionWords;

    /// <param name="segments">Labels, sentences or whole paragraphs.</param>
    public static TaggedCorpus Create(IReadOnlyList<string> segments, string language, Job job) =>
        Create(Corpus.Tokenize(segments, language), Language.Of(language), job);

    /// <param name="language">The corpus's language, perhaps with a user's model.</param>
    public static TaggedCorpus Create(Corpus corpus, Language language, Job job) => Create(corpus, language, null, job);

    /// <summary>Takes over the work of another tagger. Each sentence is a segment.</summary>
    /// <remarks>Sentences with no tags at all are tagged here, and so are missing lemmas found.</remarks>
    public static TaggedCorpus Create(IReadOnlyList<AnnotatedSentence> sentences, Language language, Job job)
    {
        var written = sentences.Select(sentence => sentence.AsWritten(language.Tokenizer)).ToArray();
        var corpus = Corpus.OfWords(written, language.Code);
        var words = written.SelectMany(sentence => sentence).ToArray();
        if (Array.TrueForAll(words, word => word.Tag == PartOfSpeech.Unknown))
        {
            return Create(corpus, language, job);
        }

        var (lemmas, stem) = (new Vocabulary(), language.CreateStemmer());
        var ids = Array.ConvertAll(words, word => lemmas.Add(word.Lemma is { } given
            ? Folding.Case(given)
            : language.Model?.Lemmatizer.Lemma(Folding.Case(word.Form), word.Tag) ?? stem(Folding.Case(word.Form))));
        return new(corpus, language, corpus.Forms.Map(Folding.Case), corpus.Forms.With(lemmas, ids),
            Array.ConvertAll(words, word => word.Tag), null);
    }

    public bool OpensSentence(int segment, int position) =>
        position == Folded.Start(segment) || Folded.WordAt(position - 1) is "." or "!" or "?";

    /// <summary>Analyses a term that was asked for, or a glossary's entry, in this corpus's ids.</summary>
    /// <remarks>May be called from several threads.</remarks>
    public AnalyzedWord[] Analyze(string phrase)
    {
        var own = Create(Corpus.Tokenize([phrase], Corpus.Language), Language, this, new(threads: 1));
        return [.. own.Corpus.Forms.Ids.ToArray().Select((form, position) => new AnalyzedWord(
            own.Corpus.Forms.Vocabulary[form],
            own.Corpus.Tokens[position].Kind,
            Folded.Vocabulary.Find(own.Folded.WordAt(position)),
            Lemmas.Vocabulary.Find(own.Lemmas.WordAt(position)),
            own.Tags[position],
            own.FunctionWords[position]))];
    }

    /// <param name="whole">The corpus that a phrase is analysed for, whose evidence it shares.</param>
    private static TaggedCorpus Create(Corpus corpus, Language language, TaggedCorpus? whole, Job job)
    {
        job.Report("Tagging", 0);
        var folded = corpus.Forms.Map(Folding.Case);
        if (language.Model is not { } model)
        {
            return new(corpus, language, folded, folded.Map(language.CreateStemmer()),
                new PartOfSpeech[folded.Ids.Length],
                whole?.stopWords ?? StopWordLearner.Learn(corpus, folded, language));
        }

        var tags = CorpusTagger.Tag(corpus, folded.Vocabulary, model, job);
        NounPairs.TagAlike(folded, tags);
        var lemmas = CorpusTagger.Lemmatize(folded, tags, model.Lemmatizer, (whole?.Folded ?? folded).Vocabulary);
        return new(corpus, language, folded, lemmas, tags, null);
    }
}
