using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>The documents of one language.</summary>
internal sealed record Edition(string Language, List<Document> Documents);

/// <summary>Sorts documents by language: as the user says, or their names, or else their text.</summary>
internal sealed class Editions(PairingOptions options, ReadReport report, Job job)
{
    private readonly DocumentLoader loader = new(options, report, job);

    private string? AskedSource => options.Reading.SourceLanguage;

    private IReadOnlyList<string> AskedTargets => options.Reading.TargetLanguages;

    /// <summary>The original, then each translation.</summary>
    /// <param name="paths">What the user named. Of two that hold one language each, the first is the original.</param>
    public List<Edition> Find(IReadOnlyList<string> paths, IEnumerable<InputFile> documents)
    {
        var files = loader.WithoutCopies([.. documents.DistinctBy(file => file.Name)]);
        var named = PathLanguage.Families(files, file => file.PlainName)
            .Where(family => family.DistinctBy(version => version.Language).Count() > 1)
            .SelectMany(family => family).Where(version => version.Language is not null)
            .ToDictionary(version => version.Item.Name, version => version.Language!);

        // Where one folder lies inside the other, a file belongs to the inner one.
        var owners = files.ToLookup(file => paths.Where(path => Holds(path, file)).MaxBy(path => path.Length));
        var place = new Place(Wording.List(paths, 3));
        if (paths.Count != 2 || paths[0] == paths[1] || AskedTargets.Count > 1)
        {
            return ByLanguage(place, files, named);
        }

        List<InputFile> first = [.. owners[paths[0]]], second = [.. owners[paths[1]]];
        return (LanguagesOf(first), LanguagesOf(second)) is ({ Count: < 2 } one, { Count: < 2 } other)
            ? BySide(ReadSide(paths[0], first), ReadSide(paths[1], second), one.FirstOrDefault(),
                other.FirstOrDefault())
            : ByLanguage(place, files, named);

        List<string> LanguagesOf(List<InputFile> side) =>
            [.. side.Select(file => named.GetValueOrDefault(file.Name)).OfType<string>().Distinct()];

        List<Document> ReadSide(string path, List<InputFile> side) => loader.Read(side) is { Count: > 0 } read
            ? read
            : throw new InputException(new(path), "No document with text was found here.",
                $"Give an original and its translation as {DocumentReader.Formats}.");
    }

    private static bool Holds(string path, InputFile file) => path == "-"
        ? file.Name.StartsWith(InputFiles.StandardInput, StringComparison.Ordinal)
        : file.Name.StartsWith(path, StringComparison.Ordinal)
            && (path[^1] is '/' or '\\' || file.Name.AsSpan(path.Length) is [] or ['/' or '\\', ..]);

    private static bool Is(string? language, string? asked) =>
        language is not null && asked is not null && LanguageCode.Matches(language, asked);

    private static IEnumerable<string> Texts(IEnumerable<Document> documents) =>
        documents.SelectMany(document => document.Blocks).Select(block => block.Text);

    // Translations get a code in their names, and the original often does not.
    private static Edition? LikelyOriginal(List<Edition> editions, List<string> codes) =>
        editions.Find(edition => codes.Count > 0 && !codes.Contains(edition.Language)
            && editions.TrueForAll(other => other.Documents.Count <= edition.Documents.Count))
        ?? editions.Find(edition => Is(edition.Language, "en")) ?? editions.FirstOrDefault();

