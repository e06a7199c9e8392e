using System.Text;
using static Lexloom.Text.NormalizationTable;

namespace Lexloom.Text;

/// <summary>The normalisation forms of Unicode Standard Annex 15.</summary>
/// <remarks><see cref="string.Normalize()"/> is no use here: it asks the machine's ICU library, whose version varies,
/// and in a process without one, such as the tool, it leaves text as it is.</remarks>
internal static class Normalization
{
    /// <summary>The text in a normalisation form. Half of a surrogate pair stays as it is.</summary>
    public static string NormalizeSafely(this string text, NormalizationForm form)
    {
        if (IsSurely(text, form))
        {
            return text;
        }

        var splits = form is NormalizationForm.FormKC or NormalizationForm.FormKD
            ? Traits.Canonical | Traits.Compatible
            : Traits.Canonical;
        var codes = new List<int>(text.Length + 4);
        for (var i = 0; i < text.Length; i++)
        {
            Decompose(char.IsSurrogatePair(text, i) ? char.ConvertToUtf32(text, i++) : text[i], splits, codes);
        }

        OrderMarks(codes);
        if (form is NormalizationForm.FormC or NormalizationForm.FormKC)
        {
            Compose(codes);
        }

        var result = new StringBuilder(codes.Count);
        foreach (var code in codes)
        {
            _ = code <= char.MaxValue ? result.Append((char)code) : result.Append(char.ConvertFromUtf32(code));
        }

        return result.ToString();
    }

    // Most text is in the form already, and Latin text can be seen to be so without reading the table.
    private static bool IsSurely(string text, NormalizationForm form)
    {
        var (firstInDoubt, doubtful) = form switch
        {
            NormalizationForm.FormC => ('\u0300', Traits.Mark | Traits.Joins | Traits.Excluded),
            NormalizationForm.FormD => ('\u00C0', Traits.Mark | Traits.Canonical),
            _ => ('\u00A0', ~Traits.None),
        };
        foreach (var character in text)
        {
            if (character >= firstInDoubt && (char.IsSurrogate(character) || (TraitsOf(character) & doubtful) != 0))
            {
                return false;
            }
        }

        return true;
    }

    private static void Decompose(int code, Traits splits, List<int> codes)
    {
        if ((TraitsOf(code) & splits) == 0)
        {
            codes.Add(code);
            return;
        }

        foreach (var part in PartsOf(code))
        {
            Decompose(part, splits, codes);
        }
    }

    // Each run of marks is sorted by class, and marks of one class keep their order.
    private static void OrderMarks(List<int> codes)
    {
        for (int start = 0, end; start < codes.Count; start = end + 1)
        {
            var isSorted = true;
            for (end = start; end < codes.Count && ClassOf(codes[end]) > 0; end++)
            {
                isSorted &= end == start || ClassOf(codes[end - 1]) <= ClassOf(codes[end]);
            }

            if (!isSorted)
            {
                var at = start;
                foreach (var mark in codes[start..end].OrderBy(ClassOf))
                {
                    codes[at++] = mark;
                }
            }
        }
    }

    // A character joins the last one of class 0, unless one of its own class or higher stands between them.
    private static void Compose(List<int> codes)
    {
        var (kept, starter) = (0, -1);
        for (var i = 0; i < codes.Count; i++)
        {
            var code = codes[i];
            if (starter >= 0 && (TraitsOf(code) & Traits.Joins) != 0
                && (kept == starter + 1 || ClassOf(codes[kept - 1]) < ClassOf(code))
                && CompositeOf(codes[starter], code) is > 0 and var composite)
            {
                codes[starter] = composite;
                continue;
            }

            starter = ClassOf(code) == 0 ? kept : starter;
            codes[kept++] = code;
        }

        codes.RemoveRange(kept, codes.Count - kept);
    }
}
