using System.Numerics.Tensors;
using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Texts;
using Lexloom.Statistics;
using Lexloom.Terms;

namespace Lexloom.Comparable.Papers;

/// <summary>A target unit and its similarity, from 0 to 1.</summary>
internal readonly record struct Scored(int Target, float Score);

/// <summary>The methods of Hazem and Morin, and of Morin, Dufour-Kowalski and Daille.</summary>
/// <param name="general">General texts of the two languages, for the prediction models.</param>
internal sealed class PaperMethod(Side source, Side target, SeedDictionary dictionary, (Side, Side)? general = null)
{
    private const int LeastCount = 5;
    private const int Listed = 100;
    private const int Fused = 20;

    private readonly int[] sourceTerms = TermsOf(source);
    private readonly int[] targetTerms = TermsOf(target);
    private readonly WordByWord wordByWord = new(source, target, dictionary);

    public PaperVectors SourceVectors { get; } =
        new(source, general?.Item1, source.AdjectivesFollow != target.AdjectivesFollow);

    public PaperVectors TargetVectors { get; } =
        new(target, general?.Item2, source.AdjectivesFollow != target.AdjectivesFollow);

    /// <summary>Splits a weight among translations in proportion to their frequencies.</summary>
    public static float Share(float weight, int frequency, int totalFrequency) => weight * frequency / totalFrequency;

    /// <summary>Sums the scores of each list's best 20. The sums are divided by the number of lists.</summary>
    public static Scored[] Fuse(IReadOnlyList<Scored[]> lists) =>
    [
        .. lists.SelectMany(list => list.Take(Fused)).GroupBy(one => one.Target)
            .Select(same => new Scored(same.Key, same.Sum(one => one.Score) / lists.Count))
            .OrderByDescending(one => one.Score),
    ];

    /// <summary>Each unit's best candidates. Several settings are fused, and none means word by word.</summary>
    public Scored[][] Rank(IReadOnlyList<PaperSetting> settings, int[] units, Job job)
    {
        if (settings.Count == 0)
        {
            return Array.ConvertAll(units, Compose);
        }

        var runs = new List<Scored[][]>();
        foreach (var setting in settings)
        {
            job.Report("Comparing contexts", (double)runs.Count / settings.Count);
            var (scoresOf, run) = (Scorer(setting), new Scored[units.Length][]);
            job.For(units.Length, index =>
            {
                var scores = scoresOf(units[index]);
                run[index] = [.. TopK.Of(scores, Listed).Select(term => new Scored(targetTerms[term], scores[term]))];
            });
            runs.Add(run);
        }

        job.Report("Comparing contexts", 1);
        return runs is [var only] ? only : [.. units.Select((_, index) => Fuse(runs.ConvertAll(run => run[index])))];
    }

    /// <summary>The words, and the phrases that fit a term pattern, that are common enough to have a context.</summary>
    private static int[] TermsOf(Side side) => Array.FindAll(side.Candidates, unit =>
        side.Units[unit].Occurrences.Count >= LeastCount && (unit < side.WordCount
            || side.Units[unit].Occurrences.Exists(phrase => TermPatterns.Matches(side.Corpus, phrase))));

    private Scored[] Compose(int unit)
    {
        var found = wordByWord.Translate(unit);
        var total = found.Sum(one => target.Units[one].Count);
        return [.. found.Select(one => new Scored(one, Share(1, target.Units[one].Count, total)))];
    }

    private Func<int, float[]> Scorer(PaperSetting setting)
    {
        if (setting.Context == ContextKind.APosteriori)
        {
            var window = Scorer(setting with { Context = ContextKind.Window });
            var syntax = Scorer(setting with { Context = ContextKind.Syntax });
            return unit =>
            {
                var scores = syntax(unit);
                TensorPrimitives.Lerp(scores, window(unit), (float)setting.Lambda, scores);
                return scores;
            };
        }

        var (from, to) = (SourceVectors.Of(setting), TargetVectors.Of(setting));
        var targets = new SimilaritySearch(to, targetTerms);
        if (setting.Transfer == Transfer.Direct)
        {
            return unit => Compare(Translate(from, unit), setting.Similarity);
        }

        var sources = new SimilaritySearch(from, sourceTerms);
        return unit => Compare(Barycentre(
            sources.Compare(from.Cells.ColumnsOf(unit), from.Cells.ValuesOf(unit), setting.Similarity),
            unit, setting.Neighbours, to.Cells), Similarity.Cosine);

        float[] Compare(Dictionary<int, float> vector, Similarity similarity) =>
            targets.Compare([.. vector.Keys], [.. vector.Values], similarity);
    }

    /// <summary>A unit's vector with its entries translated. Those with no translation are dropped.</summary>
    private Dictionary<int, float> Translate(ContextTable table, int unit)
    {
        var vector = new Dictionary<int, float>();
        for (var cell = table.Cells.RowStarts[unit]; cell < table.Cells.RowStarts[unit + 1]; cell++)
        {
            var (word, kind) = Math.DivRem(table.Cells.Columns[cell], table.Kinds);
            var translations = dictionary.Translations[word].Where(one => one < target.WordCount).ToList();
            var total = translations.Sum(one => target.Units[one].Count);
            foreach (var translation in translations)
            {
                var column = (translation * table.Kinds) + kind;
                vector[column] = vector.GetValueOrDefault(column)
                    + Share(table.Cells.Values[cell], target.Units[translation].Count, total);
            }
        }

        return vector;
    }

    /// <summary>The target vectors of a unit's nearest source units, summed by how near they are.</summary>
    private Dictionary<int, float> Barycentre(float[] nearness, int unit, int count, SparseMatrix targetVectors)
    {
        var vector = new Dictionary<int, float>();
        foreach (var near in TopK.Of(nearness, count + 1).Where(near => sourceTerms[near] != unit).Take(count))
        {
            var merged = wordByWord.Translate(sourceTerms[near])
                .SelectMany(one => targetVectors.ColumnsOf(one).ToArray().Zip(targetVectors.ValuesOf(one).ToArray()))
                .AggregateBy(cell => cell.First, 0f, (most, cell) => Math.Max(most, cell.Second));
            foreach (var (column, value) in merged)
            {
                vector[column] = vector.GetValueOrDefault(column) + (nearness[near] * value);
            }
        }

        return vector;
    }
}
