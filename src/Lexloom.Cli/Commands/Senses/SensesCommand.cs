using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Formats;
using Lexloom.Glossaries;
using Lexloom.Parallel;
using Lexloom.Senses;

namespace Lexloom.Cli.Commands.Senses;

internal sealed class SensesCommand : ToolCommand
{
    private const string Plain = "tsv";

    private readonly BitextInput input = new();
    private readonly SenseOptions methods = new();
    private readonly GlossaryOutput outputs = new();
    private readonly TermListOptions terms = new("those with several senses");
    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N", "List at most N terms. [default: all]");

    public SensesCommand()
        : base("senses",
            "lexloom senses memory.tmx",
            "lexloom senses memory.tmx --term key --term table",
            "lexloom senses memory.tmx --terms terms.txt --method apidianaki -o senses.tsv")
    {
        Declare([.. input.Symbols, .. outputs.Symbols, .. terms.Symbols, top]);
        Declare(Headings.Reading, input.Details);
        Declare(Headings.Research, methods.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var output = outputs.Open(invocation);
        var settings = methods.Read(invocation);
        var asked = terms.Read(invocation, input.Files);
        var reading = input.Read(invocation);
        var (glossary, memories, _) = invocation.Track(job => SenseStudy.Run(reading.Bitexts, asked, settings, job));
        glossary = glossary with { Entries = [.. glossary.Entries.Take(invocation.Given(top) ?? int.MaxValue)] };
        Write(glossary, output, reading, invocation);
        reading.Summarize(invocation);
        foreach (var memory in memories)
        {
            ExtractionRun.Summarize(memory, invocation);
        }

        output.Conclude(Outcome(glossary, settings));
        return ExitCode.Done;
    }

    private void Write(Glossary glossary, Output output, Reading reading, Invocation invocation)
    {
        if (output.Format == Plain)
        {
            output.WriteRows(["source", "sense", "target", "language", "sense share", "count", "share", "context words",
                "source example", "target example"], Rows(glossary));
        }
        else if (output.Format == OutputOptions.Table)
        {
            var shown = output.Fit(glossary.Entries, "term", invocation.Given(top) ?? Output.LongItems);
            output.Draw(console => SenseListing.Draw(glossary with { Entries = [.. shown] }, console));
        }
        else
        {
            GlossaryOutput.Write(output, glossary, invocation, bitexts: reading.Bitexts);
        }
    }

    private static IEnumerable<string[]> Rows(Glossary glossary) =>
        from entry in glossary.Entries
        from sense in entry.Senses.Index()
        from translation in sense.Item.Translations
        let evidence = translation.Evidence!
        select new[]
        {
            entry.Source.Text, TsvWriter.Cell(sense.Index + 1), translation.Term.Text, translation.Language,
            TsvWriter.Cell(sense.Item.Share ?? 1), TsvWriter.Cell(evidence.Count), TsvWriter.Cell(evidence.Share),
            string.Join("; ", sense.Item.ContextWords),
            evidence.Examples[0].Source.Text, evidence.Examples[0].Target.Text,
        };

    private static string Outcome(Glossary glossary, SenseSettings settings)
    {
        var missing = glossary.Entries.Where(entry => entry.Senses is []).Select(entry => $"'{entry.Source.Text}'")
            .ToList();
        var ambiguous = glossary.Entries.Count(entry => entry.Senses.Count > 1);
        return (ambiguous == 0 ? "No term has several senses."
                : $"Found several senses for {Wording.Count(ambiguous, "term")}.")
            + (missing.Count > 0 ? $" No sense was found for {Wording.List(missing)}." : "")
            + (settings.Method == SenseMethod.Apidianaki
                ? " This method leaves out a translation that it links to no other, and never links a term's only two."
                : "");
    }
}
