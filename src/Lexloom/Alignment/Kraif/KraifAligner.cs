using Lexloom.Alignment.Words;
using Lexloom.Corpora;

namespace Lexloom.Alignment.Kraif;

/// <summary>
/// Kraif's method: fix the units of each side, measure every two that meet, pair them, and filter the pairs.
/// </summary>
internal static class KraifAligner
{
    private const string Stage = "Pairing units";

    /// <summary>Tags a bitext and links its words.</summary>
    public static AlignedText Align(Bitext bitext, bool isTokenized, KraifSettings settings, Job job)
    {
        var splitting = new WordSplitting(bitext.SourceLanguage, bitext.TargetLanguage, isTokenized);
        var source = splitting.Tag([.. bitext.Pairs.Select(pair => pair.Source)], bitext.SourceLanguage, job);
        var target = splitting.Tag([.. bitext.Pairs.Select(pair => pair.Target)], bitext.TargetLanguage, job);
        return new(source.Corpus.Forms, target.Corpus.Forms,
            Align(Units.Of(source, settings, job), Units.Of(target, settings, job), settings, job));
    }

    /// <summary>
    /// Links every word of a unit to every word of its partner. The method gives no probabilities, so all are 1.
    /// </summary>
    /// <remarks>A pair's score is the share of its source units that are paired.</remarks>
    public static CorpusLinks Align(Units source, Units target, KraifSettings settings, Job job)
    {
        job.Report(Stage, 0);
        var cells = IndexTable.Of(source, target, settings.Index, job);
        job.Report(Stage, 0.5);
        var couples = new Couple[cells.Length][];
        job.For(cells.Length, pair => couples[pair] = Couples.Pair(cells[pair], target[pair].Length, settings.Pairing));
        job.Report(Stage, 1);
        var kept = CoupleFilter.Apply(couples, settings.Filter, settings.Level);
        return new([.. kept.Select((own, pair) => Links(own, source[pair], target[pair]))],
            [.. kept.Select((own, pair) => own.Length / Math.Max(source[pair].Length, 1f))]);
    }

    private static ArraySegment<SoftLink> Links(Couple[] couples, Unit[] source, Unit[] target) => (SoftLink[])
    [
        .. from couple in couples
           from i in Enumerable.Range(source[couple.Row].Start, source[couple.Row].Length)
           from j in Enumerable.Range(target[couple.Column].Start, target[couple.Column].Length)
           orderby i, j
           select new SoftLink(i, j, 1, 1),
    ];
}
