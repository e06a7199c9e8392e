using Lexloom.Corpora;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>
/// Turns files of any format into pairs of the chosen languages, one at a time, and accounts for the rest.
/// </summary>
internal sealed class PairReader : IPairSource
{
    private const int UnitsSampled = 2000;

    private readonly string name;
    private readonly ReadOptions options;
    private readonly ReadReport report;
    private readonly List<(UnitSource Source, string?[][] Sample)> sources = [];
    private readonly LanguageChoice choice;
    private readonly UnitSelector selector;
    private readonly bool isSourceAssumed;

    /// <param name="name">What the user called the input, for messages.</param>
    public PairReader(string name, IEnumerable<UnitSource> found, ReadOptions options, ReadReport report)
    {
        (this.name, this.options, this.report) = (name, options, report);
        foreach (var source in found)
        {
            report.Attempt(source.File, () => sources.Add((source, SampleLanguages(source))));
        }

        List<(string?[] Languages, bool IsCatalog)> samples =
            [.. sources.SelectMany(one => one.Sample, (one, languages) => (languages, one.Source.IsCatalog))];
        choice = LanguageChoice.From(options.SourceLanguage, options.TargetLanguages, samples);
        selector = new(choice, options, report);
        var stated = samples.SelectMany(sample => sample.Languages).OfType<string>().Distinct();
        isSourceAssumed = options.SourceLanguage is null && Source != LanguageCode.Unknown
            && !stated.Any(language => LanguageCode.Matches(language, Source));
        PassOverOtherLocales();
    }

    public string Source => choice.Source;

    public IReadOnlyList<string> Targets => choice.Targets;

    /// <summary>Whether the files hold more than pairs, such as synonyms or definitions.</summary>
    public bool IsGlossary => sources.Exists(one => one.Source.IsGlossary);

    /// <summary>Once all is read: whether there were translations, and none of them stated its language.</summary>
    public bool IsTargetAssumed => selector.Pairs > 0 && selector.UnlabelledPairs == selector.Pairs;

    private ReadOutcome Outcome => new(sources.ConvertAll(one => one.Source), choice, selector, report);

    public static PairReader Open(IReadOnlyList<string> paths, ReadOptions options, InputSettings settings) =>
        Open(paths, InputFiles.Expand(paths, settings), options);

    /// <param name="files">What the paths name or hold.</param>
    public static PairReader Open(IReadOnlyList<string> paths, IReadOnlyList<InputFile> files, ReadOptions options)
    {
        var report = new ReadReport();
        var sources = new SourceFinder(options.SourceLanguage, report).Find(files);
        return new(paths is ["-"] ? InputFiles.StandardInput : Wording.List(paths, 3), sources, options, report);
    }

    /// <summary>A bitext for each target language that has pairs.</summary>
    public List<Bitext> ReadAll(Job job)
    {
        using var pairs = Stream(job);
        return pairs.Hold();
    }

    public PairStream Stream(Job job)
    {
        List<string> targets = [.. Targets];
        return new(Source, targets, Read(job).Select(one => new PairIn(one.Pair, targets.IndexOf(one.Language))));
    }

    /// <summary>Each usable pair with its target language, in file order.</summary>
    public IEnumerable<(SegmentPair Pair, string Language)> Read(Job job)
    {
        foreach (var (unit, matches) in Select(job, asConcepts: false))
        {
            foreach (var (from, to, language) in matches)
            {
                var (source, target) = (unit.TextOf(from), unit.TextOf(to));
                yield return (new(source, target) { Place = unit.Place, IsFurtherForm = unit.IsFurtherForm }, language);
            }
        }
    }

    /// <summary>Each unit that has the chosen languages. Fails at the end if a language has none.</summary>
    /// <param name="asConcepts">
    /// Whether to keep all that a glossary says, and its terms that need no translation.
    /// </param>
    public IEnumerable<SelectedUnit> Select(Job job, bool asConcepts)
    {
        var (total, done) = (sources.Sum(one => one.Source.File.Length + 1.0), 0.0);
        foreach (var (source, sample) in sources)
        {
            // A locale serves its own code alone where that is wanted: pt_BR.po is not also part of pt.
            var only = sample is [[_, { } locale]] && source.IsCatalog && Targets.Contains(locale) ? locale : null;
            var concepts = asConcepts ? source.Concepts?.Select(concept => concept.ToUnit()) : null;
            using var units = (concepts ?? source.Units).GetEnumerator();
            var hasUnit = false;
            Action advance = () => hasUnit = units.MoveNext();
            while (report.Attempt(source.File, advance) && hasUnit)
            {
                if (report.Units++ % 1024 == 0)
                {
                    job.Report("Reading", (done + source.File.Progress * source.File.Length) / total);
                }

                if (selector.Select(units.Current, only, asConcepts) is { Count: > 0 } matches)
                {
                    yield return new(units.Current, matches);
                }
            }

            done += source.File.Length + 1;
            source.File.Forget();
        }

        job.Report("Reading", 1);
        Outcome.EnsurePairs(name, options);
    }

    public IEnumerable<string> Summary() => Outcome.Summary(isSourceAssumed);

    /// <summary>The languages of a file's first units, as far as they are needed to choose among them.</summary>
    private string?[][] SampleLanguages(UnitSource source)
    {
        var isChosen = options is { SourceLanguage: not null, TargetLanguages.Count: > 0 }
            && !options.TargetLanguages.Any(LanguageCode.LeavesScriptOpen);
        var units = source.Units.Where(unit => unit.Sides.Length > 1)
            .Take(source.IsCatalog ? 1 : isChosen ? 0 : UnitsSampled);
        return source.Languages is { } known
            ? [known]
            : [.. units.Select(unit => Array.ConvertAll(unit.Sides, side => side.Language))];
    }

    private void PassOverOtherLocales()
    {
        var locales = sources.Where(one => one.Source.IsCatalog).SelectMany(one => one.Sample)
            .Select(languages => languages[1]).OfType<string>().ToHashSet();
        report.Languages.UnionWith(locales);
        var unwanted = sources.FindAll(one => one is ({ IsCatalog: true, File.WasFound: true }, [[var from, var to]])
            && !(to is null ? locales.Count == 0 : Targets.Any(target => Serves(from, to, target))));
        foreach (var (source, sample) in unwanted)
        {
            report.PassOver(source.File, sample[0][1] is null ? "that name no language" : "in other languages");
        }

        sources.RemoveAll(unwanted.ToHashSet().Contains);

        bool Serves(string? from, string to, string target) =>
            (to == target || !locales.Contains(target) || LanguageCode.Matches(to, Source))
            && choice.Pick([new(from, "text"), new(to, "text")], target) is ( >= 0, >= 0);
    }
}
