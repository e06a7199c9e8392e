using Lexloom.Comparable.Texts;
using Lexloom.Glossaries;
using Lexloom.Terms;

namespace Lexloom.Comparable;

/// <summary>A term to translate.</summary>
/// <param name="Unit">−1 if it has a word that the text lacks.</param>
/// <param name="Termhood">From 0 to 1; 1 for a term that the user named.</param>
internal sealed record AskedTerm(Term Term, int Unit, int Frequency, double Termhood)
{
    /// <summary>The terms that the text suggests, best first.</summary>
    public static List<AskedTerm> Find(Side side, int most, Job job)
    {
        var found = TermFinder.Find(side.Corpus, new() { Top = most, DocumentStarts = side.Text.DocumentStarts }, job)
            .FindAll(term => term.IsGood);
        return [.. found.Zip(side.Locate(found.ConvertAll(term => term.Text), job),
            (term, unit) => new AskedTerm(SourceTerms.Found(term), unit, term.Frequency, term.Score))];
    }

    /// <summary>The terms that the user named, in order and spelled as asked, even those that do not occur.</summary>
    public static List<AskedTerm> Locate(Side side, string[] terms, Job job) =>
        [.. terms.Zip(side.Locate(terms, job), (text, unit) => Describe(side, text, unit))];

    private static AskedTerm Describe(Side side, string text, int unit)
    {
        var phrases = unit < 0 ? [] : side.Units[unit].Occurrences;
        return new(SourceTerms.Asked(text, side.Corpus, phrases), unit, phrases.Count, 1);
    }
}
