using System.Runtime.InteropServices;

namespace Lexloom.Spelling.Contexts;

/// <summary>The probability of each piece for a source letter, given the letters on both sides of it.</summary>
/// <remarks>Logistic regression, with a weight for each feature and piece that were seen together.</remarks>
internal sealed class WindowClassifier
{
    private const int Epochs = 6;
    private const float Rate = 0.15f;
    private const float Damp = 0.3f;
    private const float Negligible = 0.01f;

    private readonly Dictionary<long, int> featureIds = [];
    private readonly Dictionary<int, int[]> choices;
    private readonly int pieceCount;
    private readonly int[] starts;
    private readonly int[] weightPieces;

    /// <param name="weights">Those of an earlier classifier of the same pieces, or null to learn them.</param>
    public WindowClassifier(Pieces pieces, float[]? weights, CancellationToken cancellationToken)
    {
        pieceCount = pieces.Count;
        var examples = Examples(pieces.Rewritings);
        choices = examples.GroupBy(example => example.Family, example => example.Piece)
            .ToDictionary(family => family.Key, family => family.Distinct().ToArray());
        (starts, weightPieces) = LayOutWeights(examples);
        Weights = weights ?? new float[weightPieces.Length];
        if (Weights.Length != weightPieces.Length)
        {
            throw new InvalidDataException("The weights are not those of these pairs.");
        }

        if (weights is null)
        {
            Train(examples, cancellationToken);
        }
    }

    public float[] Weights { get; }

    /// <summary>For each letter, the pieces that it may become. None if nothing like the letter was seen.</summary>
    public (int Piece, float Probability)[][] Predict(int[] word)
    {
        var window = new WindowFeatures(word);
        var predictions = new (int, float)[word.Length][];
        var scores = new float[pieceCount];
        var hashes = new long[WindowFeatures.PerLetter];
        for (var position = 0; position < word.Length; position++)
        {
            window.Write(position, hashes);
            var pieces = choices.GetValueOrDefault(window.Family(position), []);
            Score(Array.ConvertAll(hashes, hash => featureIds.GetValueOrDefault(hash, -1)), pieces, scores);
            predictions[position] = Array.ConvertAll(pieces, piece => (piece, scores[piece]));
        }

        return predictions;
    }

    private Example[] Examples(Rewriting[] rewritings)
    {
        var examples = new List<Example>();
        var hashes = new long[WindowFeatures.PerLetter];
        foreach (var (source, pieces) in rewritings)
        {
            var window = new WindowFeatures(source);
            for (var position = 0; position < source.Length; position++)
            {
                window.Write(position, hashes);
                examples.Add(new(Array.ConvertAll(hashes, IdOf), window.Family(position), pieces[position]));
            }
        }

        return [.. examples];

        int IdOf(long hash)
        {
            ref var id = ref CollectionsMarshal.GetValueRefOrAddDefault(featureIds, hash, out var exists);
            return id = exists ? id : featureIds.Count - 1;
        }
    }

    /// <summary>Lists the pieces seen with each feature, end to end.</summary>
    private (int[] Starts, int[] Pieces) LayOutWeights(Example[] examples)
    {
        var seen = new List<(int Feature, int Piece)>();
        var latest = new int[featureIds.Count];
        var ends = new int[featureIds.Count + 1];
        Array.Fill(latest, -1);
        foreach (var (features, _, piece) in examples.OrderBy(example => example.Piece))
        {
            foreach (var feature in features)
            {
                if (latest[feature] != piece)
                {
                    latest[feature] = piece;
                    ends[feature]++;
                    seen.Add((feature, piece));
                }
            }
        }

        for (var feature = 1; feature < ends.Length; feature++)
        {
            ends[feature] += ends[feature - 1];
        }

        // Filling each list from its back leaves its end at its start.
        var pieces = new int[seen.Count];
        seen.ForEach(pair => pieces[--ends[pair.Feature]] = pair.Piece);
        return (ends, pieces);
    }

    // AdaGrad (Duchi, Hazan and Singer, 2011). A few small steps keep the weights of rare features small, which is
    // the smoothing.
    private void Train(Example[] examples, CancellationToken cancellationToken)
    {
        var squares = new float[Weights.Length];
        var errors = new float[pieceCount];
        var random = new Random(1);
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            random.Shuffle(examples);
            foreach (var (features, family, piece) in examples)
            {
                Score(features, choices[family], errors);
                errors[piece] -= 1;
                if (errors[piece] > -Negligible)
                {
                    continue;
                }

                foreach (var feature in features)
                {
                    for (var slot = starts[feature]; slot < starts[feature + 1]; slot++)
                    {
                        var error = errors[weightPieces[slot]];
                        squares[slot] += error * error;
                        Weights[slot] -= Rate * error / MathF.Sqrt(squares[slot] + Damp);
                    }
                }
            }
        }
    }

    /// <summary>Writes the probability of each of the pieces at its number.</summary>
    private void Score(int[] features, int[] pieces, float[] scores)
    {
        foreach (var piece in pieces)
        {
            scores[piece] = 0;
        }

        foreach (var feature in features)
        {
            if (feature >= 0)
            {
                for (var slot = starts[feature]; slot < starts[feature + 1]; slot++)
                {
                    scores[weightPieces[slot]] += Weights[slot];
                }
            }
        }

        var sum = 0f;
        foreach (var piece in pieces)
        {
            scores[piece] = MathF.Exp(Math.Clamp(scores[piece], -40, 40));
            sum += scores[piece];
        }

        foreach (var piece in pieces)
        {
            scores[piece] /= sum;
        }
    }

    private readonly record struct Example(int[] Features, int Family, int Piece);
}
