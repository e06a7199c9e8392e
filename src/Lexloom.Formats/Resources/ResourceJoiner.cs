using Lexloom.Formats.Bitexts;
using Lexloom.Languages;

namespace Lexloom.Formats.Resources;

/// <summary>Joins by key the files that hold the same messages in different languages.</summary>
internal static class ResourceJoiner
{
    /// <returns>A source for each translated file, joined with its original.</returns>
    public static List<UnitSource> Join(List<ResourceFile> files, string? source, ReadReport report)
    {
        var families = PathLanguage.Families(files, file => file.File.PlainName);
        if (families.Count == 2 && files is [{ File.WasFound: false } one, { File.WasFound: false } other])
        {
            return [Join(one, PathLanguage.Of(one.File.PlainName), new(() => Read(one)), other,
                PathLanguage.Of(other.File.PlainName))];
        }

        // The file that names no language is taken for the source, unless the source is one of the translations.
        var isTranslation = source is not null && LanguageCode.Primary(source) != LanguageCode.English
            && families.Exists(family => family.Count > 1 && PathLanguage.IndexOf(family, source) >= 0);
        var sources = new List<UnitSource>();
        var assemblies = new HashSet<(string, long, string?)>();
        foreach (var family in families)
        {
            var index = isTranslation ? PathLanguage.IndexOf(family, source!)
                : family.FindIndex(file => file.Language is null) is >= 0 and var neutral ? neutral
                : PathLanguage.IndexOf(family, source ?? LanguageCode.English);
            if (index < 0 || family.Count == 1)
            {
                family.ForEach(file => PassOver(file.Item, family.Count == 1, report));
                continue;
            }

            var (language, original) = family[index];
            var originals = new Lazy<List<Resource>>(() => Read(original));
            foreach (var (target, translated) in family.Where(file => file.Item != original))
            {
                // A program's folder often holds the same library several times.
                if (translated.File is { WasFound: true, Extension: ".dll" } dll
                    && !assemblies.Add((Path.GetFileName(dll.Name), dll.Length, target)))
                {
                    report.PassOver(dll, "that repeat others");
                    continue;
                }

                sources.Add(Join(original, language, originals, translated, target ?? LanguageCode.English));
            }
        }

        return sources;
    }

    private static void PassOver(ResourceFile resource, bool isAlone, ReadReport report)
    {
        var (file, format) = resource;
        if (!file.WasFound)
        {
            throw new InputException(new(file.Name), $"A {format.Name} file holds one language, and "
                + (isAlone ? "no other language was given with it." : "none of those given is in the source language."),
                "Give the files of both languages or their folder, and name the source with --source.");
        }

        report.PassOver(file, isAlone ? ReadReport.OtherKind : ReadReport.NoSource);
    }

    // Where a key is repeated, programs show the last.
    private static List<Resource> Read(ResourceFile file) =>
        [.. file.Format.Read(file.File).GroupBy(resource => resource.Key, (_, same) => same.Last())];

    private static UnitSource Join(ResourceFile original, string? source, Lazy<List<Resource>> originals,
        ResourceFile translated, string? target)
    {
        return new(translated.File, original.Format.Name, Units()) { IsCatalog = true, Languages = [source, target] };

        IEnumerable<Unit> Units()
        {
            var translations = Read(translated).ToDictionary(resource => resource.Key);
            var furtherForms = translations.Keys.Except(originals.Value.Select(resource => resource.Key))
                .ToLookup(PluralKeys.General);
            foreach (var (general, text, _) in originals.Value)
            {
                foreach (var key in furtherForms[general].Prepend(general))
                {
                    translations.Remove(key, out var translation);
                    yield return new(new(translated.File.Name, translation.Line) { Id = key }, new(source, text),
                        new(target, translation.Text ?? ""))
                    {
                        Fault = translation.Text is null ? "being untranslated" : null,
                        IsFurtherForm = key != general,
                    };
                }
            }

            foreach (var _ in translations)
            {
                yield return new(new(translated.File.Name)) { Fault = "having a key that the source lacks" };
            }
        }
    }
}
