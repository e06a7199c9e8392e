using System.Runtime.CompilerServices;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>What the letters of a form suggest that it is.</summary>
internal enum Shape : byte
{
    Plain,

    /// <summary><c>Wuhan</c>.</summary>
    Capital,

    /// <summary><c>SDK</c>, <c>COVID-19</c>, <c>kWh</c>.</summary>
    Acronym,

    /// <summary>
    /// <c>AddHandler</c>, <c>expr1</c>, <c>B12</c>, <c>λr</c>: a name in a program, a sheet or a formula.
    /// </summary>
    Identifier,
}

internal static class Shapes
{
    /// <param name="isLatinText">
    /// In text of another script, a Latin word that is no acronym is quoted from a program.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Shape Of(string form, bool isLatinText)
    {
        var (upper, lower, digits, humps, ascii, greek) = (0, 0, 0, 0, 0, 0);
        for (var i = 0; i < form.Length; i++)
        {
            upper += char.IsUpper(form[i]) ? 1 : 0;
            lower += char.IsLower(form[i]) ? 1 : 0;
            digits += char.IsDigit(form[i]) ? 1 : 0;
            humps += i > 1 && char.IsUpper(form[i]) && char.IsLower(form[i - 1]) && char.IsLower(form[i - 2]) ? 1 : 0;
            ascii += char.IsAsciiLetter(form[i]) ? 1 : 0;
            greek += form[i] is >= '\u0370' and <= '\u03FF' ? 1 : 0;
        }

        var isJoined = form.Contains('-');
        var isNumbered = digits > 0 && (form.Contains('.') || (!isJoined && (upper < 2 || lower > upper)));
        var isSymbol = (greek > 0 && ascii > 0 && !isJoined)
            || (form.Length <= 2 && lower > 0 && Scripts.Of(form[0]) == Script.Spaced);
        if (humps > 0 || isNumbered || isSymbol || (!isLatinText && ascii == form.Length && upper < 2))
        {
            return Shape.Identifier;
        }

        return upper == 0 ? Shape.Plain
            : upper >= 2 && upper >= lower ? Shape.Acronym
            : char.IsUpper(form[0]) ? Shape.Capital
            : form.Length <= 3 ? Shape.Acronym : Shape.Plain;
    }
}
