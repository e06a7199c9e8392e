namespace Lexloom.Alignment.Kraif;

/// <summary>Kraif's index of resemblance: −ln of the chance that two words so alike are not translations.</summary>
/// <remarks>
/// The paper's "maximal substring" is read as the longest run of letters that both words hold unbroken.
/// </remarks>
internal static class CognateIndex
{
    private const int Shortest = 4;
    private const int ShortWord = 7;

    private const double SameNumber = 0.001;
    private const double SameWord = 0.028;
    private const double ShortWordsSharingFour = 0.280;
    private const double Unlike = 0.979;

    // By the length of the common substring, from 4 to 10 and more.
    private static readonly double[] BySubstring = [0.497, 0.290, 0.217, 0.125, 0.149, 0.101, 0.058];

    /// <param name="source">Without case or accents, as is <paramref name="target"/>.</param>
    public static double Of(string source, string target) => -Math.Log(ChanceOfNoTranslation(source, target));

    private static double ChanceOfNoTranslation(string source, string target)
    {
        if (source == target)
        {
            return char.IsDigit(source[0]) ? SameNumber : source.Length >= Shortest ? SameWord : Unlike;
        }

        var common = LongestCommonSubstring(source, target);
        return common < Shortest ? Unlike
            : source.Length < ShortWord && target.Length < ShortWord ? ShortWordsSharingFour
            : BySubstring[Math.Min(common - Shortest, BySubstring.Length - 1)];
    }

    // Lengths below the shortest that counts, and above the longest, are not told apart.
    private static int LongestCommonSubstring(ReadOnlySpan<char> source, ReadOnlySpan<char> target)
    {
        var (start, length) = (0, Shortest);
        while (start + length <= source.Length && length < Shortest + BySubstring.Length)
        {
            if (target.IndexOf(source.Slice(start, length)) >= 0)
            {
                length++;
            }
            else
            {
                start++;
            }
        }

        return length - 1;
    }
}
