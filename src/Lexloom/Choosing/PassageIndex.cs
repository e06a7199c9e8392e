using Lexloom.Senses;
using Lexloom.Storage;

namespace Lexloom.Choosing;

/// <summary>A passage that is worded like a sentence.</summary>
/// <param name="Share">The chance that the sentence belongs there.</param>
/// <param name="Clues">What the two have in common, weighted by how rare it is.</param>
internal sealed record LikePassage(int Passage, double Share, List<Clue> Clues);

/// <summary>Finds where in a memory a new sentence would belong.</summary>
/// <param name="postings">In rising order. The high bits of each are a clue's key, and the low ones a passage.</param>
internal sealed class PassageIndex(int passageCount, ulong[] postings)
{
    private const ulong PassageBits = (1 << 24) - 1;
    private const int MostPassages = 20;

    // A passage's share grows with this power of its likeness.
    private const double Sharpness = 4;

    public static PassageIndex Of(Contexts memory, CancellationToken cancellationToken)
    {
        var (postings, count) = (new List<ulong>(), 0);
        foreach (var passage in Enumerable.Range(0, memory.Corpus.Lemmas.SegmentCount).GroupBy(memory.PassageOf))
        {
            cancellationToken.ThrowIfCancellationRequested();
            postings.AddRange(passage.SelectMany(segment => Clues.Wording(memory, segment))
                .Select(clue => Posting(clue, passage.Key)).Distinct());
            count++;
        }

        postings.Sort();
        return new(count, [.. postings]);
    }

    public static PassageIndex Read(BinaryReader reader) => new(reader.ReadInt32(), reader.ReadArray<ulong>());

    public void Write(BinaryWriter writer)
    {
        writer.Write(passageCount);
        writer.WriteArray(postings);
    }

    /// <summary>Likeness is Σ idf² over the words and word pairs that a passage shares with the segment.</summary>
    public List<LikePassage> Like(Contexts contexts, int segment)
    {
        var (likeness, clues) = (new double[passageCount], new List<Clue>());
        foreach (var clue in Clues.Wording(contexts, segment).DistinctBy(clue => clue.Key))
        {
            var found = postings.AsSpan(PlaceOf(Posting(clue, 0))..PlaceOf(Posting(clue, passageCount)));
            var rarity = (float)Math.Pow(Math.Log((double)passageCount / found.Length), 2);
            clues.Add(clue with { Weight = rarity });
            foreach (var posting in found)
            {
                likeness[posting & PassageBits] += rarity;
            }
        }

        int[] best = [.. Enumerable.Range(0, passageCount).Where(passage => likeness[passage] > 0)
            .OrderByDescending(passage => likeness[passage]).Take(MostPassages)];
        var total = best.Sum(passage => Math.Pow(likeness[passage], Sharpness));
        return [.. best.Select(passage => new LikePassage(passage, Math.Pow(likeness[passage], Sharpness) / total,
            clues.FindAll(clue => Array.BinarySearch(postings, Posting(clue, passage)) >= 0)))];
    }

    private static ulong Posting(Clue clue, int passage) => (clue.Key & ~PassageBits) | (uint)passage;

    private int PlaceOf(ulong posting)
    {
        var place = Array.BinarySearch(postings, posting);
        return place >= 0 ? place : ~place;
    }
}
