using System.Globalization;
using System.Text.Json;

namespace Lexloom.Statistics;

/// <summary>
/// A weight for each of a few named signals. A score is the sum of their products, so each can be shown.
/// </summary>
/// <typeparam name="TSignal">Its values count from 0, and index the signals.</typeparam>
internal sealed class LinearModel<TSignal>(double[] weights)
    where TSignal : struct, Enum
{
    public static int Size { get; } = Enum.GetValues<TSignal>().Length;

    /// <summary>The signals as users see them: "reverse association".</summary>
    public static string[] Names { get; } =
        [.. Enum.GetNames<TSignal>()
            .Select(name => JsonNamingPolicy.KebabCaseLower.ConvertName(name).Replace('-', ' '))];

    public IReadOnlyList<double> Weights => weights;

    /// <summary>Picks this model's lines from those that <see cref="Lines"/> gave for several.</summary>
    public static LinearModel<TSignal> Parse(IEnumerable<string> lines)
    {
        var found = lines.Select(line => line.Split(' ')).Where(cells => cells[0] == typeof(TSignal).Name)
            .ToDictionary(cells => cells[1], cells => double.Parse(cells[2], CultureInfo.InvariantCulture));
        return new([.. Enum.GetNames<TSignal>().Select(name => found.GetValueOrDefault(name))]);
    }

    public IEnumerable<string> Lines() => Enum.GetNames<TSignal>().Zip(weights, (name, weight) =>
        string.Create(CultureInfo.InvariantCulture, $"{typeof(TSignal).Name} {name} {weight:0.000}"));

    public double Score(ReadOnlySpan<float> signals)
    {
        var score = 0.0;
        for (var signal = 0; signal < weights.Length; signal++)
        {
            score += weights[signal] * signals[signal];
        }

        return score;
    }
}
