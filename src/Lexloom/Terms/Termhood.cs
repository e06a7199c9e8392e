using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>Scores how likely each candidate is to be a term, from 0 to 1.</summary>
internal sealed class Termhood(TermWords words, Candidates candidates, TermOptions options)
{
    /// <summary>The least score of a term that is proposed unasked.</summary>
    public const double Good = 0.1;

    private readonly Specificity specificity = new(words, options.Reference);

    public void ScoreAll()
    {
        foreach (var candidate in candidates.All)
        {
            candidate.Score = candidate.Main is null ? Score(candidate) : 0;
        }
    }

    private double Score(Candidate candidate)
    {
        var evidence = Math.Log(1 + candidate.Contexts + candidate.VariantCount);
        return candidate.Weight / candidate.Count * evidence / (evidence + 3) * Specificity(candidate.Example)
            * Independence(candidate) * Spread(candidate);
    }

    private double Specificity(Phrase phrase)
    {
        var (sum, count) = (0.0, 0);
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            if (words.IsContent(position))
            {
                sum += specificity.Of(words.BaseAt(position));
                count++;
            }
        }

        return sum / count;
    }

    private static double Independence(Candidate candidate) =>
        Math.Sqrt(Math.Max(0.05, 1 - ((double)candidate.LargestHost / (candidate.Count + 1))))
        * (1 - (0.8 * candidate.Modifying / candidate.Count));

    private double Spread(Candidate candidate) => candidate.Documents > 1 || options.DocumentStarts.Count < 2 ? 1 : 0.9;
}
