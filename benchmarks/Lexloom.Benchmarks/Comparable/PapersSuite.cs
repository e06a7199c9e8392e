using System.Text.Json;
using Lexloom.Comparable.Papers;
using Lexloom.Comparable.Texts;
using Lexloom.Evaluation;

namespace Lexloom.Benchmarks.Comparable;

/// <summary>The variants of the two papers on comparable corpora, each tested against the standard one.</summary>
internal static class PapersSuite
{
    public static void Run(Bench bench)
    {
        var sets = ComparableSet.All(bench);
        var hansards = Bench.Rows(bench.Data("alignment", "hansards-en-fr", "bitext.tsv.gz")).ToList();
        var general = (General(0, "en", "fr"), General(1, "fr", "en"));
        Table("With the sets' seeds", sets, sets.ConvertAll(set => set.Dictionary), general);
        if (sets.ConvertAll(set => set.FreeDict()) is var full && !full.Contains(null))
        {
            Table("With all of FreeDict, test terms included", sets, full!, general);
        }

        Side General(int column, string language, string other) => new(TaggedText.Of(
            hansards.Select(row => new PlacedSentence(row[column], default)), language, other, ComparableSet.Job));
    }

    private static IEnumerable<(string Options, PaperSetting[] Settings)> Variants()
    {
        var usual = new PaperSetting();
        return
        [
            ("--method standard", [usual]),
            .. from association in Enum.GetValues<AssociationMeasure>()
               from similarity in new[] { Similarity.Cosine, Similarity.Jaccard }
               let setting = usual with { Association = association, Similarity = similarity }
               where setting != usual
               select One($"--association {Name(association)} --similarity {Name(similarity)}", setting),
            One("--similarity tanimoto", usual with { Similarity = Similarity.Tanimoto }),
            .. ((int[])[5, 9, 11, 15]).Select(size => One($"--window {size}", usual with { Window = size })),
            .. Enum.GetValues<ContextKind>().Skip(1)
                .Select(kind => One($"--context {Name(kind)}", usual with { Context = kind })),
            .. Enum.GetValues<Smoothing>().Skip(1)
                .Select(kind => One($"--smoothing {Name(kind)}", usual with { Smoothing = kind })),
            ("--method hazem", PaperSetting.Hazem),
            One("--transfer neighbours", usual with { Transfer = Transfer.Neighbours }),
            One("--method morin --association llr --similarity cosine --vector-size 30 --neighbours 30",
                PaperSetting.Morin[^2]),
            ("--method morin", PaperSetting.Morin),
            ("--method compositional", []),
        ];

        static (string, PaperSetting[]) One(string options, PaperSetting setting) => (options, [setting]);

        static string Name(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());
    }

    private static void Table(string title, List<ComparableSet> sets, List<SeedDictionary> dictionaries,
        (Side, Side) general)
    {
        MarkdownTable.Start(title, ["Options", .. sets.Select(set => set.Name), "Top 20", "Gain", "p"]);
        var methods = sets.Zip(dictionaries, (set, own) => new PaperMethod(set.Source, set.Target, own, general))
            .ToList();
        List<LexiconScore?>? baseline = null;
        foreach (var (options, settings) in Variants())
        {
            // There is no general German text.
            List<LexiconScore?> scores = [.. sets.Zip(methods, (set, method) =>
                settings is [{ NeedsGeneralText: true }] && set.Target.Text.Language != "fr" ? null
                    : Score(set, method, settings))];
            baseline ??= scores;
            var pairs = scores.Zip(baseline).Where(both => both.First is not null)
                .SelectMany(both => both.First!.Outcomes.Zip(both.Second!.Outcomes)).ToList();
            var test = PairedTTest.Of(pairs.Select(pair => pair.First.ReciprocalRank),
                pairs.Select(pair => pair.Second.ReciprocalRank));
            MarkdownTable.Row(
            [
                $"`{options}`", .. scores.Select(score => $"{score?.MeanReciprocalRank:F3}"),
                $"{new LexiconScore([.. pairs.Select(pair => pair.First)]).PrecisionAt(20):F2}",
                .. scores == baseline ? ["", ""]
                    : new[] { $"{test.Difference:+0.000;-0.000;0.000}", test.P < 0.001 ? "< 0.001" : $"{test.P:F3}" },
            ]);
        }
    }

    private static LexiconScore Score(ComparableSet set, PaperMethod method, PaperSetting[] settings)
    {
        int[] units = [.. set.Terms.Select(term => term.Unit).Distinct()];
        var ranked = units.Zip(method.Rank(settings, units, ComparableSet.Job)).ToDictionary();
        return set.Score(unit => ranked[unit].Select(one => one.Target)).All;
    }
}
