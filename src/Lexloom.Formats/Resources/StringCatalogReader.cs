using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Resources;

/// <summary>Reads Xcode's string catalogs (.xcstrings), which hold every language in one JSON file.</summary>
internal static class StringCatalogReader
{
    public static IEnumerable<Unit> Read(InputFile file)
    {
        var (strings, languages) = (JsonResourceReader.Strings(file), new LanguageCache());
        var source = languages[strings.Find(one => one.Path is ["sourceLanguage"]).Text];

        // Between the language and "stringUnit" stands the plural form or the device, if the text varies.
        var messages = strings.Where(one => one.Path is ["strings", _, "localizations", _, .., "stringUnit", "value"])
            .GroupBy(one => (Key: one.Path[1], Form: string.Join('/', one.Path[4..^2])));
        foreach (var message in messages)
        {
            var sides = message.Select(one => new Side(languages[one.Path[3]], one.Text))
                .ToLookup(side => side.Language == source);

            // A message with no text of its own in the source language is written as its key.
            var original = sides[true]
                .FirstOrDefault(new Side(source, message.Key.Form.Length == 0 ? message.Key.Key : ""));
            yield return new(new(file.Name, message.First().Line) { Id = message.Key.Key },
                [original, .. sides[false]]);
        }
    }
}
