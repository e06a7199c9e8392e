using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands.Evaluate;

internal sealed class EvaluateLinksCommand() : EvaluateCommand("links",
    "lexloom evaluate links gold.links predicted.links")
{
    protected override ScoreColumn[] Score((InputFile Gold, InputFile Predicted)[] files, Invocation invocation)
    {
        var gold = EvaluationFiles.ReadLinks(files[0].Gold);
        var predicted = EvaluationFiles.ReadLinks(files[0].Predicted, gold.Count);
        if (predicted.Count < gold.Count)
        {
            throw new InputException(new(files[0].Predicted.Name),
                $"The file has {predicted.Count} lines, but the gold has {gold.Count}.",
                "Name the gold file first, and give this one a line for every pair, even one with no links.");
        }

        var score = LinkScore.Of(gold, predicted);
        RequireAnswers(score.Sure, files[0].Gold, "sure links");
        (string, IFormattable)[] measures =
        [
            ("pairs", gold.Count),
            ("predicted links", score.Predicted),
            ("sure links", score.Sure),
            .. Measures(score.Accuracy),
            ("AER", score.ErrorRate),
        ];
        return [new("value", measures, gold.Zip(predicted, LinkScore.OfPair).Select(pair => pair.ErrorRate))];
    }
}
