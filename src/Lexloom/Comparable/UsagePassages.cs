using Lexloom.Comparable.Texts;
using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Comparable;

/// <summary>Picks sentences that show a unit in use: prose, and short enough to read.</summary>
internal static class UsagePassages
{
    private const int Most = 3;
    private const int Considered = 40;
    private const double BestLength = 16;

    public static List<Passage> Of(Side side, int unit)
    {
        var (all, corpus) = (side.Units[unit].Occurrences, side.Corpus.Corpus);
        return
        [
            .. all.Where((_, index) => index % ((all.Count / Considered) + 1) == 0)
                .OrderByDescending(phrase => Merit(side, phrase))
                .DistinctBy(phrase => corpus.Segments[phrase.Segment]).Take(Most)
                .Select(phrase => new Passage(corpus.Segments[phrase.Segment], corpus.CharactersOf(phrase),
                    side.Text.PlaceOf(phrase.Segment))),
        ];
    }

    // Tables, formulas and lists of references have few function words.
    private static double Merit(Side side, Phrase phrase)
    {
        var (start, end) = (side.Corpus.Folded.Start(phrase.Segment), side.Corpus.Folded.Start(phrase.Segment + 1));
        var prose = Math.Min(side.Corpus.FunctionWords[start..end].Count(true) / (double)(end - start), 0.35);
        return (prose + 0.05) / (1 + Math.Abs(Math.Log((end - start) / BestLength)));
    }
}
