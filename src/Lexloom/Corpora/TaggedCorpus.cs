using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>A corpus with a lemma and a part of speech at each position.</summary>
internal sealed class TaggedCorpus
{
    private readonly PartOfSpeech[] tags;
    private readonly bool[] functionWords;

    private TaggedCorpus(Corpus corpus, Language language)
    {
        Corpus = corpus;
        Language = language;
        Folded = corpus.Forms.Map(Folding.Case);
        Lemmas = Folded.Map(language.CreateStemmer());
        tags = new PartOfSpeech[Folded.Ids.Length];
        var stops = Folded.Vocabulary.Words.Select(word => language.StopWords.Contains(word)).ToArray();
        functionWords = Array.ConvertAll(Folded.Ids.ToArray(), id => stops[id]);
    }

    public Corpus Corpus { get; }

    public Language Language { get; }

    /// <summary>Each form, through <see cref="Folding.Case(string)"/>.</summary>
    public EncodedCorpus Folded { get; }

    /// <summary>Case-folded lemmas, or stems where <see cref="HasTags"/> is false. They are keys, not for showing.</summary>
    public EncodedCorpus Lemmas { get; }

    /// <summary>False for a language with no model, where every tag is <see cref="PartOfSpeech.Unknown"/>.</summary>
    public bool HasTags { get; }

    /// <summary>The part of speech at each position. A contraction such as "du" has that of its first word.</summary>
    public ReadOnlySpan<PartOfSpeech> Tags => tags;

    /// <summary>Whether each position holds an article, preposition, pronoun, conjunction, auxiliary or particle.</summary>
    public ReadOnlySpan<bool> FunctionWords => functionWords;

    /// <param name="segments">Labels, sentences or whole paragraphs.</param>
    public static TaggedCorpus Create(IReadOnlyList<string> segments, string language, Job job)
    {
        job.Report("Tagging", 0);
        return new(Corpus.Tokenize(segments, language), Language.Of(language));
    }

    /// <summary>Analyses a term that was asked for, or a glossary's entry, in this corpus's ids.</summary>
    /// <remarks>May be called from several threads.</remarks>
    public AnalyzedWord[] Analyze(string phrase)
    {
        var own = Create([phrase], Corpus.Language, new(threads: 1));
        return [.. own.Corpus.Forms.Ids.ToArray().Select((form, position) => new AnalyzedWord(
            own.Corpus.Forms.Vocabulary[form],
            own.Corpus.Tokens[position].Kind,
            Folded.Vocabulary.Find(own.Folded.Vocabulary[own.Folded.Ids[position]]),
            Lemmas.Vocabulary.Find(own.Lemmas.Vocabulary[own.Lemmas.Ids[position]]),
            own.Tags[position],
            own.FunctionWords[position]))];
    }
}
