using Lexloom.Senses;
using Lexloom.Statistics;

namespace Lexloom.Choosing;

/// <summary>Fits <see cref="ClueWeights"/> to the uses of a term that has two equivalents or more.</summary>
/// <remarks>By AdaGrad with momentum over all uses at once, so that their order does not matter.</remarks>
internal static class ClueTrainer
{
    private const int Rounds = 25;
    private const double Penalty = 1;
    private const double Rate = 0.3;
    private const double Momentum = 0.6;

    public static ClueWeights Train(Usage usage)
    {
        var uses = usage.Equivalents.SelectMany((equivalent, answer) => equivalent.Uses.Select(use =>
            (Answer: answer, use.Certainty, Clues: new Clues(usage.Source, use.Source).WordsAndGrammar()))).ToList();
        ulong[] keys = [.. uses.SelectMany(use => use.Clues, (_, clue) => clue.Key).Distinct().Order()];
        var cases = uses.ConvertAll(use => new Case(use.Answer, use.Certainty * use.Certainty,
            [.. use.Clues.Select(clue => (Array.BinarySearch(keys, clue.Key), clue.Weight)), (keys.Length, 1)]));

        var chances = new double[usage.Equivalents.Count];
        var weights = new double[(keys.Length + 1) * chances.Length];
        var (squares, speeds) = (new double[weights.Length], new double[weights.Length]);
        for (var round = 0; round < Rounds; round++)
        {
            var gradient = Array.ConvertAll(weights, weight => Penalty * weight);
            cases.ForEach(one => AddGradient(one, weights, gradient, chances));
            for (var cell = 0; cell < weights.Length; cell++)
            {
                squares[cell] += gradient[cell] * gradient[cell];
                speeds[cell] = (Momentum * speeds[cell]) + (Rate * gradient[cell] / Math.Sqrt(squares[cell] + 1));
                weights[cell] -= speeds[cell];
            }
        }

        return new(keys, Array.ConvertAll(weights, weight => (float)weight));
    }

    /// <param name="chances">Scratch space, with a place for each equivalent.</param>
    private static void AddGradient(Case one, double[] weights, double[] gradient, double[] chances)
    {
        Array.Clear(chances);
        foreach (var (row, value) in one.Clues)
        {
            for (var answer = 0; answer < chances.Length; answer++)
            {
                chances[answer] += value * weights[(row * chances.Length) + answer];
            }
        }

        Chances.Softmax(chances);
        chances[one.Answer] -= 1;
        foreach (var (row, value) in one.Clues)
        {
            for (var answer = 0; answer < chances.Length; answer++)
            {
                gradient[(row * chances.Length) + answer] += one.Say * value * chances[answer];
            }
        }
    }

    /// <param name="Say">Less for a use whose link is doubtful.</param>
    /// <param name="Clues">Rows of the weights, the biases included.</param>
    private sealed record Case(int Answer, double Say, (int Row, float Value)[] Clues);
}
