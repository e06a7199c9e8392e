using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;
using Lexloom.Terms;

namespace Lexloom.Parallel;

/// <summary>A term to translate, and where it occurs.</summary>
/// <param name="Frequency">How often it occurs, variants included.</param>
/// <param name="Phrases">In corpus order.</param>
/// <param name="Termhood">From 0 to 1; 1 for a term that was asked for.</param>
internal sealed record SourceTerm(Term Term, int Frequency, Phrase[] Phrases, double Termhood)
{
    // A term that stands by itself this often loses nothing for being inside longer ones too.
    private const double AmpleShareAlone = 0.2;

    /// <summary>
    /// Where the corpus is a sample, how many uses in the whole text a use in each segment stands for; otherwise null.
    /// </summary>
    public Func<int, double>? StandsFor { get; init; }

    /// <summary>The terms that the corpus suggests. One that is only ever a piece of others is no entry.</summary>
    public static List<SourceTerm> Find(TaggedCorpus corpus, TermOptions options, Job job) =>
    [
        .. from found in TermFinder.Find(corpus, options, job)
           let alone = found.Occurrences.Count(one => !one.IsNested && Edges.IsWhole(corpus, one.Phrase))
           where found.IsGood && alone > 0
           select new SourceTerm(SourceTerms.Found(found), found.Frequency, UsualPhrases(corpus, found),
               found.Score * Math.Sqrt(Math.Min(alone / (AmpleShareAlone * found.Occurrences.Length), 1))),
    ];

    /// <summary>The terms that were asked for, in order and spelled as asked, even those that do not occur.</summary>
    public static List<SourceTerm> Locate(TaggedCorpus corpus, IReadOnlyList<string> asked, Job job)
    {
        var matches = TermLocator.Find(corpus, asked, job).ToLookup(match => match.Term, match => match.Phrase);
        var terms = new SourceTerm[asked.Count];
        job.For(terms.Length, index =>
        {
            Phrase[] phrases = [.. matches[index]];
            terms[index] = new(SourceTerms.Asked(asked[index], corpus, phrases), phrases.Length, phrases, 1);
        });
        return [.. terms];
    }

    /// <summary>The entry for the noun "build" must not be given the translation of the verb.</summary>
    public static bool IsUsedAs(PartOfSpeech usual, Phrase phrase, TaggedCorpus corpus) =>
        phrase.Length > 1 || (corpus.Tags[phrase.Start] == PartOfSpeech.Verb) == (usual == PartOfSpeech.Verb);

    private static Phrase[] UsualPhrases(TaggedCorpus corpus, FoundTerm term) =>
        [.. term.Occurrences.Select(one => one.Phrase).Where(phrase => IsUsedAs(term.PartOfSpeech, phrase, corpus))];
}
