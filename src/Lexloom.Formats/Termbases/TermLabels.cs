using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Termbases;

/// <summary>The words that files use for a term's status and part of speech.</summary>
internal static class TermLabels
{
    /// <summary>The term with the status that a label names; null if the label is not known.</summary>
    public static Term? WithStatus(Term term, string label) =>
        Key(label).Replace("admnsts", "").Replace("term", "") switch
        {
            "" or "proposed" or "new" or "candidate" or "draft" or "pending" or "provisional" or "unprocessed" => term,
            "preferred" or "recommended" or "standardized" or "legal" or "regulated" =>
                term with { Status = TermStatus.Preferred },
            "accepted" or "admitted" or "approved" or "allowed" or "permitted" or "confirmed" or "validated" or "ok" =>
                term with { Status = TermStatus.Accepted },
            "forbidden" or "deprecated" or "notrecommended" or "donotuse" or "prohibited" or "banned" or "non" =>
                term with { Status = TermStatus.Forbidden },
            "superseded" or "obsolete" => term with { Status = TermStatus.Forbidden, IsSuperseded = true },
            "rejected" => term with { Status = TermStatus.Rejected },
            _ => null,
        };

    /// <summary>Null for a term that nobody has decided on.</summary>
    public static string? StatusOf(Term term) => term switch
    {
        { Status: TermStatus.Proposed } => null,
        { Status: TermStatus.Forbidden, IsSuperseded: true } => "superseded",
        _ => term.Status.ToString().ToLowerInvariant(),
    };

    public static PartOfSpeech ParsePartOfSpeech(string label) => Key(label) switch
    {
        "n" => PartOfSpeech.Noun,
        "v" => PartOfSpeech.Verb,
        "adj" => PartOfSpeech.Adjective,
        "adv" => PartOfSpeech.Adverb,
        "propn" => PartOfSpeech.ProperNoun,
        var name => Enum.TryParse<PartOfSpeech>(name, ignoreCase: true, out var known) ? known : PartOfSpeech.Unknown,
    };

    /// <summary>One of the values that TBX-Basic 2008 allows; null if the part of speech is not known.</summary>
    public static string? PartOfSpeechOf(Term term) => term.PartOfSpeech switch
    {
        PartOfSpeech.Unknown => null,
        PartOfSpeech.Noun => "noun",
        PartOfSpeech.Verb => "verb",
        PartOfSpeech.Adjective => "adjective",
        PartOfSpeech.Adverb => "adverb",
        PartOfSpeech.ProperNoun => "properNoun",
        _ => "other",
    };

    /// <summary>What a cell of a yes-or-no column says, as spreadsheets in several languages write it.</summary>
    public static bool? ParseFlag(string label) => label.Trim().ToLowerInvariant() switch
    {
        "yes" or "y" or "true" or "1" or "x" or "✓" or "✔" or "ja" or "wahr" or "oui" or "vrai" or "sí" or "si" or "sì"
            or "verdadero" or "vero" or "sim" or "waar" => true,
        "no" or "n" or "false" or "0" or "-" or "nein" or "falsch" or "non" or "faux" or "falso" or "não" or "nee"
            or "onwaar" => false,
        _ => null,
    };

    private static string Key(string label) => string.Concat(label.Where(char.IsLetter)).ToLowerInvariant();
}
