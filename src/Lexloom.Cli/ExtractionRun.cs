using System.CommandLine;
using Lexloom.Cli.Slurm;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Parallel;
using Lexloom.Parallel.Large;
using Lexloom.Steps;

namespace Lexloom.Cli;

/// <summary>
/// The options and the work that <c>extract</c> and <c>demo</c> share: all but where the pairs come from.
/// </summary>
/// <param name="termsInTable">How many terms a terminal gets if the user gave no number.</param>
internal sealed class ExtractionRun(InputOptions files, int termsInTable = Output.ShortItems)
{
    // Shuffled pairs score below this, and real translations well above it.
    private const double LeastScore = 0.25;
    private const int FewestToJudge = 50;

    private readonly GlossaryRequest request =
        new(files, "those that the text uses", "0.5 for a term's best, or 0 if asked for")
        {
            TermsInTable = termsInTable,
        };

    private readonly Option<bool> inconsistent = new("--inconsistent")
    {
        Description = "List only the terms that have competing translations for one sense.",
    };

    private readonly GlossaryInput known =
        new("--glossary", "Leave out the terms of this glossary, and let its pairs guide the alignment.");

    private readonly MethodOptions methods = new();

    public IEnumerable<Symbol> Symbols => [.. Outputs.Symbols, .. request.Symbols, inconsistent, known.Option];

    public IEnumerable<Symbol> Methods => methods.Symbols;

    public GlossaryOutput Outputs => request.Outputs;

    /// <param name="output">Null for the one that the options name.</param>
    /// <param name="slurm">Null for a command that has no such options.</param>
    public int Run(Invocation invocation, Func<PairReader> open, Output? output = null, SlurmOptions? slurm = null)
    {
        output ??= Outputs.Open(invocation);
        var options = Options(invocation);
        var cluster = slurm?.Read(invocation, isKraif: options.Kraif is not null);
        var reader = open();
        options = options with { Known = known.Read(invocation, files, reader.Source, reader.Targets) };
        using var scratch = WorkFolder.Temporary();
        if (Extract(invocation, reader, options, cluster, scratch) is not { Glossary: var glossary } extraction)
        {
            return ExitCode.Done;
        }

        request.Write(invocation, output, glossary, console => Explanation.Draw(glossary.Entries[0], console),
            extraction.Text);
        invocation.Note(reader.Summary());
        foreach (var memory in extraction.Memories)
        {
            Summarize(memory, invocation);
        }

        if (extraction.IsSampled)
        {
            invocation.Note("The text is large, so frequent terms were ranked on a sample of their uses. "
                + "Frequencies are counted in all of it; the other counts are estimates.");
        }

        output.Conclude(Outcome(glossary, options));
        return ExitCode.Done;
    }

    /// <summary>Says which languages were detected, and which pairs were set aside.</summary>
    public static void Summarize(MemoryAccount memory, Invocation invocation)
    {
        var (source, target) = (memory.SourceLanguage, memory.TargetLanguage);
        LanguageNote.Pair(invocation, source, target, memory.IsDetected);
        if (memory.Overlong > 0)
        {
            invocation.Warn($"{Wording.Count(memory.Overlong, "very long pair")} could not be cut into sentences, "
                + "and will give few terms. Put each sentence in a row of its own, or end it with a full stop.");
        }
        else if (memory.Long > 0)
        {
            invocation.Note($"Cut {Wording.Count(memory.Long, "very long pair")} into sentences, and aligned those.");
        }

        (int Count, string Kind)[] setAside =
            [(memory.Repeated, "repeated"), (memory.Untranslated, "untranslated"), (memory.Misaligned, "misaligned")];
        var counts = setAside.Where(one => one.Count > 0).Select(one => $"{one.Count:N0} {one.Kind}").ToList();
        if (counts.Count > 0)
        {
            invocation.Note($"Used {Wording.Count(memory.Used, "pair")} {source} → {target}, "
                + $"and set aside {Wording.List(counts)}.");
        }

        if (memory.Score < LeastScore && memory.Used >= FewestToJudge)
        {
            invocation.Warn($"Few words match in the pairs {source} → {target}, so the glossary is likely to be noise. "
                + "Check that each segment stands beside its own translation.");
        }
    }

    /// <returns>Null after a dry run.</returns>
    private static Extraction? Extract(Invocation invocation, PairReader reader, ExtractionOptions options,
        SlurmRun? cluster, WorkFolder scratch) => cluster is null
        ? invocation.Track(job =>
        {
            using var pairs = reader.Stream(job);
            return GlossaryExtractor.Run(pairs, options, scratch, job);
        })
        : cluster.Run(ShardCommand.Extraction, parts => new LargeExtraction(parts).ReadResult(), (put, job) =>
        {
            using var pairs = reader.Stream(job);
            LargeExtraction.Prepare(pairs, options, put, job);
        });

    private ExtractionOptions Options(Invocation invocation)
    {
        var own = new ExtractionOptions
        {
            OnlyInconsistent = invocation.Value(inconsistent),
            Kraif = methods.Read(invocation),
        };
        return own.OnlyInconsistent && request.Explains(invocation)
            ? throw new UsageException("--explain is about one term. Leave out --inconsistent.")
            : request.Read(invocation, own);
    }

    private static string Outcome(Glossaries.Glossary glossary, ExtractionOptions options)
    {
        var missing = glossary.Entries.Where(entry => entry.Senses is []).Select(entry => $"'{entry.Source.Text}'")
            .ToList();
        var found = glossary.Entries.Count - missing.Count;
        return $"Found translations for {Wording.Count(found, "term")}."
            + (missing.Count > 0 ? $" None was found for {Wording.List(missing)}." : "")
            + (found == 0 && options is { Terms: null, OnlyInconsistent: false }
                ? " To ask for terms by name, give --terms."
                : "");
    }
}
