using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Corpora;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Cli.Commands;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly BitextInput input = new()
    {
        Description = "A glossary, a project, or anything that extract reads.",
        QuotesCode = false,
    };

    private readonly GlossaryOutput formats = new("tmx");

    private readonly Option<bool> accepted = new("--accepted")
    {
        Description = "Write only the accepted entries of a glossary. [default: all but a project's rejected ones]",
    };

    public ConvertCommand()
        : base("convert",
            "lexloom convert glossary.xlsx -o glossary.tbx",
            "lexloom convert memory.tmx --source en --target fr",
            "lexloom convert po/ -o memory.tmx",
            "lexloom convert memory.lexloom --accepted -o glossary.tbx",
            "lexloom convert glossary.tbx --target fr --format deepl -o deepl.tsv")
    {
        Declare([.. input.Symbols, .. formats.Symbols, accepted]);
        Declare(Headings.Reading, input.Details);
    }

    public override int Run(Invocation invocation)
    {
        var output = formats.Open(invocation);
        var needsGlossary = output.Format is not ("tmx" or "tsv" or "csv" or "xlsx" or OutputOptions.Table);
        var reader = input.Open(invocation, mayBeTermList: needsGlossary);
        if (needsGlossary || invocation.Value(accepted) || (reader.IsGlossary && output.Format != "tmx"))
        {
            var glossary = invocation.Track(job => GlossaryBuilder.Build(reader, job));
            WriteGlossary(output, invocation.Value(accepted) ? Accepted(glossary, invocation) : glossary, invocation);
        }
        else if (output.Path is null && invocation.Terminal.ShowsTables)
        {
            // Progress bars would be drawn over the pairs.
            WritePairs(output, reader, invocation, new(cancellationToken: invocation.CancellationToken));
        }
        else
        {
            invocation.Track(job => WritePairs(output, reader, invocation, job));
        }

        invocation.Note(reader.Summary());
        output.Conclude();
        return ExitCode.Done;
    }

    private static Glossary Accepted(Glossary all, Invocation invocation)
    {
        var glossary = Verdicts.Accepted(all);
        invocation.Note($"Accepted entries: {glossary.Entries.Count:N0} of {all.Entries.Count:N0}.");
        return glossary.Entries.Count > 0 ? glossary : throw new UsageException(
            "There is nothing to write. Accept some entries with lexloom review, or leave out --accepted.");
    }

    private static void WriteGlossary(Output output, Glossary glossary, Invocation invocation)
    {
        if (output.Format != "tmx")
        {
            GlossaryOutput.Write(output, glossary, invocation, GlossaryRows.IsRanked(glossary));
            return;
        }

        var pairs = GlossaryRows.UsablePairs(glossary)
            .Select(pair => (new SegmentPair(pair.Source.Text, pair.Target.Term.Text), pair.Target.Language));
        GlossaryFormats.WarnOfUnknown([glossary.SourceLanguage, .. glossary.TargetLanguages], invocation.Warn);
        output.Write(stream => TmxWriter.Write(stream, glossary.SourceLanguage, pairs, invocation.Warn));
    }

    private static bool WritePairs(Output output, PairReader reader, Invocation invocation, Job job)
    {
        // Input with no pairs fails here, before a header is written.
        using var all = reader.Read(job).GetEnumerator();
        all.MoveNext();
        var hasLanguages = reader.Targets.Count > 1;
        string[] header = hasLanguages ? ["source", "target", "language"] : ["source", "target"];
        var rows = Pairs().Select(one => hasLanguages
            ? [one.Pair.Source, one.Pair.Target, one.Language]
            : new[] { one.Pair.Source, one.Pair.Target });
        if (output.Format == "tmx")
        {
            GlossaryFormats.WarnOfUnknown([reader.Source, .. reader.Targets], invocation.Warn);
            output.Write(stream => TmxWriter.Write(stream, reader.Source, Pairs(), invocation.Warn));
        }
        else
        {
            output.WriteRows(header, output.Fit(rows, "pair", Output.LongItems));
        }

        return true;

        IEnumerable<(SegmentPair Pair, string Language)> Pairs()
        {
            do
            {
                yield return all.Current;
            }
            while (all.MoveNext());
        }
    }
}
