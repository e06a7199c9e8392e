using Lexloom.Corpora;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Alignment.Kraif;

/// <summary>
/// One side of a bitext as the units that are paired. They are fixed without a look at the other side.
/// </summary>
internal sealed class Units
{
    private readonly Unit[][] bySegment;

    // Of two multi-word units that overlap, the earlier and then the longer is taken.
    private Units(TaggedCorpus corpus, IEnumerable<Phrase> multiWord, KraifSettings settings)
    {
        var words = settings.Units == UnitKind.Lemma ? corpus.Lemmas : corpus.Folded;
        var lengths = new int[words.Ids.Length];
        foreach (var phrase in multiWord)
        {
            lengths[phrase.Start] = Math.Max(lengths[phrase.Start], phrase.Length);
        }

        var keys = new Vocabulary();
        var all = new List<Unit>[words.SegmentCount];
        for (var segment = 0; segment < all.Length; segment++)
        {
            all[segment] = [];
            for (int start = words.Start(segment), length; start < words.Start(segment + 1); start += length)
            {
                length = Math.Max(lengths[start], 1);
                if (corpus.Corpus.Tokens[start].Kind is TokenKind.Word or TokenKind.Number)
                {
                    var id = keys.Add(KeyOf(words, start, length));
                    all[segment].Add(new(id, start - words.Start(segment), length, Count: 1));
                }
            }
        }

        Spellings = [.. keys.Words.Select(Folding.CaseAndAccents)];
        Frequencies = Count(all.SelectMany(units => units));
        bySegment = Array.ConvertAll(all, units => units
            .Where(unit => Frequencies[unit.Id] <= settings.MostOccurrences)
            .GroupBy(unit => unit.Id, (_, same) => same.First() with { Count = same.Count() })
            .ToArray());
    }

    private Units(Units all, int[] segments)
    {
        (Spellings, bySegment) = (all.Spellings, Array.ConvertAll(segments, segment => all[segment]));
        Frequencies = Count(bySegment.SelectMany(units => units));
    }

    /// <summary>By a unit's id, as are <see cref="Frequencies"/>.</summary>
    public string[] Spellings { get; }

    public int[] Frequencies { get; }

    public int SegmentCount => bySegment.Length;

    /// <summary>A unit that is repeated in a segment is paired once, where it first stands.</summary>
    public Unit[] this[int segment] => bySegment[segment];

    /// <summary>The multi-word units are the good terms that the side has more than once.</summary>
    public static Units Of(TaggedCorpus corpus, KraifSettings settings, Job job)
    {
        var terms = settings.Units == UnitKind.Form
            ? []
            : TermFinder.Find(corpus, new() { Top = int.MaxValue, MinCount = 2 }, job);
        return new(corpus, terms.Where(term => term.IsGood).SelectMany(term => term.Occurrences, (_, at) => at.Phrase),
            settings);
    }

    /// <summary>Some of the segments, in this order.</summary>
    public Units Select(int[] segments) => new(this, segments);

    private int[] Count(IEnumerable<Unit> units)
    {
        var counts = new int[Spellings.Length];
        foreach (var unit in units)
        {
            counts[unit.Id] += unit.Count;
        }

        return counts;
    }

    private static string KeyOf(EncodedCorpus words, int start, int length) => length == 1
        ? words.WordAt(start)
        : string.Join(' ', words.Ids.Slice(start, length).ToArray().Select(word => words.Vocabulary[word]));
}

/// <param name="Start">Counted in tokens from the start of the segment.</param>
/// <param name="Count">How often it occurs in the segment.</param>
internal readonly record struct Unit(int Id, int Start, int Length, int Count);
