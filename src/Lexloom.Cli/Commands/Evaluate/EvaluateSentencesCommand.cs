using System.CommandLine;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands.Evaluate;

internal sealed class EvaluateSentencesCommand : EvaluateCommand
{
    private readonly Argument<string[]> further = new("MORE")
    {
        Description = "GOLD and PREDICTED of further documents, which are scored together.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public EvaluateSentencesCommand()
        : base("sentences",
            "lexloom evaluate sentences a.gold a.beads b.gold b.beads") => Add(further);

    protected override IEnumerable<(string Gold, string Predicted)> FurtherFiles(Invocation invocation) =>
        (invocation.Value(further) ?? []).Chunk(2).Select(pair => pair is [var gold, var predicted]
            ? (gold, predicted)
            : throw new UsageException($"'{pair[0]}' has no PREDICTED. Name the files in pairs, the gold first."));

    protected override ScoreColumn[] Score((InputFile Gold, InputFile Predicted)[] files, Invocation invocation)
    {
        var documents = Array.ConvertAll(files, pair =>
            (Gold: EvaluationFiles.ReadBeads(pair.Gold), Predicted: EvaluationFiles.ReadBeads(pair.Predicted)));
        var score = BeadScore.Sum(documents.Select(document => BeadScore.Of(document.Gold, document.Predicted)));
        RequireAnswers(score.Gold, files[0].Gold, "bead with both sides");
        (string, IFormattable)[] measures =
        [
            ("documents", documents.Length),
            ("predicted beads", score.Predicted),
            ("gold beads", score.Gold),
            .. Measures(score.Accuracy),
        ];
        var found = documents.SelectMany(document => BeadScore.FoundAmong(document.Gold, document.Predicted));
        return [new("value", measures, found.Select(isFound => isFound ? 1.0 : 0))];
    }
}
