using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;
using Lexloom.Languages.Models;

namespace Lexloom.Benchmarks;

/// <summary>The accuracy, size and speed of the shipped taggers.</summary>
internal static class TaggingSuite
{
    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Accuracy and size", "Language", "Test words", "UPOS", "Lemma", "Model, MB",
            "Load, CPU ms");
        foreach (var code in bench.Sets("treebanks"))
        {
            var language = Language.Of(code);
            var gold = ConlluReader.Read(InputFiles.One(bench.Data("treebanks", code, "test.conllu.gz"), new()));
            var pairs = gold.SelectMany(sentence => sentence.Words)
                .Zip(Annotator.Annotate(gold, language, new()).SelectMany(sentence => sentence.Words)).ToArray();
            var tags = pairs.Count(pair => pair.First.Tag == pair.Second.Tag);
            var lemmas = pairs.Count(
                pair => string.Equals(pair.First.Lemma, pair.Second.Lemma, StringComparison.OrdinalIgnoreCase));
            using var model = language.Open("tagger.model")!;
            var load = CpuSeconds(() => LanguageModel.Read(language.Open("tagger.model")!, code));
            MarkdownTable.Row(code, $"{pairs.Length:N0}", $"{100.0 * tags / pairs.Length:F1}",
                $"{100.0 * lemmas / pairs.Length:F1}", $"{model.Length / 1e6:F1}", $"{1000 * load:F0}");
        }

        MarkdownTable.Start("Speed on one core", "Text", "Tokens", "Tokens a CPU second");
        foreach (var (target, column) in new[] { ("fr", 0), ("fr", 1), ("de", 1), ("el", 1) })
        {
            var code = column == 0 ? "en" : target;
            var rows = Bench.Rows(bench.Data("glossary", $"libreoffice-en-{target}", "bitext.tsv.gz"));
            string[] segments = [.. rows.Select(row => row[column])];
            var tokens = 0;
            var seconds = CpuSeconds(() => tokens = TaggedCorpus.Create(segments, code, new(threads: 1)).Tags.Length);
            MarkdownTable.Row($"LibreOffice help, {code}", $"{tokens:N0}", $"{tokens / seconds / 1e6:F1} million");
        }
    }

    /// <summary>The median of five runs in this process.</summary>
    private static double CpuSeconds(Action action) =>
        Enumerable.Range(0, 5).Select(_ => Cost.CpuSecondsOf(action)).Order().ElementAt(2);
}
