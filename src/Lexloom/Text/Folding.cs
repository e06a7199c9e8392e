using System.Text;

namespace Lexloom.Text;

/// <summary>Keys under which spellings of one word compare equal. They are for comparing, never for showing.</summary>
internal static class Folding
{
    /// <summary>Lower case and composed, with one kind of apostrophe, hyphen and sigma.</summary>
    public static string Case(string text)
    {
        var lower = text.ToLowerInvariant();
        if (Ascii.IsValid(lower))
        {
            return lower;
        }

        return string.Create(lower.Length, lower, static (folded, original) =>
        {
            for (var i = 0; i < folded.Length; i++)
            {
                folded[i] = Case(original[i]);
            }
        }).NormalizeSafely(NormalizationForm.FormC);
    }

    /// <summary>One character of <see cref="Case(string)"/>.</summary>
    public static char Case(char character) => character switch
    {
        '’' or '‘' or 'ʼ' or '´' or '′' => '\'',
        '‐' or '‑' => '-',
        'ς' => 'σ',
        'İ' => 'i',
        _ => char.ToLowerInvariant(character),
    };

    /// <summary>As <see cref="Case(string)"/>, and without the accents of Latin, Greek and Cyrillic letters.</summary>
    /// <remarks>The marks of other scripts are vowels or voicing, and stay.</remarks>
    public static string CaseAndAccents(string text)
    {
        var lower = Case(text);
        if (Ascii.IsValid(lower))
        {
            return lower;
        }

        var bare = new StringBuilder(lower.Length);
        foreach (var letter in lower.NormalizeSafely(NormalizationForm.FormD))
        {
            if (letter is < '\u0300' or > '\u036F')
            {
                bare.Append(letter);
            }
        }

        return bare.ToString().NormalizeSafely(NormalizationForm.FormC);
    }
}
