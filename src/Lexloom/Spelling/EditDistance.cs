namespace Lexloom.Spelling;

/// <summary>Levenshtein distance: the fewest insertions, deletions and substitutions between two words.</summary>
internal static class EditDistance
{
    private const int LongestOnStack = 128;

    public static int Between(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        var row = second.Length <= LongestOnStack ? stackalloc int[second.Length] : new int[second.Length];
        for (var j = 0; j < row.Length; j++)
        {
            row[j] = j + 1;
        }

        var left = second.Length;
        for (var i = 0; i < first.Length; i++)
        {
            var diagonal = i;
            left = i + 1;
            for (var j = 0; j < row.Length; j++)
            {
                var above = row[j];
                row[j] = left = Math.Min(Math.Min(above, left) + 1, diagonal + (first[i] == second[j] ? 0 : 1));
                diagonal = above;
            }
        }

        return left;
    }

    /// <summary>1 − distance / longer length: 1 for the same word, 0 for words with nothing in common.</summary>
    public static double Likeness(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        1 - (double)Between(first, second) / Math.Max(Math.Max(first.Length, second.Length), 1);
}
