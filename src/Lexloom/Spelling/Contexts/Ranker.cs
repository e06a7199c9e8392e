namespace Lexloom.Spelling.Contexts;

/// <summary>
/// Gives each draft its chance of being right: that of any draft being right, times its share of that.
/// </summary>
/// <param name="Weights">Of the <see cref="Clues"/>, for the shares.</param>
/// <param name="TrustWeights">Of the list as a whole, for the chance that it holds the answer.</param>
internal sealed record Ranker(double[] Weights, double[] TrustWeights)
{
    private const double Firmness = 3;
    private const int Folds = 5;
    private const int FewestToJudge = 30;
    private const int EnoughHeldOut = 1500;

    /// <summary>Where tuning starts, and what serves where there are no pairs to tune on.</summary>
    public static Ranker Untuned { get; } =
        new([.. Clues.All.Select(clue => clue.Weight)], [0.4, 0.5, 0.5, .. Clues.All.Select(clue => clue.TrustWeight)]);

    /// <summary>Fits the weights to how models trained on most of the pairs do on the rest.</summary>
    /// <returns>Also the share of those held-out words whose first answer was right, if there were enough.</returns>
    public static (Ranker Ranker, double? Accuracy) Tune(AlignedPair[] pairs, TargetLexicon lexicon, Job job)
    {
        var words = pairs.GroupBy(pair => pair.SourceKey).ToArray();
        new Random(1).Shuffle(words);
        var trials = new List<(Shortlist List, int Right)>();
        for (var fold = 0; fold < Folds && trials.Count < EnoughHeldOut; fold++)
        {
            var heldOut = words.Where((_, i) => i % Folds == fold).Take(2 * EnoughHeldOut).ToArray();
            var model = new ContextModel([.. words.Except(heldOut).SelectMany(word => word)], null,
                job.CancellationToken);
            var lists = Shortlist.Map([.. heldOut.Select(word => word.Key)], model, lexicon, job, "Tuning",
                list => list);
            trials.AddRange(lists.Zip(heldOut, (list, word) =>
                (list, Array.FindIndex(list.Targets, target => word.Any(pair => pair.TargetKey == target)))));
        }

        Choice[] solved =
            [.. trials.Where(trial => trial.Right >= 0).Select(trial => new Choice(trial.List.Rows, trial.Right))];
        var weights = ChoiceModel.Fit(solved, Untuned.Weights, Firmness);
        var trust = ChoiceModel.Fit(
            [.. trials.Where(trial => trial.List.Rows.Length > 0).Select(trial => new Choice(
                TrustRows(trial.List, ChoiceModel.Chances(weights, trial.List.Rows)), trial.Right >= 0 ? 0 : 1))],
            Untuned.TrustWeights, Firmness);
        var right = solved.Count(choice =>
            ChoiceModel.Chances(weights, choice.Rows) is var shares && shares[choice.Right] == shares.Max());
        return (new(weights, trust), trials.Count >= FewestToJudge ? (double)right / trials.Count : null);
    }

    public double[] Confidences(Shortlist list)
    {
        if (list.Rows.Length == 0)
        {
            return [];
        }

        var shares = ChoiceModel.Chances(Weights, list.Rows);
        var trust = ChoiceModel.Chances(TrustWeights, TrustRows(list, shares))[0];
        return Array.ConvertAll(shares, share => share * trust);
    }

    /// <summary>
    /// The list described by its best draft and by how far that stands out, against a row for "none".
    /// </summary>
    private static double[][] TrustRows(Shortlist list, double[] shares)
    {
        var best = shares.Max();
        double[] row = [1, best, Math.Log(list.Source.Length), .. list.Rows[Array.IndexOf(shares, best)]];
        return [row, new double[row.Length]];
    }
}
