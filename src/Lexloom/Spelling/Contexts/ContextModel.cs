namespace Lexloom.Spelling.Contexts;

/// <summary>One way to rewrite one source letter.</summary>
/// <param name="Unit">The letter and its piece as one symbol of the n-gram models.</param>
/// <param name="Window">Its log probability given the source letters around it.</param>
internal readonly record struct Option(int[] Piece, int Unit, float Window);

/// <summary>
/// Edits in context: what a letter becomes, given its neighbours and given the edits before and after.
/// </summary>
internal sealed class ContextModel
{
    private const int Order = 5;
    private const float Discount = 0.85f;
    private const float LeastProbability = 1e-4f;
    private const float LeastNovelty = 2e-4f;
    private const float UnseenEdit = -7;
    private const int UnseenUnit = -1;

    private readonly Pieces pieces;
    private readonly Dictionary<(int Letter, int Piece), int> units = [];
    private readonly Dictionary<int, int> sightings;

    /// <param name="weights">The classifier's, if they were saved.</param>
    public ContextModel(IReadOnlyList<AlignedPair> pairs, float[]? weights, CancellationToken cancellationToken)
    {
        pieces = new(pairs);
        Classifier = new(pieces, weights, cancellationToken);
        Known = new(pairs);
        sightings = pieces.Rewritings.SelectMany(word => word.Source).CountBy(Letters.Bare).ToDictionary();
        var sequences = Array.ConvertAll(pieces.Rewritings, word => word.Source.Zip(word.Pieces, UnitOf).ToArray());
        Forward = NGramModel.Of(sequences, Order, Discount);
        Backward = NGramModel.Of(sequences.Select(word => (int[])[.. Enumerable.Reverse(word), Letters.Edge]), Order,
            Discount);

        int UnitOf(int letter, int piece) =>
            units.TryAdd((letter, piece), units.Count) ? units.Count - 1 : units[(letter, piece)];
    }

    public WindowClassifier Classifier { get; }

    public KnownTargets Known { get; }

    /// <summary>The units of a word from its first letter to its last.</summary>
    public NGramModel Forward { get; }

    /// <summary>The same from last to first, and then <see cref="Letters.Edge"/>.</summary>
    public NGramModel Backward { get; }

    /// <summary>The options for each letter of the word and for its end, the most probable first.</summary>
    /// <param name="alphabet">The target's.</param>
    public Option[][] OptionsFor(int[] word, int[] alphabet)
    {
        int[] closed = [.. word, Letters.Edge];
        return [.. closed.Zip(Classifier.Predict(closed), (letter, seen) => Options(letter, seen, alphabet))];
    }

    private Option[] Options(int letter, (int Piece, float Probability)[] predictions, int[] alphabet)
    {
        var options = new List<Option>();
        foreach (var (piece, probability) in predictions)
        {
            if (probability >= LeastProbability)
            {
                options.Add(
                    new(pieces[piece], units.GetValueOrDefault((letter, piece), UnseenUnit), MathF.Log(probability)));
            }
        }

        // However few the pairs were, any letter may stay or go.
        int[] copy = letter == Letters.Edge ? [] : [letter];
        Allow(copy, options.Count == 0 ? 0 : UnseenEdit);
        Allow([], UnseenEdit);

        // The fewer times a letter was seen, the likelier it is to do something new.
        var novelty = 0.5f / ((sightings.GetValueOrDefault(Letters.Bare(letter)) + 2f) * alphabet.Length);
        foreach (var other in novelty >= LeastNovelty ? alphabet : [])
        {
            Allow([other], MathF.Log(novelty));
            Allow([other, .. copy], MathF.Log(novelty));
        }

        return [.. options.OrderByDescending(option => option.Window)];

        void Allow(int[] piece, float window)
        {
            if (!options.Exists(option => option.Piece.AsSpan().SequenceEqual(piece)))
            {
                options.Add(new(piece, UnseenUnit, window));
            }
        }
    }
}
