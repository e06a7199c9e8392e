using Lexloom.Cognates;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Spelling;

namespace Lexloom.Benchmarks;

/// <summary>Translation by spelling: accuracy, speed, the likeness score, and Scherrer's table.</summary>
internal static class CognatesSuite
{
    private const string Kind = "cognates";
    private const int ScannedTerms = 40;
    private const int GeneratedTerms = 200;
    private const int MatchedTerms = 1000;

    /// <summary>
    /// Table 1 of Scherrer (2008): precision, recall and F of first candidates, then recall at any rank.
    /// </summary>
    private static readonly (SpellingMethod Method, int Pairs, string First, string AnyRank)[] Paper =
    [
        (SpellingMethod.Levenshtein, 0, "22.8 / 30.6 / 26.1", "39.4"),
        (SpellingMethod.Unigram, 300, "45.8 / 35.5 / 40.0", "58.5"),
        (SpellingMethod.Unigram, 750, "44.8 / 36.3 / 40.1", "60.9"),
        (SpellingMethod.Unigram, 1500, "45.3 / 36.5 / 40.5", "61.1"),
        (SpellingMethod.Bigram, 300, "32.4 / 34.0 / 33.2", "46.0"),
        (SpellingMethod.Bigram, 750, "39.8 / 37.6 / 38.7", "52.4"),
        (SpellingMethod.Bigram, 1500, "44.4 / 39.3 / 41.7", "55.3"),
        (SpellingMethod.Trigram, 300, "", ""),
        (SpellingMethod.Trigram, 750, "", ""),
        (SpellingMethod.Trigram, 1500, "22.3 / 16.7 / 19.0", "20.8"),
        (SpellingMethod.Context, 300, "", ""),
        (SpellingMethod.Context, 750, "", ""),
        (SpellingMethod.Context, 1500, "", ""),
    ];

    public static void Run(Bench bench)
    {
        Accuracy(bench);
        MarkdownTable.Start("Words a second on one core", "Set", "List", "`context`", "`levenshtein`", "Plain scan");
        var trained = bench.Sets(Kind).Select(name => new Set(bench, name))
            .Select(set => (Set: set, Model: SpellingModel.Train(set.Pairs, set.Lexicon, new() { Threads = 1 })))
            .ToList();
        trained.ForEach(one => Speed(one.Set, one.Model));
        MarkdownTable.Start("Likeness of a pair", "Set", "Matched, learned", "Matched, Levenshtein", "ns a pair");
        trained.ForEach(one => Likeness(one.Set, one.Model));
    }

    public static void RunPaper(Bench bench)
    {
        var set = new Set(bench, "gsw-de");
        var close = SpellingTrainer.Usable(set.Pairs, maxDistance: 2);
        MarkdownTable.Start("Scherrer's table", "Model", "Pairs", "P / R / F", "In the paper", "Any rank",
            "In the paper");
        foreach (var (method, size, publishedFirst, publishedAnyRank) in Paper)
        {
            var model = SpellingModel.Train(close[..size], set.Lexicon, new() { Method = method, Threads = 1 });
            var options = new CognateOptions { Candidates = 20, Threads = 1 };
            var first = Score(set.Terms, options).FirstWithTies;
            var sample = Score(set.Terms[..GeneratedTerms], options with { Generated = 10_000 });
            MarkdownTable.Row($"`{method.ToString().ToLowerInvariant()}`", size > 0 ? $"{size:N0}" : "",
                $"{Percent(first.Precision)} / {Percent(first.Recall)} / {Percent(first.F1)}", publishedFirst,
                Percent(sample.PrecisionAt(int.MaxValue)), publishedAnyRank);

            LexiconScore Score(string[] terms, CognateOptions how) => LexiconScore.Of(
                set.Gold.Where(pair => terms.Contains(pair.Source)),
                from entry in CognateFinder.Translate(model, terms, set.Lexicon, how).Entries
                from translation in entry.Translations
                select new LexiconPair(entry.Source.Text, translation.Term.Text, translation.Confidence));
        }
    }

