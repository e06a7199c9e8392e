namespace Lexloom.Alignment.Words;

/// <summary>
/// A part of each word under which links are counted, so that inflected and derived forms share them.
/// </summary>
/// <param name="Letters">How many letters are kept: from the start, or from the end if it is negative.</param>
/// <param name="Weight">Its say in the mean over all cuts. The weights add up to 1.</param>
internal readonly record struct Cut(int Letters, float Weight)
{
    /// <summary>
    /// Short cuts generalise in a small corpus, long ones tell words apart, and endings carry grammar.
    /// </summary>
    public static readonly Cut[] All = [new(4, 0.25f), new(6, 0.25f), new(3, 0.25f), new(2, 0.125f), new(-2, 0.125f)];

    /// <summary>The cut that stands for the word where only one is used.</summary>
    public const int Main = 0;

    public ReadOnlySpan<char> Of(string word)
    {
        // A Chinese, Japanese or Korean character is a syllable, and worth two letters.
        var length = word is [>= '\u2E80' and <= '\uD7FF', ..] ? (Math.Abs(Letters) + 1) / 2 : Math.Abs(Letters);
        return word.Length <= length ? word : Letters > 0 ? word.AsSpan(0, length) : word.AsSpan(^length);
    }
}
