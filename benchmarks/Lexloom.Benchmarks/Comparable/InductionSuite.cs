using Lexloom.Comparable.Fusion;
using Lexloom.Evaluation;

namespace Lexloom.Benchmarks.Comparable;

/// <summary>The default method of <c>induce</c>, on sets that its weights were not fitted to.</summary>
internal static class InductionSuite
{
    private static readonly double[] Bands = [0, 0.25, 0.5, 0.75, 0.9, 1.01];

    /// <summary>Prints weights.txt anew. The signals depend a little on the weights that are shipped now.</summary>
    public static void PrintWeights(Bench bench) => Console.WriteLine(string.Join('\n',
        FusionFit.Fit(ComparableSet.All(bench).Select(set => (set, Learn(set.Compare(set.Dictionary))))).Lines()));

    public static void Run(Bench bench)
    {
        var sets = ComparableSet.All(bench);
        var compared = sets.ConvertAll(set => set.Compare(set.Dictionary));
        var shipped = compared.ConvertAll(sides => Learn(sides));
        var weights = sets.ConvertAll(left => FusionFit.Fit(sets.Zip(shipped).Where(run => run.First != left)));
        var heldOut = compared.Zip(weights, Learn).ToList();
        var scores = sets.Zip(heldOut, (set, run) => set.Score(run)).ToList();

        MarkdownTable.Start("The default method", ["", .. sets.Select(set => set.Name), "Mean"]);
        Row("MRR", scores.Select(score => score.All.MeanReciprocalRank));
        Row("MRR, terms with no look-alike", scores.Select(score => score.Unlike.MeanReciprocalRank));
        Row("MRR, single words", scores.Select(score => score.All.SingleWords.MeanReciprocalRank));
        Row("MRR, multi-word terms", scores.Select(score => score.All.MultiWords.MeanReciprocalRank));
        Row("P@1", scores.Select(score => score.All.PrecisionAt(1)));
        Row("P@10", scores.Select(score => score.All.PrecisionAt(10)));
        Row("MRR with no dictionary", sets.Zip(weights, (set, own) =>
            Mrr(set, Learn(set.Compare(new([], set.Source, set.Target)), own))));
        if (sets.ConvertAll(set => set.FreeDict()) is var full && !full.Contains(null))
        {
            Row("MRR with all of FreeDict, test terms included", sets.Select((set, index) =>
                Mrr(set, Learn(set.Compare(full[index]!), weights[index]))));
        }

        Row("MRR with the shipped weights, fitted on all three", sets.Zip(shipped, Mrr));
        Calibration([.. sets.SelectMany((set, index) =>
            from term in set.Terms
            from best in heldOut[index].Rankings[term.Unit].Bids.Take(1)
            select (weights[index].Confidence(best.Chance), set.IsRight(term.Text, best.Target)))]);
    }

    private static SelfLearning Learn(Comparison sides, FusionWeights? weights = null) =>
        SelfLearning.Run(sides, weights ?? FusionWeights.Shipped, null, ComparableSet.Job);

    private static double Mrr(ComparableSet set, SelfLearning run) => set.Score(run).All.MeanReciprocalRank;

    private static void Row(string name, IEnumerable<double> figures)
    {
        double[] all = [.. figures];
        MarkdownTable.Row([name, .. all.Append(all.Average()).Select(figure => $"{figure:F3}")]);
    }

    private static void Calibration(List<(double Confidence, bool IsRight)> answers)
    {
        MarkdownTable.Start("Confidence of first answers", "Confidence", "Answers", "Mean confidence", "Right");
        foreach (var (least, most) in Bands.Zip(Bands.Skip(1)))
        {
            var band = answers.FindAll(answer => answer.Confidence >= least && answer.Confidence < most);
            MarkdownTable.Row($"{least:F2} to {Math.Min(most, 1):F2}", $"{band.Count}",
                $"{Accuracy.Share(band.Sum(answer => answer.Confidence), band.Count):F2}",
                $"{Accuracy.Share(band.Count(answer => answer.IsRight), band.Count):F2}");
        }
    }
}
