using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Texts;

namespace Lexloom.Comparable.Fusion;

/// <summary>All that is worked out once about two sides, and stays the same in every round.</summary>
/// <remarks>A row is a source unit to rank: words, then phrases, then others that were asked for.</remarks>
internal sealed class Comparison
{
    private const int LeastCount = 3;
    private const int MostWords = 3500;
    private const int MostPhrases = 1500;

    /// <param name="wanted">The source units whose translations are asked for.</param>
    public Comparison(Side source, Side target, SeedDictionary dictionary, IEnumerable<int> wanted, Job job)
    {
        (Source, Target, Dictionary, Wanted) = (source, target, dictionary, [.. wanted]);
        (Sources, Targets) = (new Profile[source.Units.Count], new Profile[target.Units.Count]);
        Describe(source, [.. source.Candidates.Union(Wanted)], Sources, job);
        Describe(target, target.Candidates, Targets, job);
        var common = source.Candidates.Where(unit => source.Units[unit].Count >= LeastCount).ToList();
        int[] words = [.. common.Where(unit => unit < source.WordCount).Take(MostWords)];
        int[] phrases =
            [.. common.Where(unit => unit >= source.WordCount && Sources[unit].Pattern > 0).Take(MostPhrases)];
        (CommonWords, CommonRows) = (words.Length, words.Length + phrases.Length);
        int[] ranked = [.. words.Concat(phrases).Union(Wanted)];
        Rows = [.. ranked.Union(ranked.SelectMany(WordsAndParts(source)))];
        Describe(source, [.. Rows.Union(Rows.SelectMany(WordsAndParts(source)))], Sources, job);
        Describe(target, [.. Columns.SelectMany(WordsAndParts(target)).Distinct()], Targets, job);
        ColumnOf = Invert(Columns, target.Units.Count);
        Holders = HoldersOfWords(target);
        Lengths = [.. Columns.Select(unit => (float)target.Units[unit].Words.Length)];
        SpelledAlike = LookAlikes.Find([.. Rows.Select(unit => Sources[unit])],
            [.. Columns.TakeWhile(unit => unit < target.WordCount).Select(unit => Targets[unit])], job);
        SameInSource = [.. target.Words.Texts.Select(source.Words.Find)];

        // The contexts of a phrase that is seen twice tell next to nothing. Those phrases are many, and come last.
        int[] compared =
            [.. Columns.TakeWhile(unit => unit < target.WordCount || target.Units[unit].Count >= LeastCount)];
        var tables = new WeightedContexts[2];
        job.For(2, side => tables[side] = side == 0
            ? WeightedContexts.Of(source, [.. Rows])
            : WeightedContexts.Of(target, [.. compared]));
        (SourceTables, TargetTables) = (tables[0], tables[1]);
        Indexes = Array.ConvertAll(TargetTables.All, table => new VectorIndex(table.Cells, compared, table.Width));
        LogShares = Array.ConvertAll(Columns, unit => Targets[unit].LogShare);
        Priors = Array.ConvertAll(Columns, unit =>
            (0.8f * Math.Min(Targets[unit].LogCount, 4)) - (unit < target.WordCount ? 0 : 1));
    }

    public Side Source { get; }

    public Side Target { get; }

    public SeedDictionary Dictionary { get; }

    public HashSet<int> Wanted { get; }

    public int[] Rows { get; }

    /// <summary>The rows below this are common words. Only common units teach: what is asked changes nothing.</summary>
    public int CommonWords { get; }

    /// <summary>The rows below this are common words and phrases.</summary>
    public int CommonRows { get; }

    public int[] Columns => Target.Candidates;

    /// <summary>For each target unit; −1 if it is no candidate.</summary>
    public int[] ColumnOf { get; }

    /// <summary>By unit; filled for rows, columns and their parts.</summary>
    public Profile[] Sources { get; }

    public Profile[] Targets { get; }

    /// <summary>For each target word, the columns that are it or hold it.</summary>
    public int[][] Holders { get; }

    /// <summary>How many words each column has.</summary>
    public float[] Lengths { get; }

    /// <summary>For each row, the columns that look like it.</summary>
    public int[][] SpelledAlike { get; }

    /// <summary>For each target word, the source word that is written the same; below 0 if there is none.</summary>
    public int[] SameInSource { get; }

    public WeightedContexts SourceTables { get; }

    public WeightedContexts TargetTables { get; }

    /// <summary>For each kind of context, the vectors of the first columns: all but the rarest phrases.</summary>
    public VectorIndex[] Indexes { get; }

    /// <summary>Each column's <see cref="Profile.LogShare"/>.</summary>
    public float[] LogShares { get; }

    /// <summary>Each column's head start for a shortlist: a rare phrase is often like a word by chance.</summary>
    public float[] Priors { get; }

    private static Func<int, IEnumerable<int>> WordsAndParts(Side side) =>
        unit => side.Units[unit].Words.Union(side.Units[unit].Parts);

    private static int[] Invert(int[] units, int unitCount)
    {
        int[] indexOf = [.. Enumerable.Repeat(-1, unitCount)];
        foreach (var (index, unit) in units.Index())
        {
            indexOf[unit] = index;
        }

        return indexOf;
    }

    private static int[][] HoldersOfWords(Side target)
    {
        var holders = target.Candidates.Index()
            .SelectMany(column => WordsAndParts(target)(column.Item), (column, word) => (word, column.Index))
            .ToLookup(one => one.word, one => one.Index);
        return [.. Enumerable.Range(0, target.WordCount).Select(word => holders[word].ToArray())];
    }

    private void Describe(Side side, int[] units, Profile[] profiles, Job job) =>
        job.For(units.Length, index =>
            profiles[units[index]] ??= new(side, units[index], (side == Source ? Target : Source).Corpus.Language));
}
