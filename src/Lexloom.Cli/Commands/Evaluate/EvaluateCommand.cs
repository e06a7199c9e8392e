using System.CommandLine;
using System.Globalization;
using Lexloom.Cli.Usage;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands.Evaluate;

/// <summary>One column of an evaluation.</summary>
/// <param name="Measures">A row each. A value is a count or a real number.</param>
/// <param name="ItemScores">A score for each gold item, which the t-test compares between two outputs.</param>
internal sealed record ScoreColumn(string Name, (string Name, IFormattable Value)[] Measures,
    IEnumerable<double> ItemScores);

/// <summary>
/// What the <c>evaluate</c> commands share: their files, the comparison of two outputs, and the table.
/// </summary>
internal abstract class EvaluateCommand : ToolCommand
{
    private readonly Argument<string> gold = new("GOLD") { Description = "The right answers." };
    private readonly Argument<string> predicted = new("PREDICTED") { Description = "The output to score." };
    private readonly InputOptions input = new();
    private readonly OutputOptions output = OutputOptions.ForRows();

    private readonly Option<string[]> against = new("--against")
    {
        Description = "Test whether PREDICTED differs from this other output, by a paired t-test.",
        HelpName = NamedFiles.File,
    };

    protected EvaluateCommand(string name, params string[] examples)
        : base(name, examples)
    {
        Declare([gold, predicted, .. output.Symbols, against]);
        Declare(Headings.Reading, input.Symbols);
    }

    public override int Run(Invocation invocation)
    {
        var destination = output.Open(invocation);
        var files = FurtherFiles(invocation)
            .Prepend((Gold: invocation.Value(gold)!, Predicted: invocation.Value(predicted)!))
            .Select(pair => (Gold: input.Open(invocation, pair.Gold), input.Open(invocation, pair.Predicted)))
            .ToArray();
        var others = invocation.Value(against) ?? [];
        if (others.Length > 0 && others.Length != files.Length)
        {
            throw new UsageException("Give --against once for each PREDICTED, in the same order.");
        }

        var columns = Score(files, invocation);
        var cells = columns.Select(column => column.Measures).ToArray();
        if (others.Length > 0)
        {
            var rivals = files.Zip(others, (pair, other) => (pair.Gold, input.Open(invocation, other)));
            cells = [.. columns.Zip(Score([.. rivals], invocation), Compared)];
        }

        destination.WriteRows(["measure", .. columns.Select(column => column.Name)], cells[0].Select(
            string[] (measure, row) => [measure.Name, .. cells.Select(column => Cell(column[row].Value))]));
        destination.Conclude();
        return ExitCode.Done;
    }

    protected static (string, IFormattable)[] Measures(Accuracy accuracy, string suffix = "") =>
        [($"precision{suffix}", accuracy.Precision), ($"recall{suffix}", accuracy.Recall),
            ($"F1{suffix}", accuracy.F1)];

    protected static void RequireAnswers(int count, InputFile goldFile, string what)
    {
        if (count == 0)
        {
            throw new InputException(new(goldFile.Name), $"The gold holds no {what}.", "Name the gold file first.");
        }
    }

    protected virtual IEnumerable<(string Gold, string Predicted)> FurtherFiles(Invocation invocation) => [];

    protected abstract ScoreColumn[] Score((InputFile Gold, InputFile Predicted)[] files, Invocation invocation);

    private static (string, IFormattable)[] Compared(ScoreColumn column, ScoreColumn rival)
    {
        var test = PairedTTest.Of(column.ItemScores, rival.ItemScores);
        return [.. column.Measures, ("difference", test.Difference), ("t", test.T), ("p", test.P)];
    }

    private static string Cell(IFormattable value) =>
        value is int count ? TsvWriter.Cell(count) : value.ToString("0.0000", CultureInfo.InvariantCulture);
}
