using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Review.Projects;

/// <summary>What the list shows of an entry, and what it searches, sorts and filters by.</summary>
/// <param name="Translations">Those that may be used, the best first.</param>
/// <param name="OtherText">Variants, synonyms, notes and definitions, for the search.</param>
internal sealed record EntrySummary(string Term, IReadOnlyList<string> Translations, TermStatus Status,
    double? Confidence, int Frequency, bool IsInconsistent, string OtherText)
{
    // A rarer translation is more often a slip of the aligner than a translator's choice.
    private const double LeastShareInUse = 0.1;

    public static EntrySummary Of(Entry entry)
    {
        var usable = entry.Senses.SelectMany(sense => sense.Translations)
            .Where(one => one.Term.Status is not (TermStatus.Rejected or TermStatus.Forbidden))
            .OrderByDescending(one => one.Term.Status).ToList();
        var isInconsistent = entry.Senses.Any(sense => sense.Translations
            .Where(one => one is { Evidence.Share: >= LeastShareInUse, Term.Status: not TermStatus.Rejected })
            .CountBy(one => one.Language).Any(language => language.Value > 1));
        var terms = entry.Senses.SelectMany(sense => GlossaryRows.Terms(entry, sense)).Append(entry.Source);
        var otherText = terms.SelectMany(term => term.Variants.Select(variant => variant.Text).Append(term.Text))
            .Concat(entry.Senses.SelectMany(sense => new[] { sense.Definition, sense.Note }).OfType<string>())
            .Distinct(StringComparer.OrdinalIgnoreCase);
        return new(entry.Source.Text, [.. usable.Select(one => one.Term.Text).Distinct()], Verdicts.StatusOf(entry),
            entry.Translations.Max(one => one.Confidence), entry.Frequency, isInconsistent,
            string.Join('\n', otherText));
    }
}
