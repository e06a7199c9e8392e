using Lexloom.Storage;

namespace Lexloom.Parallel.Large;

/// <summary>Terms whose sampled uses fit in memory together, and so are aligned and ranked together.</summary>
/// <remarks>
/// Beside those uses, the group's memory has an even sample of the whole text, which shows what is usual in it.
/// </remarks>
/// <param name="Terms">Their numbers in the list of all terms.</param>
/// <param name="Frequencies">Theirs in the whole text.</param>
/// <param name="EvenBar">Every source with a lower hash is in the group's memory.</param>
/// <param name="Bars">The sources in the terms' samples, each with the highest bar that let it in.</param>
internal sealed record TermGroup(List<int> Terms, List<int> Frequencies, ulong EvenBar, Dictionary<ulong, ulong> Bars)
{
    private const double ShareOfEvenSample = 0.25;

    /// <summary>Deals the terms into as few groups as the capacity allows.</summary>
    /// <param name="size">That of each term's sample.</param>
    public static List<TermGroup> Plan(TermUses[] terms, int size, ScreenedPairs pairs)
    {
        var evenBar = pairs.KeptBulk <= pairs.Capacity ? ulong.MaxValue
            : (ulong)(ShareOfEvenSample * pairs.Capacity / pairs.KeptBulk * ulong.MaxValue);
        var bulks = terms.SelectMany(SourcesOf).Distinct().ToDictionary(source => source, _ => 0L);
        foreach (var (_, print) in pairs.Find(bulks.ContainsKey))
        {
            bulks[print.Source] += print.Bulk;
        }

        var (groups, room) = (new List<TermGroup> { new([], [], evenBar, []) }, RoomOfGroup());

        // Terms of like frequency have like bars, and so share the most sources.
        foreach (var (number, term) in terms.Index().OrderByDescending(term => term.Item.Frequency))
        {
            if (Needs(term) > room && groups[^1].Terms.Count > 0)
            {
                groups.Add(new([], [], evenBar, []));
                room = RoomOfGroup();
            }

            room -= Needs(term);
            groups[^1].Add(number, term.Frequency, SourcesOf(term), term.Bar(size));
        }

        return groups;

        IEnumerable<ulong> SourcesOf(TermUses term) => term.Lowest.Take(size);

        long Needs(TermUses term) => SourcesOf(term).Sum(source => groups[^1].Has(source) ? 0 : bulks[source]);

        long RoomOfGroup() => (long)((1 - ShareOfEvenSample) * pairs.Capacity);
    }

    public static TermGroup Read(BinaryReader reader) => new([.. reader.ReadArray<int>()], [.. reader.ReadArray<int>()],
        reader.ReadUInt64(), reader.ReadArray<ulong>().Zip(reader.ReadArray<ulong>()).ToDictionary());

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray([.. Terms]);
        writer.WriteArray([.. Frequencies]);
        writer.Write(EvenBar);
        writer.WriteArray([.. Bars.Keys]);
        writer.WriteArray([.. Bars.Values]);
    }

    public bool Has(ulong source) => source < EvenBar || Bars.ContainsKey(source);

    /// <summary>
    /// How many sources of the whole text one of the group's stands for: 1 over the chance that it had of being taken.
    /// </summary>
    public double WeightOf(ulong source) => (double)ulong.MaxValue / Math.Max(Bars.GetValueOrDefault(source), EvenBar);

    private void Add(int term, int frequency, IEnumerable<ulong> sources, ulong bar)
    {
        Terms.Add(term);
        Frequencies.Add(frequency);
        foreach (var source in sources)
        {
            Bars[source] = Math.Max(Bars.GetValueOrDefault(source), bar);
        }
    }
}
