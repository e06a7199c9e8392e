using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>An entry of a PO or MO file.</summary>
/// <param name="Originals">The msgid, and the msgid_plural if there is one.</param>
internal sealed partial record GettextMessage(int Line, string? Context, string[] Originals, string[] Translations)
{
    public string? Fault { get; init; }

    /// <summary>
    /// The charset that a header names. Every charset that gettext allows writes the header in ASCII.
    /// </summary>
    public static Encoding? CharsetIn(string header) =>
        Charset().Match(header) is { Success: true } match ? TextEncodings.Declared(match.Groups[1].Value) : null;

    /// <summary>A unit for each message, and one for each form of its plural.</summary>
    public static IEnumerable<Unit> Units(InputFile file, IEnumerable<GettextMessage> messages)
    {
        var (source, target) = (default(string), PathLanguage.Of(file.PlainName));
        foreach (var message in messages)
        {
            if (message is { Originals: [""], Context: null, Translations: [var header, ..] })
            {
                source = Field(header, "X-Source-Language");

                // Headers often say "pt" in pt_BR.po.
                var declared = Field(header, "Language") ?? Field(header, "X-Poedit-Language");
                target = declared is null || (target is not null && LanguageCode.Primary(target) == declared)
                    ? target ?? Field(header, "Language-Team")
                    : declared;
                continue;
            }

            var place = new Place(file.Name, message.Line) { Id = message.Context };
            foreach (var (form, translation) in message.Translations.DefaultIfEmpty("").Index())
            {
                var original = message.Originals.ElementAtOrDefault(form) ?? message.Originals[^1];
                yield return new(place, new(source, original), new(target, translation))
                {
                    Fault = message.Fault,
                    IsFurtherForm = form >= message.Originals.Length,
                };
            }
        }
    }

    private static string? Field(string header, string name) => header.Split('\n')
        .Where(line => line.StartsWith($"{name}:", StringComparison.OrdinalIgnoreCase))
        .Select(line => LanguageCode.Parse(line[(name.Length + 1)..].Split('<')[0]))
        .FirstOrDefault();

    [GeneratedRegex(@"Content-Type:[^\n]*charset=\s*([\w-]+)", RegexOptions.IgnoreCase)]
    private static partial Regex Charset();
}
