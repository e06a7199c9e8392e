using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Languages;
using Lexloom.Parallel;

namespace Lexloom.Cli;

/// <summary>
/// The options and the work that <c>extract</c> and <c>demo</c> share: all but where the pairs come from.
/// </summary>
internal sealed class ExtractionRun(InputOptions files)
{
    private const int CandidatesExplained = 5;

    // Shuffled pairs score below this, and real translations well above it.
    private const double LeastScore = 0.25;
    private const int FewestToJudge = 50;

    private readonly Option<string> terms = InputOptions.FileOption("--terms",
        "Translate just these terms, one a line.");

    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N", "List at most N terms. [default: 1000]");

    private readonly Option<int> candidates = NumberOption.AtLeast(1, "--candidates", "K",
        "List up to K translations of each term, unlikely ones too. [default: those that the text uses]");

    private readonly Option<double> minConfidence = NumberOption.Between(0, 1, "--min-confidence", "P",
        "Leave out translations that are less likely than P. [default: a term's best must reach 0.5, unless "
            + "asked for]");

    private readonly Option<bool> inconsistent = new("--inconsistent")
    {
        Description = "List only the terms that have competing translations for one sense.",
    };

    private readonly Option<string> explain = new("--explain")
    {
        Description = "Show why each candidate for this term ranks where it does.",
        HelpName = "TERM",
    };

    private readonly GlossaryInput known =
        new("--glossary", "A glossary that guides the alignment, and whose terms are left out.");
    private readonly SpellingModelOption spelling = new();
    private readonly MethodOptions methods = new();
    private readonly GlossaryOutput outputs = new();

    public IEnumerable<Symbol> Symbols =>
    [
        terms, top, candidates, minConfidence, inconsistent, explain, known.Option, spelling.Option,
        .. methods.Symbols, .. outputs.Symbols,
    ];

    public GlossaryOutput Outputs => outputs;

    /// <param name="topInTable">How many terms a terminal gets if the user gave no number.</param>
    /// <param name="output">Null for the one that the options name.</param>
    public int Run(Invocation invocation, Func<Reading> read, int topInTable, Output? output = null)
    {
        output ??= outputs.Open(invocation);
        var options = Options(invocation);
        var reading = read();
        options = options with
        {
            Known = known.Read(invocation, files, reading.Bitexts[0].SourceLanguage,
                reading.Bitexts.Select(bitext => bitext.TargetLanguage)),
        };
        var (glossary, memories) = invocation.Track(job => GlossaryExtractor.Run(reading.Bitexts, options, job));
        var isCut = output is { Format: OutputOptions.Table, Path: null } && options is { Top: null, Terms: null }
            && glossary.Entries.Count > topInTable;
        if (invocation.Value(explain) is not null
            && (output.Format == OutputOptions.Table || !outputs.IsGiven(invocation)))
        {
            output.Draw(console => Explanation.Draw(glossary.Entries.Single(), console));
        }
        else
        {
            var shown = isCut ? glossary with { Entries = [.. glossary.Entries.Take(topInTable)] } : glossary;
            GlossaryOutput.Write(output, shown, invocation, bitexts: [.. memories.Select(memory => memory.Bitext)]);
        }

        reading.Summarize(invocation);
        foreach (var (given, memory) in reading.Bitexts.Zip(memories))
        {
            Summarize(given, memory, invocation);
        }

        invocation.Note(isCut ? $"These are the first {topInTable} of {glossary.Entries.Count:N0} terms. For all of "
            + $"them, give -o FILE or --top N."
            : Outcome(glossary, options, output.Path));
        return ExitCode.Done;
    }

    private ExtractionOptions Options(Invocation invocation)
    {
        var options = new ExtractionOptions
        {
            Terms = files.ReadTerms(invocation, terms),
            Top = invocation.Given(top),
            Candidates = invocation.Given(candidates),
            MinConfidence = invocation.Given(minConfidence),
            OnlyInconsistent = invocation.Value(inconsistent),
            Spelling = spelling.Read(invocation),
            Kraif = methods.Read(invocation),
        };
        return invocation.Value(explain)?.Trim() switch
        {
            null => options,
            "" => throw new UsageException("--explain needs a term."),
            _ when options is not { Terms: null, OnlyInconsistent: false } =>
                throw new UsageException("--explain is about one term. Leave out --terms and --inconsistent."),
            var term => options with { Terms = [term], Candidates = options.Candidates ?? CandidatesExplained },
        };
    }

    /// <summary>Says which languages were detected, and which pairs were set aside.</summary>
    public static void Summarize(Bitext given, MemoryAccount memory, Invocation invocation)
    {
        var (source, target) = (memory.Bitext.SourceLanguage, memory.Bitext.TargetLanguage);
        if (source == Bitext.UnknownLanguage || target == Bitext.UnknownLanguage)
        {
            invocation.Note("The languages could not be told. Name them with --source and --target for better terms.");
        }
        else if (source != given.SourceLanguage || target != given.TargetLanguage)
        {
            invocation.Note($"The text seems to be {LanguageCode.NameOf(source)} and {LanguageCode.NameOf(target)}. "
                + "If it is not, give --source and --target.");
        }

        (int Count, string Kind)[] setAside =
            [(memory.Repeated, "repeated"), (memory.Untranslated, "untranslated"), (memory.Misaligned, "misaligned")];
        var counts = setAside.Where(one => one.Count > 0).Select(one => $"{one.Count:N0} {one.Kind}").ToList();
        if (counts.Count > 0)
        {
            invocation.Note(
                $"Used {Wording.Count(memory.Used, $"{source}-{target} pair")}, and set aside {Wording.List(counts)}.");
        }

        if (memory.Score < LeastScore && memory.Used >= FewestToJudge)
        {
            invocation.Warn($"Few words of the {source}-{target} pairs match, so the glossary is likely to be noise. "
                + "Check that each segment stands beside its own translation.");
        }
    }

    private static string Outcome(Glossaries.Glossary glossary, ExtractionOptions options, string? path)
    {
        var missing = glossary.Entries.Where(entry => entry.Senses is []).Select(entry => $"'{entry.Source.Text}'")
            .ToList();
        var found = glossary.Entries.Count - missing.Count;
        return $"Found translations for {Wording.Count(found, "term")}"
            + (path is null ? "." : $", and wrote them to {path}.")
            + (missing.Count > 0 ? $" None was found for {Wording.List(missing)}." : "")
            + (found == 0 && options is { Terms: null, OnlyInconsistent: false }
                ? " To ask for terms by name, give --terms."
                : "");
    }
}
