using Lexloom.Comparable.Fusion;
using Lexloom.Comparable.Texts;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Documents;
using Lexloom.Formats.Inputs;

namespace Lexloom.Benchmarks.Comparable;

/// <summary>One set of comparable texts, read and tagged once for any number of settings.</summary>
internal sealed class ComparableSet
{
    private const string Dictd = "/usr/share/dictd";

    private readonly Dictionary<(int Unit, bool IsPlural), string> shown = [];
    private readonly HashSet<string> plurals;
    private readonly HashSet<(string, string)> accepted;

    public ComparableSet(Bench bench, string name)
    {
        (Name, Folder) = (name, bench.Data("comparable", name));
        var (source, target) = (name.Split('-')[^2], name.Split('-')[^1]);
        (Source, Target) = (Read(source, target), Read(target, source));
        (Gold, Unlike) = (Pairs("gold.tsv"), Pairs("gold-unlike.tsv"));
        accepted = [.. Gold.Select(pair => (pair.Source, AnswerKey.Of(pair.Target)))];
        Entries = [.. Pairs("dictionary.tsv").Select(pair => (pair.Source, pair.Target))];
        Dictionary = new(Entries, Source, Target);
        string[] terms = [.. Gold.Select(pair => pair.Source).Distinct()];
        Terms = [.. terms.Zip(Source.Locate(terms, Job)).Where(term => term.Second >= 0)];
        plurals = [.. Terms.Where(term => CandidateForm.IsPlural(Source, term.Unit, term.Text))
            .Select(term => term.Text)];
    }

    public static Job Job { get; } = new(threads: 1);

    public string Name { get; }

    public string Folder { get; }

    public Side Source { get; }

    public Side Target { get; }

    public LexiconPair[] Gold { get; }

    public LexiconPair[] Unlike { get; }

    public List<(string Source, string Target)> Entries { get; }

    public SeedDictionary Dictionary { get; }

    public (string Text, int Unit)[] Terms { get; }

    public static List<ComparableSet> All(Bench bench) =>
        [.. bench.Sets("comparable").Select(name => new ComparableSet(bench, name))];

    /// <summary>Debian's FreeDict dictionaries of both directions, whole; null if they are not installed.</summary>
    public SeedDictionary? FreeDict()
    {
        var (source, target) = (Source.Text.Language, Target.Text.Language);
        var other = target == "de" ? "deu" : "fra";
        string[] paths = [$"{Dictd}/freedict-eng-{other}.index", $"{Dictd}/freedict-{other}-eng.index"];
        if (!Array.TrueForAll(paths, File.Exists))
        {
            return null;
        }

        var options = new ReadOptions { SourceLanguage = source, TargetLanguages = [target] };
        var pairs = Formats.Bitexts.PairReader.Open(paths, options, new()).Read(Job);
        return new([.. pairs.Select(one => (one.Pair.Source, one.Pair.Target))], Source, Target);
    }

    public Comparison Compare(SeedDictionary dictionary) =>
        new(Source, Target, dictionary, Terms.Select(term => term.Unit), Job);

    public string Shown(string term, int unit)
    {
        var key = (unit, IsPlural: plurals.Contains(term));
        return shown.TryGetValue(key, out var text)
            ? text
            : shown[key] = CandidateForm.Of(Target, unit, key.IsPlural).Text;
    }

    public bool IsRight(string term, int unit) => accepted.Contains((term, AnswerKey.Of(Shown(term, unit))));

    /// <summary>The scores on all the terms and on those with no look-alike, over the first 100 candidates.</summary>
    public (LexiconScore All, LexiconScore Unlike) Score(Func<int, IEnumerable<int>> candidatesOf)
    {
        LexiconPair[] predicted = [.. Terms.SelectMany(term => candidatesOf(term.Unit).Take(100),
            (term, unit) => new LexiconPair(term.Text, Shown(term.Text, unit)))];
        return (LexiconScore.Of(Gold, predicted), LexiconScore.Of(Unlike, predicted));
    }

    public (LexiconScore All, LexiconScore Unlike) Score(SelfLearning run) =>
        Score(unit => run.Rankings[unit].Bids.Select(bid => bid.Target));

    private LexiconPair[] Pairs(string file) =>
        [.. Bench.Rows(Path.Join(Folder, file)).Select(cells => new LexiconPair(cells[0], cells[1]))];

    private Side Read(string language, string other) => new(TaggedText.Of(
        from file in InputFiles.Expand([Path.Join(Folder, language)], new())
        from found in DocumentReader.Read(file, quotesCode: true).Sentences(language)
        select new PlacedSentence(found.Sentence.Text, new(file.Name, found.Line)), language, other, Job));
}
