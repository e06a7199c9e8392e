using Lexloom.Alignment.Words;
using Lexloom.Alignment.Words.Large;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Parallel.Large;
using Lexloom.Steps;

namespace Lexloom.Benchmarks.Large;

/// <summary>The time and the disk that each step takes, from which a run of any size can be planned.</summary>
internal static class StepsSuite
{
    private const int Pairs = 1_000_000;

    public static void Run(Bench bench)
    {
        var corpus = bench.Scratch("large.tsv");
        GrowingCorpus.Write(corpus, [.. Bench.Rows(bench.Data("glossary", LargeSuite.Real, "bitext.tsv.gz"))], Pairs);
        MarkdownTable.Start($"The steps on {Pairs:N0} pairs ({new FileInfo(corpus).Length / 1e6:0} MB), on one thread",
            "Command", "Step", "Tasks", "CPU s", "MB written");
        var job = new Job(threads: 1);
        Measure("extract", (pairs, put) => LargeExtraction.Prepare(pairs, new(), put, job),
            folder => new LargeExtraction(folder).Steps, folder => new LargeExtraction(folder).ReadResult());
        var request = new AlignmentRequest(new("en", "fr", IsTokenized: false), null, WordAligner.DefaultThreshold);
        Measure("align words", (pairs, put) => LargeAlignment.Prepare(pairs, request, put),
            folder => new LargeAlignment(folder).Steps(),
            folder => LinkWriter.WriteLinks(new LargeAlignment(folder).Result.Blocks, Stream.Null));

        void Measure(string command, Action<PairStream, PutPart> split, Func<WorkFolder, IEnumerable<Step>> steps,
            Action<WorkFolder> collect)
        {
            var directory = Directory.CreateDirectory(bench.Scratch(command));
            using var folder = new WorkFolder(directory.FullName);
            using var pairs = PairReader.Open([corpus], new() { SourceLanguage = "en", TargetLanguages = ["fr"] },
                new Formats.Inputs.InputSettings()).Stream(job);
            Row("splitting", () => split(pairs, folder.Put), () => 1);
            foreach (var step in steps(folder))
            {
                Row($"`{step.Name}`", () => step.Run(folder, 0, 1, job), step.CountTasks);
            }

            Row("collecting", () => collect(folder), () => 1);
            directory.Delete(recursive: true);

            void Row(string name, Action run, Func<int?> tasks)
            {
                var before = Bytes();
                var seconds = Cost.CpuSecondsOf(run);
                MarkdownTable.Row($"`{command}`", name, $"{tasks()}", $"{seconds:0.0}",
                    $"{(Bytes() - before) / 1e6:0}");
            }

            long Bytes() => directory.EnumerateFiles().Sum(file => file.Length);
        }
    }
}
