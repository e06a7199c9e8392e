using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Formats.Resources;
using Lexloom.Formats.Tables;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>Lets documents and their translations stand wherever a translation memory can.</summary>
internal static class DocumentSources
{
    // Longer texts hardly have the same number of lines by chance.
    private const int MostLinesAlikeByChance = 200;

    public static bool IsFormatted(InputFile file) =>
        DocumentReader.IsDocument(file) && !DocumentReader.IsPlainText(file);

    /// <summary>
    /// The files whose sentences have to be aligned. Plain text may instead be a table, or parallel line for line.
    /// </summary>
    public static List<InputFile> Among(IReadOnlyList<InputFile> files)
    {
        var formatted = files.Where(IsFormatted).ToHashSet();
        var texts = files.Where(IsText).ToList();
        var families = PathLanguage.Families(texts, file => file.PlainName)
            .FindAll(family => family.Count(version => version.Language is not null) > 1)
            .ConvertAll(family => family.ConvertAll(version => version.Item));
        var prose = texts.Where(file => PlainText.IsRunning(file)
            || Readable(() => DelimitedText.DelimiterOf(file) is null));
        if (families.Count > 0)
        {
            formatted.UnionWith(families.TrueForAll(IsLineParallel) ? [] : texts);
        }
        else if (formatted.Count > 0 || (texts.Count > 1 && prose.Count() == texts.Count))
        {
            formatted.UnionWith(prose);
        }

        return [.. files.Where(formatted.Contains)];
    }

    /// <summary>The aligned documents, with whatever else the files hold.</summary>
    /// <param name="documents">As <see cref="Among"/> gives them.</param>
    public static PairReader Open(IReadOnlyList<string> paths, IReadOnlyList<InputFile> files,
        List<InputFile> documents, ReadOptions options, Job job)
    {
        var (report, name) = (new ReadReport(), Wording.List(paths, 3));
        var sources = new SourceFinder(options.SourceLanguage, report).Find([.. files.Except(documents)]);

        if (sources.Count > 0 && !(paths.Count == 2 && AreTheTranslation(documents, sources)))
        {
            documents.FindAll(file => file.WasFound).ForEach(file => report.PassOver(file, ReadReport.OtherKind));
            documents = documents.FindAll(file => !file.WasFound);
        }
        else
        {
            sources.FindAll(source => source.File.WasFound)
                .ForEach(source => report.PassOver(source.File, "beside the documents"));
            sources.RemoveAll(source => source.File.WasFound);
        }

        if (documents.Count == 0)
        {
            return new(name, sources, options, report);
        }

        var editions = new Editions(new(options), report, job).Find(paths, documents);
        var aligned = DocumentPairs.Align(editions, new(options), report, job);
        var fileOf = documents.DistinctBy(file => file.Name).ToDictionary(file => file.Name);
        var reading = sources.Count > 0 ? options : options with
        {
            SourceLanguage = editions[0].Language,
            TargetLanguages = [.. aligned.Select(document => document.Language)],
            NeedsEveryTarget = false,
        };
        sources.AddRange(aligned.Select(one => UnitsOf(one, fileOf[one.Target.Name], editions[0].Language)));
        return new(name, sources, reading, report);
    }

    // A repository's manuals are not among its translations, but a stray table or index does not spoil two
    // editions of a book.
    private static bool AreTheTranslation(List<InputFile> documents, List<UnitSource> others) =>
        documents.Count > 2 * others.Count
        && (others.TrueForAll(source => source.Format is "CSV" or "TSV" or "XLSX")
            || PathLanguage.Families(documents, file => file.PlainName).Where(family => family.Count > 1)
                .Sum(family => family.Count) * 2 > documents.Count);

    private static UnitSource UnitsOf(AlignedDocument document, InputFile file, string sourceLanguage)
    {
        var (source, target) = (Stated(sourceLanguage), Stated(document.Language));
        return new(file, "aligned", Units()) { Languages = [source, target] };

        IEnumerable<Unit> Units()
        {
            foreach (var passage in document.Passages())
            {
                yield return new(passage.Place, new(source, passage.Source), new(target, passage.Target))
                {
                    Fault = passage.Fault(AlignedPassage.Likely),
                };
            }
        }

        static string? Stated(string language) => language == LanguageCode.Unknown ? null : language;
    }

    private static bool IsText(InputFile file) => DocumentReader.IsPlainText(file) && file.Length > 0 && Readable(() =>
    {
        var lines = file.HeadText().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var rows = lines.Count(line => line.Contains('\t') || line.Contains(DelimitedText.FastAlign));
        return ParallelLines.IsPlain(file) && rows * 2 < lines.Length;
    });

    // Named files with a segment on each line are meant to be parallel: if their counts differ, the user must hear of
    // it.
    private static bool IsLineParallel(List<InputFile> family) =>
        (!family[0].WasFound && !family.Exists(PlainText.IsRunning))
        || Readable(() => family.Select(file => file.ReadLines().Count()).Distinct().ToList() is [var count]
            && (count > MostLinesAlikeByChance || !family.TrueForAll(PlainText.IsWrapped)));

    // The fault is reported when the file is read in earnest.
    private static bool Readable(Func<bool> test)
    {
        try
        {
            return test();
        }
        catch (InputException)
        {
            return false;
        }
    }
}
