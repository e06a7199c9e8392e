using System.Globalization;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Termbases;

/// <summary>Keeps in a note, for people and for reading back, what TBX-Basic has no field for.</summary>
internal static class TbxNote
{
    /// <summary>Starts the note that holds a concept id which XML does not allow, such as a bare number.</summary>
    public const string IdPrefix = "Lexloom: concept id ";

    private const string Prefix = "Lexloom: ";
    private const string SharePrefix = "Lexloom: share of uses ";
    private const string WordsPrefix = "Lexloom: context words ";
    private const string CaseSensitive = "case-sensitive";
    private const string NeverTranslated = "never translated";

    /// <summary>"Lexloom: case-sensitive; confidence 0.930; count 12", or null if there is nothing to say.</summary>
    public static string? Of(Translation translation)
    {
        string?[] facts =
        [
            translation.Term.IsCaseSensitive ? CaseSensitive : null,
            translation.Term.IsNeverTranslated ? NeverTranslated : null,
            translation.Confidence is { } confidence ? $"confidence {TsvWriter.Cell(confidence)}" : null,
            translation.Evidence is { Count: > 0 and var count } ? $"count {TsvWriter.Cell(count)}" : null,
        ];
        return string.Join("; ", facts.OfType<string>()) is { Length: > 0 } text ? Prefix + text : null;
    }

    public static string? ShareOf(Sense sense) => sense.Share is { } share ? SharePrefix + TsvWriter.Cell(share) : null;

    public static string? ContextWordsOf(Sense sense) =>
        sense.ContextWords.Count > 0 ? WordsPrefix + string.Join("; ", sense.ContextWords) : null;

    /// <summary>The sense with what a note says: its fact if it is one of ours, and otherwise its text.</summary>
    public static Sense Apply(Sense sense, string note)
    {
        return After(IdPrefix) is { } id ? sense with { Id = id }
            : After(WordsPrefix) is { } words ? sense with { ContextWords = Concept.Words(words) }
            : double.TryParse(After(SharePrefix), CultureInfo.InvariantCulture, out var share)
                ? sense with { Share = share }
                : sense with { Note = Concept.Join(sense.Note, note) };

        string? After(string prefix) =>
            note.StartsWith(prefix, StringComparison.Ordinal) ? note[prefix.Length..] : null;
    }

    /// <summary>
    /// The translation with what a note says: its facts if it is one of ours, and otherwise its text.
    /// </summary>
    public static Translation Apply(Translation translation, string note) => WithFacts(translation, note)
        ?? translation with { Term = translation.Term with { Note = Concept.Join(translation.Term.Note, note) } };

    /// <returns>Null unless the whole note is one that <see cref="Of"/> could have written.</returns>
    private static Translation? WithFacts(Translation translation, string note) =>
        note.StartsWith(Prefix, StringComparison.Ordinal)
            ? note[Prefix.Length..].Split("; ").Aggregate<string, Translation?>(translation, WithFact)
            : null;

    private static Translation? WithFact(Translation? translation, string fact) => fact.Split(' ') switch
    {
        _ when translation is null => null,
        _ when fact == CaseSensitive => translation with { Term = translation.Term with { IsCaseSensitive = true } },
        _ when fact == NeverTranslated =>
            translation with { Term = translation.Term with { IsNeverTranslated = true } },
        ["confidence", var text] when double.TryParse(text, CultureInfo.InvariantCulture, out var confidence) =>
            translation with { Confidence = confidence },
        ["count", var text] when int.TryParse(text, CultureInfo.InvariantCulture, out var count) =>
            translation with { Evidence = new() { Count = count } },
        _ => null,
    };
}