    private static void Accuracy(Bench bench)
    {
        MarkdownTable.Start("The default model", "Set", "Pairs", "P@1", "P@10", "Mean confidence", "CPU s", "Peak MiB");
        var (train, output) = (bench.Scratch("train.tsv"), bench.Scratch("answers.tsv"));
        foreach (var name in bench.Sets(Kind))
        {
            var lines = File.ReadAllLines(bench.Data(Kind, name, "train.tsv"));
            foreach (var size in new[] { 0, 750, lines.Length })
            {
                File.WriteAllLines(train, lines[..size]);
                var cost = Cost.OfLexloom(["cognates", .. size > 0 ? ["--train", train] : Array.Empty<string>(),
                    "--lexicon", bench.Data(Kind, name, "lexicon.txt.gz"),
                    "--terms", bench.Data(Kind, name, "terms.txt"),
                    "--candidates", "10", "--threads", "1", "-o", output]);
                var answers = EvaluationFiles.ReadLexicon(Open(output));
                var score = LexiconScore.Of(EvaluationFiles.ReadLexicon(Open(bench.Data(Kind, name, "gold.tsv"))),
                    answers);
                var confidence = answers.DistinctBy(answer => answer.Source).Average(answer => answer.Confidence ?? 0);
                MarkdownTable.Row(name, $"{size:N0}", Percent(score.PrecisionAt(1)), Percent(score.PrecisionAt(10)),
                    Percent(confidence), $"{cost.CpuSeconds:0.0}", $"{cost.PeakMiB:0}");
            }
        }
    }

    private static void Speed(Set set, SpellingModel model)
    {
        var plain = SpellingModel.Train([], set.Lexicon, new() { Method = SpellingMethod.Levenshtein });
        var words = Enumerable.Range(0, set.Lexicon.Count).Select(set.Lexicon.Key).ToArray();
        var scan = Cost.CpuSecondsOf(() => _ = set.Terms.Take(ScannedTerms)
            .Select(term => words.MinBy(word => EditDistance.Between(term, word))).ToList());
        MarkdownTable.Row(set.Name, $"{words.Length:N0}", Rate(model), Rate(plain), $"{ScannedTerms / scan:N0}");

        string Rate(SpellingModel timed)
        {
            var seconds =
                Cost.CpuSecondsOf(() => CognateFinder.Translate(timed, set.Terms, set.Lexicon, new() { Threads = 1 }));
            return $"{set.Terms.Length / seconds:N0}";
        }
    }

    private static void Likeness(Set set, SpellingModel model)
    {
        var pairs = set.Gold.DistinctBy(pair => pair.Source).Take(MatchedTerms).ToList();
        var learned = "";
        var seconds = Cost.CpuSecondsOf(() => learned = Matched(model.Likeness));
        MarkdownTable.Row(set.Name, learned, Matched((source, target) => EditDistance.Likeness(source, target)),
            $"{seconds * 1e9 / pairs.Count / pairs.Count:0}");

        string Matched(Func<string, string, double> likeness) => Percent(pairs.Average(pair =>
            pairs.MaxBy(other => likeness(pair.Source, other.Target)).Target == pair.Target ? 1 : 0));
    }

    private static string Percent(double share) => $"{100 * share:0.0}";

    private static InputFile Open(string path) => InputFiles.One(path, new());

    private sealed class Set(Bench bench, string name)
    {
        public string Name => name;

        public WordPair[] Pairs { get; } = [.. EvaluationFiles.ReadLexicon(Open(bench.Data(Kind, name, "train.tsv")))
            .Select(pair => new WordPair(pair.Source, pair.Target))];

        public TargetLexicon Lexicon { get; } = new(FrequencyList.Read(Open(bench.Data(Kind, name, "lexicon.txt.gz"))));

        public string[] Terms { get; } = File.ReadAllLines(bench.Data(Kind, name, "terms.txt"));

        public List<LexiconPair> Gold { get; } = EvaluationFiles.ReadLexicon(Open(bench.Data(Kind, name, "gold.tsv")));
    }
}
