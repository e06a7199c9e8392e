using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Fusion;
using Lexloom.Comparable.Papers;
using Lexloom.Comparable.Texts;
using Lexloom.Glossaries;
using Lexloom.Spelling;
using Lexloom.Statistics;

namespace Lexloom.Comparable;

/// <summary>Runs a method, and gives the candidates of each unit in one shape, the best first.</summary>
internal static class Answers
{
    public static Func<int, IEnumerable<Answer>> ByFusion(Comparison sides, SpellingModel? spelling, Job job)
    {
        var weights = FusionWeights.Shipped;
        var (rankings, known) = SelfLearning.Run(sides, weights, spelling, job);
        var seeds = known.Seeds.ToLookup(seed => seed.Source, seed => seed.Target);
        return unit => rankings[unit].Bids.Select(bid =>
        {
            var model = (rankings[unit].IsPhrase ? weights.Phrases : weights.Words).Final;
            var signals = bid.Signals!.Select((value, signal) => new Signal(
                LinearModel<PairSignal>.Names[signal],
                Math.Round(value, 3),
                Math.Round(value * model.Weights[signal], 3)));
            return new Answer(bid.Target, weights.Confidence(bid.Chance), [.. signals], () => new(
                Shared(sides.SourceTables.Wide, unit, sides.TargetTables.Wide, bid.Target, seeds),
                Parts(unit, bid.Target)));
        });

        IEnumerable<(int, int)> Parts(int source, int target)
        {
            var composer = new Composer(known.Lexicon, sides.Target.WordCount);
            composer.Load(sides.Sources[source]);
            return composer.Pair(sides.Sources[source], sides.Targets[target], mayBeWhole: false).Pairs();
        }
    }

    public static Func<int, IEnumerable<Answer>> ByPapers(PaperMethod method, IReadOnlyList<PaperSetting> settings,
        SeedDictionary dictionary, int[] units, Job job)
    {
        var ranked = units.Zip(method.Rank(settings, units, job)).ToDictionary();
        var plain = new PaperSetting();
        var windows = new Lazy<(ContextTable Source, ContextTable Target)>(() =>
            (method.SourceVectors.Of(plain), method.TargetVectors.Of(plain)));
        return unit => ranked[unit].Select(one => new Answer(one.Target, one.Score,
            [new(settings.Count == 0 ? "share" : "similarity", Math.Round(one.Score, 4), Math.Round(one.Score, 4))],
            () => new(Shared(windows.Value.Source, unit, windows.Value.Target, one.Target,
                dictionary.Translations), [])));
    }

    /// <summary>The contexts of a source unit whose translations the target unit has, the weightiest first.</summary>
    private static IEnumerable<(int, int)> Shared(ContextTable sources, int source, ContextTable targets, int target,
        ILookup<int, int> translations)
    {
        var theirs = targets.Cells.CellsOf(target).ToDictionary();
        var shared =
            from cell in sources.Cells.CellsOf(source)
            from word in translations[cell.Column]
            where theirs.ContainsKey(word)
            orderby cell.Value * theirs[word] descending
            select (Source: cell.Column, Target: word);
        return shared.DistinctBy(pair => pair.Source);
    }
}
