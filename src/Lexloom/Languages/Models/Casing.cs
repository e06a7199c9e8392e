using System.Runtime.CompilerServices;

namespace Lexloom.Languages.Models;

/// <summary>How a token is capitalised, and whether its place explains that.</summary>
[Flags]
internal enum Casing : byte
{
    /// <summary>No letters that have case.</summary>
    None = 0,
    Lower = 1,
    Capital = 2,
    Upper = 3,

    /// <summary>PowerPoint, iPhone.</summary>
    Mixed = 4,

    /// <summary>It opens a sentence, a quotation or what follows a colon.</summary>
    Opening = 8,

    /// <summary>Its sentence is in Title Case or all in capitals.</summary>
    InTitle = 16,
}

internal static class Casings
{
    // "Save as Template" and "Insert from File" are titles.
    private const int LongestSmallWord = 4;

    public static Casing Of(ReadOnlySpan<char> form)
    {
        var (upper, lower, innerCapital) = (0, 0, false);
        for (var i = 0; i < form.Length; i++)
        {
            innerCapital |= i > 0 && char.IsUpper(form[i]) && char.IsLetter(form[i - 1]);
            upper += char.IsUpper(form[i]) ? 1 : 0;
            lower += char.IsLower(form[i]) ? 1 : 0;
        }

        return upper == 0 ? lower == 0 ? Casing.None : Casing.Lower
            : lower == 0 && upper > 1 ? Casing.Upper
            : innerCapital ? Casing.Mixed : Casing.Capital;
    }

    /// <summary>Adds to the casing of each word what its place in the sentence says.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MarkPlaces(ReadOnlySpan<WordProfile> words, Span<Casing> casings)
    {
        var (capitalised, isTitle) = (0, true);
        for (var i = 0; i < words.Length; i++)
        {
            capitalised += casings[i] is Casing.Capital or Casing.Upper or Casing.Mixed ? 1 : 0;
            isTitle &= casings[i] != Casing.Lower
                || (words[i].IsFunctionWord && words[i].Form.Length <= LongestSmallWord);
        }

        var opens = true;
        for (var i = 0; i < words.Length; i++)
        {
            if (casings[i] == Casing.None)
            {
                opens |= words[i].Form is ":" or "\"" or "•";
                continue;
            }

            casings[i] |= (opens ? Casing.Opening : 0) | (isTitle && capitalised > 1 ? Casing.InTitle : 0);
            opens = false;
        }
    }
}
