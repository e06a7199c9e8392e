using Lexloom.Senses;
using Lexloom.Storage;

namespace Lexloom.Choosing;

/// <summary>Which translation of a term each part of a memory prefers.</summary>
/// <remarks>
/// Between synonyms, the choice depends less on the sentence than on who translated that part. A passage tells of this
/// even if it lacks the term, by the choices that were made before and after it.
/// </remarks>
/// <param name="passages">For each equivalent, the passage of each of its uses.</param>
/// <param name="persistence">See <see cref="Persistence"/>.</param>
internal sealed class LocalHabits(int[][] passages, double persistence)
{
    // Even in a shuffled memory, a like passage may hold a like use.
    private const double LeastTrust = 0.15;
    private const double TrustInPersistence = 0.7;

    // A passage with no use nearby says little, and no translation is ever ruled out.
    private const double UnseenUses = 0.1;
    private const double LeastLift = 0.05;

    public static LocalHabits Of(Usage usage) => new(
        [.. usage.Equivalents.Select(equivalent =>
            Array.ConvertAll(equivalent.Uses, use => usage.Source.PassageOf(use.Source.Segment)))],
        Persistence(usage.Equivalents));

    public static LocalHabits Read(BinaryReader reader) =>
        new([.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadArray<int>())], reader.ReadDouble());

    /// <summary>
    /// How far the next segment with the term keeps to the same translation: 0 if only by chance, and 1 if always.
    /// </summary>
    /// <remarks>Cohen's κ = (agreement − chance) / (1 − chance), between each use and the next.</remarks>
    public static double Persistence(IReadOnlyList<Equivalent> equivalents)
    {
        var uses = equivalents.SelectMany((one, index) => one.Uses.Select(use => (use.Source.Segment, Answer: index)))
            .Order().ToList();
        var chance = equivalents.Sum(one => Math.Pow((double)one.Uses.Length / uses.Count, 2));
        var agreement = uses.Zip(uses.Skip(1)).Where(two => two.First.Segment != two.Second.Segment)
            .Select(two => two.First.Answer == two.Second.Answer ? 1 : 0).DefaultIfEmpty().Average();
        return Math.Max((agreement - chance) / (1 - chance), 0);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(passages.Length);
        Array.ForEach(passages, writer.WriteArray);
        writer.Write(persistence);
    }

    /// <summary>
    /// Each equivalent scores by the log of its lift: its share near the like passages over its share in the memory.
    /// </summary>
    /// <returns>The scores, parted among the words by how much each did to find the passages.</returns>
    public List<Vote> Votes(List<LikePassage> like)
    {
        var (shares, total) = (like.ConvertAll(one => SharesNear(one.Passage)), passages.Sum(own => own.Length));
        var trust = LeastTrust + (TrustInPersistence * persistence);
        double[] scores = [.. passages.Select((own, equivalent) => trust * Math.Log(LeastLift
            + (like.Zip(shares, (one, near) => one.Share * near[equivalent]).Sum() * total / own.Length)))];
        return
        [
            .. from one in like
               let likeness = one.Clues.Sum(clue => clue.Weight)
               from clue in one.Clues
               select new Vote(clue.Position, scores).Times(one.Share * clue.Weight / likeness),
        ];
    }

    // A use counts by the inverse square of its distance.
    private double[] SharesNear(int passage)
    {
        var near = Array.ConvertAll(passages,
            own => own.Select(other => 1.0 + Math.Abs(other - passage)).Sum(distance => 1 / (distance * distance)));
        var total = near.Sum() + UnseenUses;
        return Array.ConvertAll(near, uses => uses / total);
    }
}
