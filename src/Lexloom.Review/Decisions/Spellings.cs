using Lexloom.Glossaries;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Review.Decisions;

/// <summary>What becomes of a term's variants when a person respells, merges or splits it.</summary>
internal static class Spellings
{
    private const int MostLettersInTerm = 200;

    /// <summary>What a person typed or selected, as a term: composed, on one line, with single spaces.</summary>
    public static string Tidy(string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)) switch
        {
            "" => throw new RefusalException("A term cannot be empty."),
            { Length: > MostLettersInTerm } =>
                throw new RefusalException($"A term can have at most {MostLettersInTerm} characters."),
            var term => term.NormalizeSafely(System.Text.NormalizationForm.FormC),
        };

    /// <summary>Another form of the same term keeps its variants. Those of other words would be wrong.</summary>
    public static Term Respell(Term term, string text)
    {
        var isSameTerm = Letters(term.Text) == Letters(text) || term.Variants.Any(variant => variant.Text == text);
        var respelled = term with { Text = text, Variants = [] };
        return isSameTerm ? Merge(respelled, term, 0) : respelled;
    }

    /// <param name="count">How often the other term occurs, its variants included.</param>
    public static Term Merge(Term term, Term other, int count) => term with
    {
        Variants =
        [
            .. term.Variants
                .Append(VariantOf(term, other.Text, Math.Max(0, count - other.Variants.Sum(one => one.Count))))
                .Concat(other.Variants).Where(variant => variant.Text != term.Text).DistinctBy(variant => variant.Text),
        ],
    };

    public static Term Without(Term term, string variant) =>
        term with { Variants = [.. term.Variants.Where(one => one.Text != variant)] };

    /// <summary>With no tagged text at hand, the kind is told from the letters alone.</summary>
    public static Variant VariantOf(Term term, string text, int count) => new(text, (term.Text, text) switch
    {
        var (own, other) when Folding.Case(own) == Folding.Case(other) => VariantKind.Case,
        var (own, other) when Letters(own) == Letters(other) => VariantKind.Spelling,
        var (own, other) when own.All(char.IsUpper) || other.All(char.IsUpper) => VariantKind.Acronym,
        var (own, other) when own.Count(' ') == other.Count(' ') => VariantKind.Inflection,
        _ => VariantKind.Permutation,
    }, count);

    private static string Letters(string text) =>
        string.Concat(Folding.CaseAndAccents(text).Where(char.IsLetterOrDigit));
}
