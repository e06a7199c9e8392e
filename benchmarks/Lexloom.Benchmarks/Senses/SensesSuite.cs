using Lexloom.Choosing;
using Lexloom.Parallel;
using Lexloom.Parallel.Ranking;
using Lexloom.Senses;

namespace Lexloom.Benchmarks.Senses;

/// <summary>How often <c>choose</c> is right, beside the paper's method and the most frequent translation.</summary>
internal static class SensesSuite
{
    private const string Timed = "libreoffice-en-fr";

    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Choosing a translation", "Set", "Senses by", "Chosen by", "Strict", "By sense",
            "Decided by context");
        foreach (var set in bench.Sets("senses"))
        {
            var bitext = StudiedMemory.Read(bench.Data("senses", set, "train.tsv.gz"));
            var cases = Bench.Rows(bench.Data("senses", set, "cases.tsv"))
                .Select(row => new Case(row[0], row[1], row[2].Split('|'))).ToList();
            foreach (var method in new[] { SenseMethod.Contrast, SenseMethod.Apidianaki })
            {
                var chooser = TranslationChooser.Train(bitext,
                    new() { Terms = cases.ConvertAll(one => one.Word), Senses = new(method) });
                var name = method.ToString().ToLowerInvariant();
                MarkdownTable.Row([set, name, method == SenseMethod.Contrast ? "default" : "pair prediction",
                    .. Scores(chooser, cases, one => chooser.Choose(one.Word, one.Sentence))]);
                MarkdownTable.Row([set, name, "most frequent",
                    .. Scores(chooser, cases, one => chooser.Find(one.Word)?.ChooseBlindly())]);
            }
        }

        MarkdownTable.Start("Cross-validation on the training pairs", "Set", "Cases", "Right", "Mean confidence");
        foreach (var set in bench.Sets("senses"))
        {
            var outcomes = CrossValidation.Run(new(bench.Data("senses", set, "train.tsv.gz")));
            MarkdownTable.Row(set, $"{outcomes.Count:N0}", Share(outcomes.Select(one => one.IsRight)),
                $"{outcomes.Average(one => one.Confidence):0.000}");
        }

        TimeInExtract(bench);
    }

    // One run of extract varies by more than senses take, so they are timed alone.
    private static void TimeInExtract(Bench bench)
    {
        var path = bench.Data("glossary", Timed, "bitext.tsv.gz");
        var whole = Cost.Median(() =>
            Cost.OfLexloom("extract", path, "--source", "en", "--target", "fr", "--threads", "1",
                "-o", bench.Scratch("glossary.tsv"))).CpuSeconds;
        var (job, options) = (new Job(threads: 1), new ExtractionOptions());
        var memory = new Memories([StudiedMemory.Read(path)], job).Align(0, options, job);
        var terms = GlossaryExtractor.Terms(memory.Source, options, job);
        var offers = GlossaryExtractor.Translate(terms, memory, options, Standing.InUse, job, own => own);
        var index = new TargetIndex(memory.Target);
        var senses = Cost.CpuSecondsOf(() =>
        {
            var (source, target) = (new Contexts(memory.Source), new Contexts(memory.Target));
            foreach (var own in offers)
            {
                foreach (var offer in own.Where(offer => own.Count > 1 && offer.HasSense))
                {
                    BackTranslations.Of(offer.Equivalent!.Example, [], memory, index);
                }

                TermSenses.Of([LanguageSense.Of(own, source, target, null)], source, false, false);
            }
        });
        MarkdownTable.Start($"CPU seconds on {Timed}", "Whole of extract", "Senses", "Added");
        MarkdownTable.Row($"{whole:0.00}", $"{senses:0.00}", $"{100 * senses / (whole - senses):0}%");
    }

    private static string[] Scores(TranslationChooser chooser, List<Case> cases, Func<Case, Choice?> choose)
    {
        var answers = cases.ConvertAll(one => (Case: one, Choice: choose(one)));
        return
        [
            Share(answers.Select(one => one.Choice is { } choice && one.Case.Accepts(choice.Translation))),
            Share(answers.Select(one => one.Choice is { } choice
                && chooser.Find(one.Case.Word)!.SenseMates(choice.Translation).Any(one.Case.Accepts))),
            Share(answers.Select(one => one.Choice?.Basis == ChoiceBasis.Context)),
        ];
    }

    private static string Share(IEnumerable<bool> outcomes) => $"{outcomes.Average(isSo => isSo ? 1 : 0):0.000}";

    private sealed record Case(string Word, string Sentence, string[] Accepted)
    {
        public bool Accepts(string translation) => Accepted.Contains(translation.ToLowerInvariant());
    }
}
