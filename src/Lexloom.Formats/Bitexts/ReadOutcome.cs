using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Puts a finished reading into words: its summary, or the reason why it gave nothing.</summary>
internal sealed class ReadOutcome(List<UnitSource> sources, LanguageChoice choice, UnitSelector selector,
    ReadReport report)
{
    private readonly List<string> found = [.. choice.Targets.Where((_, index) => selector.Served[index].Count > 0)];

    /// <summary>What was read and skipped, a sentence a line.</summary>
    public IEnumerable<string> Summary(bool isSourceAssumed)
    {
        yield return $"Read {What()} from {Where()}.";
        if (isSourceAssumed)
        {
            yield return "The source language is not stated, so English was assumed; --source names another.";
        }

        foreach (var (target, codes) in choice.Targets.Zip(selector.Served))
        {
            if (codes.Count(code => code.Contains('-')) > 1)
            {
                yield return $"{Wording.List(codes.Order(StringComparer.Ordinal))} were all read as {target}; "
                    + "--target can name just one.";
            }
        }

        if (report.Unconfirmed > 0)
        {
            yield return $"Marked as not yet confirmed: {Wording.Count(report.Unconfirmed, "pair")}, "
                + "which --confirmed leaves out.";
        }

        string[] languages = report.LacksLanguage ? [report.LanguagesFound()] : [];
        foreach (var line in report.Notes.Concat(report.LeftOut()).Concat(languages).Concat(report.PassedOver()))
        {
            yield return line;
        }
    }

    /// <summary>Fails if nothing was read, or nothing in a language that was asked for.</summary>
    /// <param name="name">What the user called the input.</param>
    public void EnsurePairs(string name, ReadOptions options)
    {
        var missing = (options.TargetLanguages is [] ? [] : choice.Targets).Except(found).ToList();
        var mayLack = !options.NeedsEveryTarget && (found.Count > 0 || !report.LacksLanguage);
        if ((missing.Count == 0 || mayLack) && selector.Pairs + selector.Untranslated > 0)
        {
            return;
        }

        var absent = report.Languages.Count > 0 && (report.LacksLanguage || sources.Count == 0 || found.Count > 0)
            ? missing.Prepend(choice.Source).Where(IsAbsent).ToList()
            : [];
        if (absent.Count > 0 || report.LacksLanguage)
        {
            var cause = absent.Count > 0
                ? $"No unit has {string.Join(" or ", absent)}."
                : $"No unit has text in both {choice.Source} and {missing.FirstOrDefault("another language")}.";
            var header = sources is [{ Format: "TSV" or "CSV" or "XLSX" }]
                ? " If the first row is data, put source and target above it."
                : "";
            throw new InputException(new(name), $"{cause} {report.LanguagesFound()}",
                $"Choose among them with --source and --target.{header}");
        }

        var why = report.Units > 0 ? report.LeftOut() : sources.Count > 0 ? ["It has no units."] : report.PassedOver();
        throw new InputException(new(name), string.Join(' ', why.Prepend("There are no translated pairs in it.")),
            "Give a file that holds translations, or a folder with the files of both languages.");
    }

    // A program's catalogs never name their source, so it cannot be said to be absent from them.
    private bool IsAbsent(string language) => language != LanguageCode.Unknown
        && (language != choice.Source || sources.Exists(source => !source.IsCatalog))
        && !report.Languages.Any(other => LanguageCode.Matches(other, language));

    private string What()
    {
        var count = selector.Concepts > 0 && sources.Exists(source => source.IsGlossary)
            ? Wording.Count(selector.Concepts, "concept")
            : Wording.Count(selector.Pairs, "pair");
        var isUnknown = found.Append(choice.Source).All(language => language == LanguageCode.Unknown);
        var pairs = isUnknown ? count : $"{count} {choice.Source} → {string.Join(", ", found)}";
        var terms = $"{Wording.Count(selector.Untranslated, "term")} with no translation";
        return selector.Untranslated == 0 ? pairs : selector.Pairs == 0 ? terms : $"{pairs}, and {terms},";
    }

    private string Where() => sources is [var only]
        ? $"{only.File.Name} ({only.Format})"
        : Wording.List(sources.CountBy(source => source.Format)
            .Select(kind => Wording.Count(kind.Value, $"{kind.Key} file")), 10);
}
