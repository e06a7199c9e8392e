using Lexloom.Comparable.Texts;
using Lexloom.Statistics;
using Lexloom.Terms;

namespace Lexloom.Comparable.Papers;

/// <summary>A target unit and its similarity, from 0 to 1.</summary>
internal readonly record struct Scored(int Target, float Score);

/// <summary>The methods of Hazem and Morin, and of Morin, Dufour-Kowalski and Daille.</summary>
/// <remarks>
/// Both build context vectors, carry a term's vector into the target language, and rank the target terms by their
/// similarity to it. They differ in how it is carried: see <see cref="DirectTransfer"/> and
/// <see cref="NeighbourTransfer"/>.
/// </remarks>
/// <param name="general">General texts of the two languages, for the prediction models.</param>
internal sealed class PaperMethod(Side source, Side target, SeedDictionary dictionary, (Side, Side)? general = null)
{
    private const int LeastCount = 5;
    private const int Listed = 100;

    private readonly int[] sourceTerms = TermsOf(source);
    private readonly int[] targetTerms = TermsOf(target);
    private readonly WordByWord wordByWord = new(source, target, dictionary);

    public PaperVectors SourceVectors { get; } =
        new(source, general?.Item1, source.AdjectivesFollow != target.AdjectivesFollow);

    public PaperVectors TargetVectors { get; } =
        new(target, general?.Item2, source.AdjectivesFollow != target.AdjectivesFollow);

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
        return runs is [var only]
            ? only
            : [.. units.Select((_, index) => ScoreFusion.Fuse(runs.ConvertAll(run => run[index])))];
    }

    /// <summary>The words, and the phrases that fit a term pattern, that are common enough to have a context.</summary>
    private static int[] TermsOf(Side side) => Array.FindAll(side.Candidates, unit =>
        side.Units[unit].Occurrences.Count >= LeastCount && (unit < side.WordCount
            || side.Units[unit].Occurrences.Exists(phrase => TermPatterns.Matches(side.Corpus, phrase))));

    private Scored[] Compose(int unit)
    {
        var found = wordByWord.Translate(unit);
        var total = found.Sum(one => target.Units[one].Count);
        return [.. found.Select(one => new Scored(one, (float)target.Units[one].Count / total))];
    }

    /// <summary>What gives a source unit's similarity to each target term.</summary>
    private Func<int, float[]> Scorer(PaperSetting setting)
    {
        if (setting.Context == ContextKind.APosteriori)
        {
            var window = Scorer(setting with { Context = ContextKind.Window });
            var syntax = Scorer(setting with { Context = ContextKind.Syntax });
            return unit => ScoreFusion.APosteriori(window(unit), syntax(unit), setting.Lambda);
        }

        var (from, to) = (SourceVectors.Of(setting), TargetVectors.Of(setting));
        var targets = new SimilaritySearch(to, targetTerms);
        if (setting.Transfer == Transfer.Direct)
        {
            return unit => Compare(DirectTransfer.Carry(from, unit, dictionary, target), setting.Similarity);
        }

        var neighbours = new NeighbourTransfer(from, sourceTerms, to, wordByWord);
        return unit => Compare(neighbours.Carry(unit, setting.Neighbours, setting.Similarity), Similarity.Cosine);

        float[] Compare(Dictionary<int, float> vector, Similarity similarity) =>
            targets.Compare([.. vector.Keys], [.. vector.Values], similarity);
    }
}
