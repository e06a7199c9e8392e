using System.CommandLine;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Cli.Commands.Evaluate;

internal sealed class EvaluateLexiconCommand : EvaluateCommand
{
    private static readonly int[] Cutoffs = [1, 5, 10, 20];

    private readonly Option<bool> ties = new("--ties")
    {
        Description = "In precision, recall and F1, count every candidate as confident as the first as an answer.",
    };

    public EvaluateLexiconCommand()
        : base("lexicon",
            "lexloom evaluate lexicon gold.tsv glossary.tsv",
            "lexloom evaluate lexicon gold.tsv new.tsv --against old.tsv") => Add(ties);

    protected override ScoreColumn[] Score((InputFile Gold, InputFile Predicted)[] files, Invocation invocation)
    {
        var (gold, predicted) = files[0];
        var (answers, candidates) = (EvaluationFiles.ReadLexicon(gold), EvaluationFiles.ReadLexicon(predicted));
        if (answers.Exists(HasConfidence) && !candidates.Exists(HasConfidence))
        {
            invocation.Warn($"{gold.Name} has confidences and {predicted.Name} has none. Name the gold file first.");
        }

        var all = LexiconScore.Of(answers, candidates);
        RequireAnswers(all.Count, gold, "pairs");
        return [Column("all", all), Column("single-word", all.SingleWords), Column("multi-word", all.MultiWords)];

        static bool HasConfidence(LexiconPair pair) => pair.Confidence is not null;

        ScoreColumn Column(string name, LexiconScore score) => new(name,
        [
            ("n", score.Count),
            .. Cutoffs.Select((string, IFormattable) (k) => ($"P@{k}", score.PrecisionAt(k))),
            ("MRR", score.MeanReciprocalRank),
            .. Measures(invocation.Value(ties) ? score.FirstWithTies : score.First),
            ("found", score.Found),
            ("recall at any rank", score.PrecisionAt(int.MaxValue)),
            ("mean rank", score.MeanRank),
            ("rank deviation", score.RankDeviation),
        ], score.Outcomes.Select(outcome => outcome.ReciprocalRank));
    }
}
