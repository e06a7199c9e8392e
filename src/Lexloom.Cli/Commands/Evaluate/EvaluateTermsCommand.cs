using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands.Evaluate;

internal sealed class EvaluateTermsCommand() : EvaluateCommand("terms",
    "lexloom evaluate terms gold.txt terms.tsv")
{
    protected override ScoreColumn[] Score((InputFile Gold, InputFile Predicted)[] files, Invocation invocation)
    {
        var (gold, predicted) = files[0];
        var score = TermListScore.Of(EvaluationFiles.ReadTerms(gold), EvaluationFiles.ReadTerms(predicted));
        RequireAnswers(score.Count, gold, "terms");
        (string, IFormattable)[] measures =
        [
            ("n", score.Count),
            ("predicted", score.Predicted),
            ("P@100", score.PrecisionAt(100)),
            ("P@500", score.PrecisionAt(500)),
            ("F1@n", score.AtCount.F1),
            ("AP", score.AveragePrecision),
            .. Measures(score.Overall),
        ];
        return [new("value", measures, score.PrecisionAtEachGoldTerm)];
    }
}
