using Lexloom.Alignment.Kraif;
using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Evaluation;
using static Lexloom.Cli.ChoiceOption;

namespace Lexloom.Benchmarks;

/// <summary>
/// Kraif's comparison of indices, pairings, units and filters, scored on links between content words as his was.
/// </summary>
internal sealed class KraifSuite
{
    private readonly Job job = new();
    private readonly List<MarkedLink[]> gold;
    private readonly TaggedCorpus source;
    private readonly TaggedCorpus target;
    private readonly Dictionary<UnitKind, (Units Source, Units Target)> units = [];

    private KraifSuite(Bench bench)
    {
        var rows = Bench.Rows(bench.Data("alignment", AlignmentSuite.Largest, "bitext.tsv.gz")).ToList();
        var splitting = new WordSplitting("en", "fr", IsTokenized: true);
        source = splitting.Tag([.. rows.Select(row => row[0])], "en", job);
        target = splitting.Tag([.. rows.Select(row => row[1])], "fr", job);
        gold = AlignmentSuite.Gold(bench, AlignmentSuite.Largest);
    }

    public static void Run(Bench bench)
    {
        var suite = new KraifSuite(bench);
        MarkdownTable.Start("Kraif's indices and pairings: F on lemmas", "Index", "max", "one-to-one");
        foreach (var index in Enum.GetValues<PairIndex>())
        {
            MarkdownTable.Row([$"`{NameOf(index)}`", .. Enum.GetValues<Pairing>().Select(pairing =>
                $"{100 * suite.Score(suite.Align(new() { Index = index, Pairing = pairing })).F1:0.0}")]);
        }

        MarkdownTable.Start("Kraif's units and filters, with pc and one-to-one", "Setting", "Precision", "Recall", "F");
        foreach (var kind in Enum.GetValues<UnitKind>())
        {
            suite.Row($"units {NameOf(kind)}", suite.Align(new() { Units = kind }));
        }

        (PairFilter, double)[] filters =
            [(PairFilter.Threshold, 0.05), (PairFilter.Threshold, 0.5), (PairFilter.Relative, 0.8),
                (PairFilter.Relative, 0.4), (PairFilter.Differential, 2)];
        foreach (var (filter, level) in filters)
        {
            suite.Row($"filter {NameOf(filter)} {level}", suite.Align(new() { Filter = filter, Level = level }));
        }

        suite.Row("the default aligner",
            AlignerTraining.Run(WordAligner.Fold(suite.source.Folded), WordAligner.Fold(suite.target.Folded),
            WordAligner.DefaultThreshold, suite.job).Links);
    }

    private void Row(string setting, CorpusLinks links)
    {
        var score = Score(links);
        MarkdownTable.Row(setting, $"{100 * score.Precision:0.0}", $"{100 * score.Recall:0.0}",
            $"{100 * score.F1:0.0}");
    }

    private CorpusLinks Align(KraifSettings settings)
    {
        if (!units.TryGetValue(settings.Units, out var sides))
        {
            units[settings.Units] = sides = (Units.Of(source, settings, job), Units.Of(target, settings, job));
        }

        return KraifAligner.Align(sides.Source, sides.Target, settings, job);
    }

    private Accuracy Score(CorpusLinks links) => LinkScore.Of(
        gold.Select(OfContentWords),
        gold.Select((_, pair) => OfContentWords(
            links[pair].ToArray().Select(link => new MarkedLink(link.Source, link.Target)), pair))).Accuracy;

    private IEnumerable<MarkedLink> OfContentWords(IEnumerable<MarkedLink> links, int pair) =>
        links.Where(link => IsContent(source, pair, link.Source) && IsContent(target, pair, link.Target));

    private static bool IsContent(TaggedCorpus side, int pair, int word) =>
        side.Folded.Start(pair) + word is var position
        && !side.FunctionWords[position]
        && side.Corpus.Tokens[position].Kind is Text.TokenKind.Word or Text.TokenKind.Number;
}
