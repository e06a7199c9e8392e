using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>The documents of one language.</summary>
internal sealed record Edition(string Language, List<Document> Documents);

/// <summary>Reads documents and sorts them by language: as the user says, or their names, or else their text.</summary>
internal sealed class Editions(PairingOptions options, ReadReport report, Job job)
{
    private string? AskedSource => options.Reading.SourceLanguage;

    private IReadOnlyList<string> AskedTargets => options.Reading.TargetLanguages;

    /// <summary>The original, then each translation.</summary>
    /// <param name="paths">What the user named. Of two that hold one language each, the first is the original.</param>
    public List<Edition> Find(IReadOnlyList<string> paths, IEnumerable<InputFile> documents)
    {
        var files = documents.DistinctBy(file => file.Name).ToList();
        var families = PathLanguage.Families(files, file => file.PlainName)
            .FindAll(family => family.DistinctBy(version => version.Language).Count() > 1);
        var named = families.SelectMany(family => family).Where(version => version.Language is not null)
            .ToDictionary(version => version.Item, version => version.Language!);
        var sides = files.GroupBy(file => paths.Where(path => Holds(path, file)).MaxBy(path => path.Length))
            .OrderBy(side => paths.ToList().IndexOf(side.Key!)).Select(side => side.ToList()).ToList();
        return sides is [var first, var second] && AskedTargets.Count < 2 && LanguagesOf(first).Count < 2 && LanguagesOf(second).Count < 2
            ? BySide(new(paths[0]), Read(first), Read(second), LanguagesOf(first).FirstOrDefault(), LanguagesOf(second).FirstOrDefault())
            : ByLanguage(new(Wording.List(paths, 3)), files, named);

        List<string> LanguagesOf(List<InputFile> side) => [.. side.Select(named.GetValueOrDefault).OfType<string>().Distinct()];
    }

    private static bool Holds(string path, InputFile file) => file.Name == (path == "-" ? InputFiles.StandardInput : path)
        || (file.Name.StartsWith(path, StringComparison.Ordinal) && (path[^1] is '/' or '\\' || file.Name[path.Length] is '/' or '\\'));

    private static bool Is(string? language, string? asked) =>
        language is not null && asked is not null && LanguageCode.Matches(language, asked);

    private static IEnumerable<string> Texts(IEnumerable<Document> documents) =>
        documents.SelectMany(document => document.Blocks).Select(block => block.Text);

    private List<Edition> BySide(Place place, List<Document> first, List<Document> second, string? firstName, string? secondName)
    {
        if (first.Count == 0 || second.Count == 0)
        {
            throw new InputException(place, $"No text was found in the {(first.Count == 0 ? "first" : "second")} input.",
                $"Give files of {DocumentReader.Formats}.");
        }

        var (one, other) = (firstName ?? Detect(first, second), secondName ?? Detect(second, first));
        var askedTarget = AskedTargets is [var only] ? only : null;
        var fitsReversed = (AskedSource ?? askedTarget) is not null && (AskedSource is null || Is(other, AskedSource))
            && (askedTarget is null || Is(one, askedTarget));

        // Beads number the lines of the files in the order given.
        if (fitsReversed && !Is(one, AskedSource) && !Is(other, askedTarget) && !options.IsSplit)
        {
            report.Notes.Add("The second input is in the source language, so it was taken as the original.");
            (first, second, one, other, firstName, secondName) = (second, first, other, one, secondName, firstName);
        }

        var source = AskedSource ?? one ?? LanguageCode.Unknown;
        var target = askedTarget ?? (other is null || other == source ? LanguageCode.Unknown : other);
        NoteLanguage("original", "--source", AskedSource, firstName, source);
        NoteLanguage("translation", "--target", askedTarget, secondName, target);
        return [new(source, first), new(target, second)];

        // What both sides have word for word was left untranslated, and says nothing of the translation's language.
        static string? Detect(List<Document> side, List<Document> otherSide) =>
            LanguageDetector.Detect(Texts(side).Except(Texts(otherSide)).ToList()) ?? LanguageDetector.Detect(Texts(side).ToList());
    }