    /// <summary>For two inputs of one language each, which their paths may name.</summary>
    private List<Edition> BySide(List<Document> first, List<Document> second, string? firstName, string? secondName)
    {
        var (one, other) = (firstName ?? Detect(first, second), secondName ?? Detect(second, first));
        var askedTarget = AskedTargets is [var only] ? only : null;
        var fitsReversed = (AskedSource ?? askedTarget) is not null && (AskedSource is null || Is(other, AskedSource))
            && (askedTarget is null || Is(one, askedTarget));

        // Beads number the lines of the files in the order given.
        if (fitsReversed && !Is(one, AskedSource) && !Is(other, askedTarget) && !options.IsSplit)
        {
            report.Notes.Add("The second input is in the source language, so it was taken as the original.");
            (first, second) = (second, first);
            (one, other) = (other, one);
            (firstName, secondName) = (secondName, firstName);
        }

        var source = AskedSource ?? one ?? LanguageCode.Unknown;
        var target = askedTarget ?? (other is null || other == source ? LanguageCode.Unknown : other);
        NoteLanguage("original", "--source", AskedSource, firstName, source);
        NoteLanguage("translation", "--target", askedTarget, secondName, target);
        return [new(source, first), new(target, second)];

        // What both sides have word for word was left untranslated, and says nothing of the translation's language.
        static string? Detect(List<Document> side, List<Document> otherSide) =>
            LanguageDetector.Detect(Texts(side).Except(Texts(otherSide)).ToList())
            ?? LanguageDetector.Detect(Texts(side).ToList());
    }

    private void NoteLanguage(string side, string option, string? asked, string? named, string language)
    {
        if (asked is null)
        {
            report.Notes.Add(language == LanguageCode.Unknown
                ? $"The language of the {side} could not be told; {option} names it."
                : $"The {side} is {ReadReport.Describe(language)}, by its {(named is null ? "text" : "path")}; "
                    + $"{option} names another.");
        }
    }

    /// <summary>For files of any number of languages, in any order.</summary>
    /// <param name="named">The language in each path that has one.</param>
    private List<Edition> ByLanguage(Place place, List<InputFile> files, Dictionary<string, string> named)
    {
        var codes = named.Values.Distinct().ToList();
        var wanted = files.FindAll(file => !named.TryGetValue(file.Name, out var code) || MayBeWanted(code));
        var editions = loader.Read(wanted)
            .GroupBy(document => named.GetValueOrDefault(document.Name) ?? Detect(document))
            .Select(group => new Edition(group.Key, [.. group])).ToList();
        var known = editions.FindAll(edition => edition.Language != LanguageCode.Unknown);
        var found = known.Count + codes.Count == 0
            ? "none"
            : Wording.List(known.Select(one => one.Language).Union(codes), 30);
        var open = known.FindAll(edition => !AskedTargets.Any(asked => Is(edition.Language, asked)));

        // Files that the user listed come in the order meant.
        var source = AskedSource is not null ? Asked(AskedSource)
            : files is [{ WasFound: true }, ..] ? LikelyOriginal(open, codes)
            : open.FirstOrDefault();
        var targets = AskedTargets.Count > 0
            ? [.. AskedTargets.Select(Asked)]
            : open.FindAll(edition => edition.Documents != source?.Documents);
        if (source is null || targets.Count == 0)
        {
            throw new InputException(place,
                files.Count == 1 ? "This is one document, with no translation."
                    : $"There are no documents in two languages here. Languages found: {found}.",
                "Name an original and its translation, or a folder of each. For one language, use 'lexloom terms'.");
        }

        var used = targets.Prepend(source).Select(edition => edition.Documents).ToList();
        var unused = editions.Where(edition => !used.Contains(edition.Documents))
            .SelectMany(edition => edition.Documents, (_, document) => document.Name).ToHashSet();
        unused.UnionWith(files.Except(wanted).Select(file => file.Name));
        files.FindAll(file => unused.Contains(file.Name))
            .ForEach(file => report.PassOver(file, "in other or unknown languages"));
        NoteLanguage("original", "--source", AskedSource, codes.Find(code => code == source.Language), source.Language);
        return [source, .. targets];

        // A document with no code in its name joins those that have one: "en" joins "en-US".
        string Detect(Document document) => LanguageDetector.Detect(Texts([document]).ToList()) is { } language
            ? codes.Find(code => Is(code, language)) ?? language
            : LanguageCode.Unknown;

        Edition Asked(string language) =>
            (known.Find(one => one.Language == language) ?? known.Find(one => Is(one.Language, language)))
                is { } edition
                ? edition with { Language = language }
                : throw new InputException(place, $"No document is in {language}. Languages found: {found}.",
                    "Choose among them with --source and --target, or name a folder for each language.");
    }

    private bool MayBeWanted(string language) => AskedSource is null || AskedTargets.Count == 0
        || AskedTargets.Append(AskedSource).Any(asked => Is(language, asked));
}
