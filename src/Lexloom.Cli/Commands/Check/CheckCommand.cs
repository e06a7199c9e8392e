using System.CommandLine;
using Lexloom.Checking;
using Lexloom.Cli.Usage;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Findings;
using Lexloom.Formats.Tables;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Storage;

namespace Lexloom.Cli.Commands.Check;

internal sealed class CheckCommand : ToolCommand
{
    private readonly BitextInput input = new() { AllPluralForms = true };
    private readonly OutputOptions outputs = OutputOptions.ForRows("json", "sarif");

    private readonly GlossaryInput glossaries =
        new("--glossary", "The glossary that translations must follow (TBX, CSV, TSV, XLSX, JSON, a project).",
            isRequired: true);

    private readonly Option<string> baselineFile =
        InputOptions.FileOption("--baseline", "Report only the findings that this file does not accept.");

    private readonly Option<bool> update = new("--update-baseline")
    {
        Description = "Accept today's findings: write them to the file of --baseline, and exit with 0.",
    };

    public CheckCommand()
        : base("check",
            "lexloom check memory.tmx --glossary glossary.tbx",
            "lexloom check po/ --glossary glossary.csv --baseline baseline.json --update-baseline",
            "lexloom check po/ --glossary glossary.csv --baseline baseline.json -o findings.sarif")
    {
        Declare([glossaries.Option, .. input.Symbols, .. outputs.Symbols, baselineFile, update]);
        Declare(Headings.Reading, input.Details);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var baseline = ReadBaseline(invocation);
        var reading = input.Read(invocation);
        var bitexts = WithoutGlossary(reading.Bitexts, invocation.Value(glossaries.Option)!);
        var glossary = glossaries.Read(invocation, input.Files, bitexts[0].SourceLanguage,
            bitexts.Select(bitext => bitext.TargetLanguage))!;
        var results = invocation.Track(job => GlossaryChecker.Run(bitexts, glossary, job));
        EnsureUsed(glossary, results, invocation);

        var all = results.SelectMany(result => result.Findings).ToList();
        var languages = results.ConvertAll(result => result.Language);
        if (invocation.Value(update))
        {
            baseline = baseline.With(all, languages);
            AtomicFile.Write(invocation.Value(baselineFile)!, baseline.Write);
        }

        var (findings, gone) = baseline.Compare(all, languages);
        Write(findings, output, invocation);
        reading.Summarize(invocation);
        if (all.Count > findings.Count || gone > 0)
        {
            invocation.Note($"{invocation.Value(baselineFile)} accepts "
                + Wording.Count(all.Count - findings.Count, "finding")
                + (gone > 0 ? $", and {gone:N0} that this run did not meet: --update-baseline drops those." : "."));
        }

        output.Conclude(Outcome(results, findings));
        return findings is [] ? ExitCode.Done : ExitCode.Findings;
    }

    // Caught by a wildcard, the glossary would pass for one more file of translations, forbidden ones and all.
    private static List<Bitext> WithoutGlossary(IReadOnlyList<Bitext> bitexts, string glossary)
    {
        var files = bitexts.SelectMany(bitext => bitext.Pairs).Select(pair => pair.Place.Path).ToHashSet();
        var same = files.Where(file => Path.GetFullPath(file) == Path.GetFullPath(glossary)).ToHashSet();
        return same.Count == files.Count ? [.. bitexts] : [.. bitexts
            .Select(bitext => new Bitext(bitext.Pairs.Where(pair => !same.Contains(pair.Place.Path)),
                bitext.SourceLanguage, bitext.TargetLanguage))
            .Where(bitext => bitext.Pairs.Count > 0)];
    }

    private static void Write(List<Finding> findings, Output output, Invocation invocation)
    {
        switch (output.Format)
        {
            case OutputOptions.Table:
                FindingReport.Draw(findings, output);
                break;
            case "json":
                output.Write(stream => FindingsJson.Write(stream, findings));
                break;
            case "sarif":
                output.Write(stream => SarifWriter.Write(stream, findings));
                break;
            default:
                output.Write(stream =>
                    TableWriter.Write(stream, output.Format, FindingText.Rows(findings), invocation.Warn));
                break;
        }
    }

    private static string Outcome(List<CheckResult> results, List<Finding> findings)
    {
        var terms = findings.DistinctBy(finding => finding.Term).Count();
        return $"Checked {Wording.Count(results.Sum(result => result.Checked), "use")} of the glossary's terms: "
            + (findings is [] ? "nothing to report."
                : $"{Wording.Count(findings.Count, "finding")} for {Wording.Count(terms, "term")}.");
    }

    /// <summary>A check that had nothing to check must not pass in silence.</summary>
    private void EnsureUsed(Glossary glossary, List<CheckResult> results, Invocation invocation)
    {
        var lacking = results.Where(result => !result.HasTranslations).Select(result => result.Language).ToList();
        if (lacking.Count == results.Count && !glossary.Entries.Any(entry => entry.Source.IsNeverTranslated))
        {
            var place = new Place(invocation.Value(glossaries.Option)!);
            throw lacking is [LanguageCode.Unknown] && glossary.TargetLanguages.Any()
                ? new InputException(place, $"It has {Wording.List(glossary.TargetLanguages)}, and the input does not "
                    + "name its language.", "Choose one with --target.")
                : new InputException(place, $"It has no translations into {Wording.List(lacking)}.",
                    "Give a glossary that has some, or names that are never translated.");
        }

        if (lacking.Count > 0 && glossary.TargetLanguages.Any())
        {
            invocation.Warn($"The glossary has no translations into {Wording.List(lacking)}, "
                + "so only names that are never translated were checked there.");
        }

        foreach (var result in results.Where(result => result.DiffersInScript))
        {
            invocation.Warn($"Most terms are missing in {result.Language}: the glossary seems to be in another script "
                + $"than the text. Give it translations under {result.Language}, in the script of the text.");
        }

        if (results.TrueForAll(result => result.Checked == 0))
        {
            invocation.Warn("No term of the glossary occurs in the source text. "
                + "Check that --glossary names the glossary, and INPUT the translations.");
        }
    }

    private Baseline ReadBaseline(Invocation invocation)
    {
        var isUpdate = invocation.Value(update);
        if (invocation.Value(baselineFile) is not { } path)
        {
            return isUpdate ? throw new UsageException("--update-baseline needs --baseline FILE.") : new([]);
        }

        if (path is "" or "-")
        {
            throw new UsageException("--baseline needs the name of a file.");
        }

        if (isUpdate)
        {
            invocation.Files.EnsureWritable(baselineFile, path);
        }

        return File.Exists(path) ? Baseline.Read(input.Files.Open(invocation, path))
            : isUpdate ? new([])
            : throw new InputException(new(path), "There is no such baseline.", "Add --update-baseline to make it.");
    }
}
