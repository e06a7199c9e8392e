using System.Text.RegularExpressions;
using Lexloom.Text;

namespace Lexloom.Evaluation;

/// <summary>The form under which a predicted term equals a gold one.</summary>
internal static partial class AnswerKey
{
    /// <summary>Ignores case, the kind of apostrophe or hyphen, and spacing. Accents count.</summary>
    public static string Of(string term)
    {
        // Full case folding, which .NET lacks, differs from lower case in these letters: Straße is STRASSE.
        var folded = Expanding().Replace(Folding.Case(term.Replace("İ", "i\u0307")), letter => letter.Value switch
        {
            "ß" => "ss",
            "`" => "'",
            _ => letter.Value.NormalizeSafely(System.Text.NormalizationForm.FormKC),
        });
        var spaced = string.Join(' ', folded.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return SpacedMark().Replace(spaced, "$1");
    }

    [GeneratedRegex("[ß`ſµϐϑϕϖϰϱϵ\uFB00-\uFB06]")]
    private static partial Regex Expanding();

    [GeneratedRegex(" ?(['-]) ?")]
    private static partial Regex SpacedMark();
}
