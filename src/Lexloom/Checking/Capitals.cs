using Lexloom.Glossaries;

namespace Lexloom.Checking;

/// <summary>When capitals decide whether a text has a term.</summary>
internal static class Capitals
{
    private const int LongestAcronym = 4;

    /// <summary>Whether a form has a term's capitals. Any word may start a sentence, and so take one more.</summary>
    public static bool Agree(string term, string form)
    {
        // A compound may have the term anywhere, and inflection may change its end.
        var start = Math.Max(0, form.IndexOf(term, StringComparison.OrdinalIgnoreCase));
        var isLower = !term.Any(char.IsUpper);
        return term.Zip(form[start..]).Skip(isLower ? 1 : 0)
            .TakeWhile(pair => char.ToLowerInvariant(pair.First) == char.ToLowerInvariant(pair.Second))
            .All(pair => pair.First == pair.Second);
    }

    /// <summary>Whether source text can be the term: "it" is never "IT", nor "word" the name "Word".</summary>
    public static bool Allow(Term term, string text) =>
        term.IsCaseSensitive || (term.Text.Length <= LongestAcronym && AreAll(term.Text))
            ? Agree(term.Text, text)
            : term.IsNeverTranslated ? !char.IsUpper(term.Text[0]) || text.Any(char.IsUpper)
            : !IsCamelCase(text) || text.StartsWith(term.Text, StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a form joins a name to another word at a capital, as "GitHub" and "OpenGL" do.</summary>
    public static bool MakeAnotherName(string name, string form)
    {
        var start = form.IndexOf(name, StringComparison.OrdinalIgnoreCase);
        return start >= 0 && (IsJoint(start) || IsJoint(start + name.Length));

        // A prefix may stand in lower case before a name, but then has no capital itself: "kwiLinux".
        bool IsJoint(int at) => at > 0 && at < form.Length && char.IsUpper(form[at]) && char.IsLetter(form[at - 1])
            && (at > start || char.IsUpper(form[0])) && form.Any(char.IsLower);
    }

    public static bool AreAll(string text) => text.Count(char.IsUpper) > 1 && !text.Any(char.IsLower);

    // "StartDate" is an identifier, and no spelling of "start date".
    private static bool IsCamelCase(string text) =>
        text.AsSpan(1).ContainsAnyInRange('A', 'Z') && text.Zip(text.Skip(1))
            .Any(pair => char.IsLower(pair.First) && char.IsUpper(pair.Second));
}