    private void NoteLanguage(string side, string option, string? asked, string? named, string language)
    {
        if (asked is null)
        {
            report.Notes.Add(language == LanguageCode.Unknown
                ? $"The language of the {side} could not be told; {option} names it."
                : $"The {side} is {ReadReport.Describe(language)}, by its {(named is null ? "text" : "path")}; {option} names another.");
        }
    }

    private List<Edition> ByLanguage(Place place, List<InputFile> files, Dictionary<InputFile, string> named)
    {
        var unwanted = files.FindAll(file => named.TryGetValue(file, out var language) && AskedTargets.Count > 0
            && AskedSource is not null && !AskedTargets.Append(AskedSource).Any(asked => Is(language, asked)));
        unwanted.ForEach(file => report.PassOver(file, "in other languages"));
        var byName = named.ToDictionary(file => file.Key.Name, file => file.Value);
        var codes = named.Values.Distinct().ToList();
        var editions = Read([.. files.Except(unwanted)])
            .GroupBy(document => byName.GetValueOrDefault(document.Name) ?? Detect(document))
            .Select(group => new Edition(group.Key, [.. group])).ToList();
        var found = Wording.List(editions.Select(edition => edition.Language).Union(codes).Except([LanguageCode.Unknown]), 30);
        var others = editions.FindAll(edition => edition.Language != LanguageCode.Unknown
            && !AskedTargets.Any(asked => Is(edition.Language, asked)));

        // Files that the user listed come in the order meant. In a folder, the original is the one with no code.
        var source = AskedSource is not null ? Asked(AskedSource)
            : !files[0].WasFound ? others.FirstOrDefault()
            : others.Find(edition => !codes.Contains(edition.Language) && codes.Count > 0 && edition.Documents.Count >= others.Max(one => one.Documents.Count))
                ?? others.Find(edition => Is(edition.Language, "en")) ?? others.FirstOrDefault();
        var targets = AskedTargets.Count > 0 ? [.. AskedTargets.Select(Asked)]
            : others.FindAll(edition => edition.Documents != source?.Documents);
        if (source is null || targets.Count == 0)
        {
            throw new InputException(place, files.Count == 1 ? "This is one document, with no translation."
                : $"No documents in two languages were found{(found.Length > 0 ? $", only in {found}" : "")}.",
                "Name an original and its translation, or a folder of each. For the terms of one language, use 'lexloom terms'.");
        }

        var used = targets.Prepend(source).SelectMany(edition => edition.Documents).Select(document => document.Name).ToHashSet();
        var left = editions.SelectMany(edition => edition.Documents).Select(document => document.Name).Except(used).ToHashSet();
        files.FindAll(file => left.Contains(file.Name)).ForEach(file => report.PassOver(file, "in other or unknown languages"));
        NoteLanguage("original", "--source", AskedSource, codes.Find(code => code == source.Language), source.Language);
        return [source, .. targets];

        // A document with no code in its name joins those that have one: "en" joins "en-US".
        string Detect(Document document) => LanguageDetector.Detect(Texts([document]).ToList()) is { } language
            ? codes.Find(code => Is(code, language)) ?? language
            : LanguageCode.Unknown;

        Edition Asked(string language) =>
            (editions.Find(edition => edition.Language == language) ?? editions.Find(edition => Is(edition.Language, language))) is { } edition
                ? edition with { Language = language }
                : throw new InputException(place, $"No document is in {language}. Languages found: {(found.Length > 0 ? found : "none")}.",
                    "Choose among them with --source and --target, or name a folder for each language.");
    }

    private List<Document> Read(List<InputFile> files)
    {
        var documents = new List<Document>();
        foreach (var (index, file) in files.Index())
        {
            job.Report("Reading documents", (double)index / files.Count);
            report.Attempt(file, () =>
            {
                var document = options.IsSplit ? DocumentReader.ReadSplit(file) : DocumentReader.Read(file, options.QuotesCode);
                if (document.Blocks.Count > 0)
                {
                    documents.Add(document);
                }
                else
                {
                    report.PassOver(file.WasFound ? file : throw new InputException(new(file.Name), "No text was found in it.",
                        "Check that this is the right file. Code, pictures and navigation are not read."), "with no text");
                }
            });
            file.Forget();
        }

        job.Report("Reading documents", 1);
        return documents;
    }
}
