using System.Globalization;
using System.Text.RegularExpressions;
using Lexloom.Languages;

namespace Lexloom.Formats.Tables;

/// <summary>What a column says about a term, a pair or a concept.</summary>
internal enum Field
{
    Unknown, Term,
    Status, Forbidden, Preferred, NeverTranslated, Translatable, CaseSensitive, PartOfSpeech, Context, Variants, Info,
    Language, Confidence, Count, Share, Frequency,
    Id, Sense, SenseShare, ContextWords, Definition, Subject, Note,
}

internal enum Role { None, Source, Target }

/// <summary>What a header such as <c>French</c>, <c>Term [fr]</c> or <c>target 2 status</c> means.</summary>
/// <param name="Number">Which of its side's synonyms it is about, from 1.</param>
internal sealed partial record Column(Field Field, Role Role = Role.None, string? Language = null, int Number = 1)
{
    private static readonly Dictionary<string, Field> Fields = new (Field Field, string Names)[]
    {
        (Field.Term, "term|terms|text|word|segment|sentence|string|phrase|terme|termine|término|benennung|begriff"),
        (Field.Status, "status|term status|usage status|administrative status"),
        (Field.Forbidden, "forbidden|is forbidden|deprecated|do not use"),
        (Field.Preferred, "preferred"),
        (Field.NeverTranslated,
            "never translate|never translated|do not translate|dnt|untranslatable|non translatable"),
        (Field.Translatable, "translatable|concept translatable"),
        (Field.CaseSensitive, "case sensitive|casesensitive|case|match case"),
        (Field.PartOfSpeech, "part of speech|partofspeech|pos"),
        (Field.Context, "example|examples|context|term example|usage"),
        (Field.Variants, "variants"),
        (Field.Info, "term info"),
        (Field.Language, "language|lang|locale|language code"),
        (Field.Confidence, "confidence"),
        (Field.Count, "count"),
        (Field.Share, "share"),
        (Field.Frequency, "frequency"),
        (Field.Id, "concept|concept id|entry id|id|cid|key|string id"),
        (Field.Sense, "sense"),
        (Field.SenseShare, "sense share"),
        (Field.ContextWords, "context words"),
        (Field.Definition, "definition|def|description|concept definition|explanation|définition|definición"),
        (Field.Subject, "subject|subject field|domain|entry subject|entry domain|concept subject|domaine|fachgebiet"),
        (Field.Note, "note|notes|comment|comments|remark|remarks|entry note|concept note|kommentar|anmerkung"
            + "|bemerkung|commentaire|remarque|comentario|nota|notas|opmerking"),
    }.SelectMany(field => field.Names.Split('|'), (field, name) => (name, field.Field)).ToDictionary();

    public bool HasSide => Role != Role.None || Language is not null;

    /// <param name="expected">Languages that count as such even if their code is not a known one.</param>
    public static Column Parse(string header, IReadOnlyList<string> expected)
    {
        // "id" is also the code of Indonesian, which Header.Parse sorts out.
        var words = header.Length > 80 ? [] : Word().Matches(header.ToLowerInvariant()).Select(m => m.Value).ToArray();
        if (Fields.TryGetValue(string.Join(' ', words), out var whole))
        {
            return new(whole);
        }

        for (var length = words.Length - 1; length > 0; length--)
        {
            foreach (var (name, rest) in new[] { (words[..length], words[length..]),
                (words[^length..], words[..^length]) })
            {
                if (Fields.TryGetValue(string.Join(' ', name), out var field) && Side(rest, expected) is { } side)
                {
                    return side with { Field = field };
                }
            }
        }

        return Side(words, expected) ?? new(Field.Unknown);
    }

    private static Column? Side(string[] words, IReadOnlyList<string> expected)
    {
        if (words is [_, .., { Length: <= 2 } last] && int.TryParse(last, CultureInfo.InvariantCulture, out var number))
        {
            return Side(words[..^1], expected) is { } side ? side with { Number = number } : null;
        }

        var role = words.FirstOrDefault() switch
        {
            "source" or "src" or "original" or "msgid" or "quelle" or "ausgangstext" => Role.Source,
            "target" or "tgt" or "trg" or "translation" or "translated" or "msgstr" or "cible" or "traduction"
                or "ziel" or "zieltext" or "übersetzung" or "traducción" or "traduzione" => Role.Target,
            _ => Role.None,
        };
        var rest = role == Role.None ? words : words[1..];
        var language = LanguageOf(rest, expected);
        return language is not null || (role != Role.None && rest is []) ? new(Field.Term, role, language) : null;
    }

    // Besides a code or a name, both together: "German (de-DE)".
    private static string? LanguageOf(string[] words, IReadOnlyList<string> expected)
    {
        var text = string.Join('-', words);
        return LanguageCode.Recognize(text)
            ?? expected.FirstOrDefault(code => code.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? Enumerable.Range(1, Math.Max(0, words.Length - 1))
                .Select(cut => (Name: LanguageCode.Recognize(string.Join('-', words[..cut])),
                    Code: LanguageCode.Recognize(string.Join('-', words[cut..]))))
                .FirstOrDefault(both => both is ({ } name, { } code) && LanguageCode.Matches(name, code)).Code;
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();
}
