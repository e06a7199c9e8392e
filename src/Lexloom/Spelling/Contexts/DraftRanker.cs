using Lexloom.Statistics;

namespace Lexloom.Spelling.Contexts;

/// <summary>
/// Gives each draft its chance of being right: that of any draft being right, times its share of that.
/// </summary>
/// <param name="Weights">Of the <see cref="Clues"/>, for the shares.</param>
/// <param name="TrustWeights">Of the list as a whole, for the chance that it holds the answer.</param>
internal sealed record DraftRanker(double[] Weights, double[] TrustWeights)
{
    private const double Firmness = 3;
    private const int Folds = 5;
    private const int FewestToJudge = 30;
    private const int EnoughHeldOut = 1500;

    // What the trust weights start with: those of a constant, of the best draft's share, and of the word's log length.
    private const double BaseTrust = 0.4, SelfTrainedBaseTrust = -0.8, ShareTrust = 0.5, LengthTrust = 0.5;

    /// <summary>Where tuning starts.</summary>
    public static DraftRanker Untuned { get; } = new(
        [.. Clues.All.Select(clue => clue.Weight)],
        [BaseTrust, ShareTrust, LengthTrust, .. Clues.All.Select(clue => clue.TrustWeight)]);

    /// <summary>Ranks as <see cref="Untuned"/> does, but with the doubt that guessed pairs call for.</summary>
    /// <remarks>
    /// Guesses are the look-alikes that a model could already explain, so a model of them misses the harder changes
    /// and takes the wrong word as surely as the right one. It is surer still of a guess that it has learned by heart.
    /// </remarks>
    public static DraftRanker SelfTrained { get; } = new(
        Untuned.Weights,
        [SelfTrainedBaseTrust, ShareTrust, LengthTrust, .. Clues.All.Select(clue => clue.SelfTrainedTrustWeight)]);

    /// <summary>Fits the weights to how models trained on most of the pairs do on the rest.</summary>
    /// <returns>Also the share of those held-out words whose first answer was right, if there were enough.</returns>
    public static (DraftRanker Ranker, double? Accuracy) Tune(AlignedPair[] pairs, TargetLexicon lexicon, Job job)
    {
        var trials = CrossValidate(pairs, lexicon, job);
        var solved = trials.FindAll(trial => trial.Right >= 0);
        var weights = SoftmaxRegression<double>.Fit(
            solved.ConvertAll(trial => new Contest<double>(trial.List.Rows, trial.Right)), Untuned.Weights, Firmness);

        var holdsAnswer =
            from trial in trials
            where trial.List.Rows.Length > 0
            let rows = TrustRows(trial.List, Shares(trial.List))
            select new Contest<double>(rows, right: trial.Right >= 0 ? 0 : 1);
        var trust = SoftmaxRegression<double>.Fit([.. holdsAnswer], Untuned.TrustWeights, Firmness);

        var right = solved.Count(trial => Shares(trial.List) is var shares && shares[trial.Right] == shares.Max());
        return (new(weights, trust), trials.Count >= FewestToJudge ? (double)right / trials.Count : null);

        double[] Shares(Shortlist list) => SoftmaxRegression<double>.ChancesOf(weights, list.Rows);
    }

    public double[] Confidences(Shortlist list)
    {
        if (list.Rows.Length == 0)
        {
            return [];
        }

        var shares = SoftmaxRegression<double>.ChancesOf(Weights, list.Rows);
        var trust = SoftmaxRegression<double>.ChancesOf(TrustWeights, TrustRows(list, shares))[0];
        return Array.ConvertAll(shares, share => share * trust);
    }

    /// <summary>The lists of held-out words, each with the index of its right draft, or −1.</summary>
    private static List<(Shortlist List, int Right)> CrossValidate(AlignedPair[] pairs, TargetLexicon lexicon, Job job)
    {
        var words = pairs.GroupBy(pair => pair.SourceKey).ToArray();
        new Random(1).Shuffle(words);
        var trials = new List<(Shortlist, int)>();
        for (var fold = 0; fold < Folds && trials.Count < EnoughHeldOut; fold++)
        {
            var heldOut = words.Where((_, i) => i % Folds == fold).Take(2 * EnoughHeldOut).ToArray();
            AlignedPair[] taught = [.. words.Except(heldOut).SelectMany(word => word)];
            var model = new ContextModel(taught, weights: null, job.CancellationToken);
            string[] keys = [.. heldOut.Select(word => word.Key)];
            var lists = Shortlist.Map(keys, model, lexicon, job, "Tuning", list => list);
            trials.AddRange(lists.Zip(heldOut, (list, word) =>
                (list, Array.FindIndex(list.Targets, target => word.Any(pair => pair.TargetKey == target)))));
        }

        return trials;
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
