using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Documents;
using Lexloom.Formats.Documents.Pairing;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands;

internal sealed class AlignSentencesCommand : ToolCommand
{
    private const string Beads = "beads";

    private readonly Argument<string> source = new("SOURCE_DOC")
    {
        Description = $"The original: a file of {DocumentReader.Formats}, or a folder of them.",
    };

    private readonly Argument<string> target = new("TARGET_DOC") { Description = "Its translation." };
    private readonly LanguagePairOptions languages = new(takesSeveral: false);

    private readonly Option<bool> onePerLine = new("--one-per-line")
    {
        Description = "Take each line of plain text for one sentence. The format beads always does.",
    };

    private readonly GlossaryInput dictionary =
        new("--dictionary", "Known translations: any glossary. They help most with short texts.");

    private readonly Option<double> leastConfidence =
        NumberOption.Between(0, 1, "--min-confidence", "P",
            "Leave out pairs that are less likely than P. [default: 0]");

    private readonly Option<bool> all = new("--all")
    {
        Description = "Also list what would be left out, and give each row its confidence and place.",
    };

    private readonly InputOptions input = new();
    private readonly OutputOptions formats = OutputOptions.ForRows("tmx", Beads);

    public AlignSentencesCommand()
        : base("sentences",
            "lexloom align sentences manual.en.docx manual.fr.docx -o memory.tmx",
            "lexloom align sentences site/en site/fr --all -o review.xlsx",
            "lexloom align sentences book.de book.fr --one-per-line --format beads")
    {
        Declare([source, target, .. languages.Symbols, .. formats.Symbols, leastConfidence, all, dictionary.Option]);
        Declare(Headings.Reading, [onePerLine, .. input.Symbols]);
    }

    public override int Run(Invocation invocation)
    {
        var output = formats.Open(invocation);
        if (output.Format == "tmx" && invocation.Value(all))
        {
            throw new UsageException("A TMX file holds only pairs. With --all, write XLSX, CSV or TSV.");
        }

        var report = new ReadReport();
        var (sourceLanguage, documents) = Align(invocation, output, report);
        var passages = documents.SelectMany(document => document.Passages()).ToList();
        var least = invocation.Value(leastConfidence);
        var pairs = passages.FindAll(passage => passage.Fault(least) is null);
        var showsAll = invocation.Value(all) || output.Format == Beads;
        var fate = showsAll ? "Not counted" : "Left out";
        var faults = passages.Select(passage => passage.Fault(least)).OfType<string>().CountBy(fault => fault)
            .Select(fault => $"{fate} for {fault.Key}: {Wording.Count(fault.Value, "passage")}.");
        if (pairs.Count == 0 && !showsAll)
        {
            throw new InputException(new(invocation.Value(target)!), $"No pair is left. {string.Join(' ', faults)}",
                "Check that this is the translation; --all shows every passage.");
        }

        if (output.Format == Beads)
        {
            output.Write(stream => BeadWriter.Write(stream, documents[0]));
        }
        else
        {
            Write(passages, sourceLanguage, documents[0].Language, output, invocation);
        }

        var doubtful = pairs.Count(pair => pair.Confidence < AlignedPassage.Likely);
        invocation.Note([.. report.Notes, .. faults, .. report.PassedOver()]);
        output.Conclude($"Aligned {Wording.Count(pairs.Count, "pair")} {sourceLanguage} → {documents[0].Language}."
            + (doubtful > 0 ? $" Doubtful: {Wording.Count(doubtful, "pair")}, which --min-confidence 0.5 leaves out."
                : ""));
        return ExitCode.Done;
    }

    private (string SourceLanguage, List<AlignedDocument> Documents) Align(Invocation invocation, Output output,
        ReadReport report)
    {
        var reading = languages.Read(invocation) with { OnWarning = invocation.Warn };
        string[] paths = [invocation.Value(source)!, invocation.Value(target)!];
        var settings = input.Settings(invocation, [reading.SourceLanguage, .. reading.TargetLanguages]);
        var files = output.Format == Beads
            ? [.. paths.Select(path => InputFiles.One(path, settings))]
            : InputOptions.Expand(invocation, paths, settings);
        var others = files.FindAll(file => file.WasFound && output.Format != Beads && !DocumentReader.IsDocument(file));
        others.ForEach(file => report.PassOver(file, ReadReport.OtherKind));
        var options = new PairingOptions(reading)
        {
            IsSplit = invocation.Value(onePerLine) || output.Format == Beads,
            KeepsUnrelated = invocation.Value(all) || output.Format == Beads,
            Dictionary = (from, to) => dictionary.ReadPairs(invocation, input, from, to) ?? [],
        };
        return invocation.Track(job =>
        {
            var editions = new Editions(options, report, job).Find(paths, files.Except(others));
            return editions.Count == 2
                ? (editions[0].Language, DocumentPairs.Align(editions, options, report, job))
                : throw new UsageException(
                    $"There are translations in {Wording.List(editions.Skip(1).Select(one => one.Language))}. "
                    + "Choose one with --target.");
        });
    }

    private void Write(List<AlignedPassage> passages, string sourceLanguage, string targetLanguage, Output output,
        Invocation invocation)
    {
        var (least, showsAll) = (invocation.Value(leastConfidence), invocation.Value(all));
        var shown = passages.Where(passage => showsAll || passage.Fault(least) is null);
        if (output.Format == "tmx")
        {
            var pairs = shown.Select(passage => (new SegmentPair(passage.Source, passage.Target), targetLanguage));
            output.Write(stream => TmxWriter.Write(stream, sourceLanguage, pairs, invocation.Warn));
            return;
        }

        var columns = showsAll ? 5 : output.Format is "xlsx" or OutputOptions.Table ? 3 : 2;
        string[] header = ["source", "target", "confidence", "left out for", "place"];
        var rows = shown.Select(passage => new[]
        {
            passage.Source, passage.Target, TsvWriter.Cell(passage.Confidence), passage.Fault(least) ?? "",
            passage.Place.ToString(),
        }[..columns]);
        output.WriteRows(header[..columns], output.Fit(rows, "pair", Output.LongItems));
    }
}
