using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Formats.Tables;
using Lexloom.Formats.Termbases;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Finds the translations among some files, and pairs the files that hold one language each.</summary>
/// <param name="sourceLanguage">Null if the user did not say.</param>
internal sealed class SourceFinder(string? sourceLanguage, ReadReport report)
{
    private readonly List<UnitSource> lastResort = [];
    private readonly List<ResourceFile> resources = [];
    private readonly List<InputFile> others = [];
    private List<UnitSource> sources = [];

    public List<UnitSource> Find(IReadOnlyList<InputFile> files)
    {
        if (files.FirstOrDefault(file => file is { WasFound: false, Length: 0 }) is { } empty)
        {
            throw TextFile.Empty(empty);
        }

        if (NamedAsParallelText(files) is { } parallel)
        {
            return [parallel];
        }

        var catalogs = files.Where(file => file.Extension == ".po").Select(file => file.PlainName[..^3]).ToHashSet();
        foreach (var file in files)
        {
            if (file is { WasFound: true, Extension: ".mo" or ".gmo" }
                && catalogs.Contains(Path.ChangeExtension(file.PlainName, null)))
            {
                report.PassOver(file, "compiled from a PO file that was read");
                continue;
            }

            report.Attempt(file, () => Sort(file));
            file.Forget();
        }

        sources = CatalogJoiner.Join(sources, sourceLanguage, report);
        sources.AddRange(ResourceJoiner.Join(resources, sourceLanguage, report));

        // In a repository, plain text, glossaries and tables with no header are seldom what is wanted. Alone in a
        // folder, they are.
        if (sources.Count == 0)
        {
            sources.AddRange([.. lastResort, .. FoundParallelText()]);
            lastResort.Clear();
        }

        lastResort.ForEach(one =>
            report.PassOver(one.File, one.IsGlossary ? "holding a glossary" : "with no header of languages"));
        others.ForEach(file => report.PassOver(file, ReadReport.OtherKind));
        var order = files.Index().ToDictionary(file => file.Item, file => file.Index);
        return [.. sources.OrderBy(source => order[source.File])];
    }

    private void Sort(InputFile file)
    {
        if (file.WasFound && !BitextFormats.MayHoldTranslations(file))
        {
            others.Add(file);
        }
        else if (file.Length == 0)
        {
            report.PassOver(file, "with no content");
        }
        else if (file is { WasFound: true, Extension: ".dll" or ".exe" or ".json" }
            && BitextFormats.Keyed(file) is { } byName)
        {
            resources.Add(new(file, byName));
        }
        else if (BitextFormats.Bilingual(file) is { } source)
        {
            (file.WasFound && source.IsGlossary ? lastResort : sources).Add(source);
        }
        else if (BitextFormats.Keyed(file) is { } format)
        {
            resources.Add(new(file, format));
        }
        else if (file is { WasFound: false, Extension: ".xls" or ".ods" or ".numbers" or ".sdltm" or ".sdltb" })
        {
            throw new InputException(new(file.Name), $"A {file.Extension} file cannot be read.",
                "Save a spreadsheet as .xlsx, and export a memory as TMX or a termbase as TBX.");
        }
        else if (!BitextFormats.MayBeTable(file))
        {
            others.Add(file.WasFound ? file : throw new InputException(new(file.Name),
                $"This XML, whose root is <{Xml.XmlHead.RootOf(file)}>, is of no known format.",
                    "Export it as TMX or XLIFF."));
        }
        else if (file.WasFound && !Archive.IsZip(file) && DelimitedText.DelimiterOf(file) is null)
        {
            others.Add(file);
        }
        else
        {
            AddTable(file);
        }
    }

    private void AddTable(InputFile file)
    {
        var tables = Table.Open(file);
        if (tables.SelectMany(one => one.UnknownHeaders).Distinct().ToList() is [_, ..] unknown && !file.WasFound)
        {
            report.Notes.Add(
                $"Passed over {Wording.Count(unknown.Count, "column")} of {file.Name}: {Wording.List(unknown)}.");
        }

        var table = new UnitSource(file, tables[0].Format, TableReader.Read(file, tables))
        {
            Concepts = SheetReader.Read(file, tables, sourceLanguage),
            IsGlossary = tables.Exists(one => new SheetLayout(one.Columns).IsGlossary),
        };
        (file.WasFound && !tables[0].HasHeader ? lastResort : sources).Add(table);
    }

    /// <summary>
    /// Two files such as <c>a.en.txt</c> and <c>a.nl.txt</c>, or <c>corpus.en</c> and <c>corpus.nl</c>.
    /// </summary>
    private static UnitSource? NamedAsParallelText(IReadOnlyList<InputFile> files) =>
        files is [{ WasFound: false } one, { WasFound: false } other]
        && PathLanguage.Families(files.Where(IsPlainText), file => file.PlainName) is [[({ } from, _), ({ } to, _)]]
            ? ParallelLines.Open(one, other, from, to)
            : null;

    private List<UnitSource> FoundParallelText()
    {
        var found = new List<UnitSource>();
        foreach (var family in PathLanguage.Families(others.Where(IsPlainText), file => file.PlainName))
        {
            var versions = family.FindAll(version => version.Language is not null);
            var index = versions.FindIndex(version =>
                LanguageCode.Matches(version.Language!, sourceLanguage ?? LanguageCode.English));
            if (index >= 0 && versions.Count > 1)
            {
                var (language, original) = versions[index];
                found.AddRange(versions.Where(version => version.Item != original)
                    .Select(version => ParallelLines.Open(original, version.Item, language, version.Language)));
                others.RemoveAll(file => versions.Exists(version => version.Item == file));
            }
        }

        return found;
    }

    private static bool IsPlainText(InputFile file) =>
        (file.Extension is ".txt"
            || (file.Extension is ['.', _, _] or ['.', _, _, '-' or '_', ..] && file.Extension is not (".ts" or ".mo")
            && LanguageCode.Recognize(file.Extension[1..]) is not null))
        && file.Length > 0 && !WordfastReader.Recognizes(file);
}
