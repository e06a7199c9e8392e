namespace Lexloom.Spelling.Contexts;

/// <summary>What is around each letter of a word, as numbers. Saved models depend on these numbers.</summary>
internal sealed class WindowFeatures(int[] word)
{
    /// <summary>How many letters each feature takes in before the letter in focus, and after it.</summary>
    private static readonly (int Before, int After)[] Spans =
        [(0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2), (2, 1), (1, 2), (3, 0), (0, 3), (2, 2), (0, 4), (4, 0)];

    private static readonly (int Before, int After)[] ShapeSpans = [(1, 1), (0, 2), (2, 0), (2, 2), (0, 4)];

    private readonly int[] bare = Array.ConvertAll(word, Letters.Bare);

    public static int PerLetter => Spans.Length + ShapeSpans.Length + 6;

    /// <summary>The letter without its accents. Letters with the same one share what is learned about them.</summary>
    public int Family(int position) => At(position);

    public void Write(int position, Span<long> features)
    {
        var count = 0;
        foreach (var (before, after) in Spans)
        {
            var hash = (long)count;
            for (var i = position - before; i <= position + after; i++)
            {
                hash = Mix(hash, At(i));
            }

            features[count++] = hash;
        }

        foreach (var (before, after) in ShapeSpans)
        {
            var hash = Mix(count, At(position));
            for (var i = position - before; i <= position + after; i++)
            {
                hash = Mix(hash, Shape(At(i)));
            }

            features[count++] = hash;
        }

        var exact = Mix(-1, word[position]);
        features[count++] = exact;
        features[count++] = Mix(Mix(exact, 1), position > 0 ? word[position - 1] : Letters.Edge);
        features[count++] = Mix(Mix(exact, 2), position + 1 < word.Length ? word[position + 1] : Letters.Edge);
        features[count++] = Mix(Mix(Mix(-2, At(position)), Math.Min(position, 4)), Math.Min(word.Length - position, 5));
        features[count++] = Mix(Mix(Mix(-3, At(position)), At(word.Length - 2)), At(word.Length - 3));
        features[count] = Mix(Mix(Mix(-4, At(position)), At(0)), At(1));
    }

    private static long Mix(long hash, int value) => long.RotateLeft((hash + 1) * 0x2545F4914F6CDD1D, 29) ^ value;

    // Latin, Greek and Cyrillic vowels. In other scripts the shape says only where the word ends.
    private static int Shape(int letter) => letter == Letters.Edge ? 0
        : letter <= char.MaxValue && "aeiouyæøœıəαεηιουωаеиоуыэюяіє".Contains((char)letter) ? 1 : 2;

    private int At(int position) => (uint)position < bare.Length ? bare[position] : Letters.Edge;
}
