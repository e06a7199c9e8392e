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
        var messages = strings.Where(one => one.Path is ["strings", _, "localizations", _, .., "stringUnit", "value"])
            .GroupBy(one => one.Path[1]);
        foreach (var message in messages)
        {
            var originals = message.Where(IsSource).DistinctBy(FormOf).ToDictionary(FormOf, one => one.Text);

            // A message with no text of its own in the source language is written as its key.
            originals.TryAdd("", message.Key);
            foreach (var form in message.GroupBy(FormOf).OrderBy(form => !originals.ContainsKey(form.Key)))
            {
                var original = originals.GetValueOrDefault(form.Key)
                    ?? originals.GetValueOrDefault(PluralKeys.General(form.Key));
                var translations = form.Where(one => !IsSource(one))
                    .Select(one => new Side(languages[one.Path[3]], one.Text));
                yield return new(new(file.Name, form.First().Line) { Id = message.Key },
                    [new(source, original ?? ""), .. translations])
                {
                    IsFurtherForm = original is not null && !originals.ContainsKey(form.Key),
                };
            }
        }

        bool IsSource((string[] Path, string, int) text) => languages[text.Path[3]] == source;

        // Between the language and "stringUnit" stands the plural form or the device, if the text varies.
        static string FormOf((string[] Path, string, int) text) => string.Join('/', text.Path[4..^2]);
    }
}
