using Lexloom.Corpora;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Turns files of any format into pairs of the chosen languages, one at a time, and accounts for the rest.</summary>
internal sealed class PairReader
{
    private const int UnitsSampled = 2000;

    private readonly ReadReport report;
    private readonly string name;
    private readonly ReadOptions options;
    private readonly bool isAssumed;
    private readonly IReadOnlyList<string> askedTargets;
    private readonly List<(UnitSource Source, string?[][] Sample)> sources = [];
    private readonly LanguageChoice choice;
    private readonly long[] counts;
    private readonly HashSet<string>[] served;
    private long taken;
    private string noun = "pair";

    /// <param name="name">What the user called the input, for messages.</param>
    public PairReader(string name, IEnumerable<UnitSource> found, ReadOptions options, ReadReport report)
    {
        (this.name, this.report, this.options, askedTargets) = (name, report, options, options.TargetLanguages);
        foreach (var source in found)
        {
            var size = source.IsCatalog ? 1 : options is { SourceLanguage: not null, TargetLanguages.Count: > 0 } ? 0 : UnitsSampled;
            report.Attempt(source.File, () => sources.Add((source, source.Languages is { } known ? [known] : Sample(source, size))));
        }

        List<(string?[] Languages, bool IsCatalog)> samples =
            [.. sources.SelectMany(one => one.Sample, (one, languages) => (languages, one.Source.IsCatalog))];
        choice = LanguageChoice.From(options.SourceLanguage, askedTargets, samples);
        isAssumed = options.SourceLanguage is null && choice.Source != LanguageCode.Unknown
            && !samples.Exists(sample => sample.Languages.Any(language => language is not null && LanguageCode.Matches(language, choice.Source)));
        counts = new long[choice.Targets.Count];
        served = [.. choice.Targets.Select(_ => new HashSet<string>())];
        PassOverOtherLocales();
        IsGlossary = sources.Exists(one => one.Source.IsGlossary);
    }

    public string Source => choice.Source;

    public IReadOnlyList<string> Targets => choice.Targets;

    /// <summary>Whether the files hold more than pairs, such as synonyms or definitions.</summary>
    public bool IsGlossary { get; }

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
        var pairs = Read(job).ToLookup(pair => pair.Language, pair => pair.Pair);
        return [.. Targets.Where(pairs.Contains).Select(target => new Bitext(pairs[target], Source, target))];
    }

    /// <summary>Each usable pair with its target language, in file order.</summary>
    public IEnumerable<(SegmentPair Pair, string Language)> Read(Job job)
    {
        foreach (var (unit, matches) in Select(job, asConcepts: false))
        {
            foreach (var (from, to, language) in matches)
            {
                yield return (new(unit.TextOf(from), unit.TextOf(to)) { Place = unit.Place }, language);
            }
        }
    }

    /// <summary>Each unit that has the chosen languages. Fails at the end if a language has none.</summary>
    /// <param name="asConcepts">Whether to keep all that a glossary says, and its terms that need no translation.</param>
    public IEnumerable<Selection> Select(Job job, bool asConcepts)
    {
        var lacks = Targets.Prepend(Source).Select(language => $"having no {ReadReport.Describe(language)}").ToArray();
        var (matches, total, done) = (new List<SideMatch>(), sources.Sum(one => one.Source.File.Length + 1.0), 0.0);
        noun = asConcepts && IsGlossary ? "concept" : "pair";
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

                matches.Clear();
                Take(units.Current, only, lacks, matches, asConcepts);
                if (matches.Count > 0)
                {
                    taken += asConcepts && IsGlossary ? 1 : matches.Count;
                    yield return new(units.Current, matches);
                }
            }

            done += source.File.Length + 1;
            source.File.Forget();
        }

        job.Report("Reading", 1);
        EnsurePairs();
    }

    /// <summary>What was read and skipped, a sentence a line.</summary>
    public IEnumerable<string> Summary()
    {
        var formats = sources.CountBy(one => one.Source.Format).ToList();
        var from = sources is [var (only, _)] ? $"{only.File.Name} ({only.Format})"
            : Wording.List(formats.Select(format => Wording.Count(format.Value, $"{format.Key} file")), 10);
        var targets = Targets.Where((_, index) => counts[index] > 0).ToList();
        var languages = Source == LanguageCode.Unknown && targets is [LanguageCode.Unknown] || targets is [] ? "" : $" {Source} → {string.Join(", ", targets)}";
        yield return $"Read {Wording.Count(taken, noun)}{languages} from {from}.";
        if (isAssumed)
        {
            yield return "The files do not state their source language, so English was assumed; --source names another.";
        }

        foreach (var (target, regions) in Targets.Zip(served).Where(one => one.Second.Count(code => code.Contains('-')) > 1))
        {
            yield return $"{Wording.List(regions.Order(StringComparer.Ordinal))} were all read as {target}; --target can name just one.";
        }

        if (report.Unconfirmed > 0)
        {
            yield return $"Marked as not yet confirmed: {Wording.Count(report.Unconfirmed, "pair")}, which --confirmed leaves out.";
        }

        foreach (var line in report.Notes.Concat(report.LeftOut())
            .Concat(report.LacksLanguage ? [report.LanguagesFound()] : []).Concat(report.PassedOver()))
        {
            yield return line;
        }
    }

    private static string?[][] Sample(UnitSource source, int size) => [.. source.Units
        .Where(unit => unit.Sides.Length > 1).Take(size).Select(unit => Array.ConvertAll(unit.Sides, side => side.Language))];

    private void PassOverOtherLocales()
    {
        var locales = sources.Where(one => one.Source.IsCatalog).SelectMany(one => one.Sample).Select(languages => languages[1])
            .OfType<string>().ToHashSet();
        report.Languages.UnionWith(locales);
        var unwanted = sources.FindAll(one => one is ({ IsCatalog: true, File.WasFound: true }, [[var from, var to]])
            && !(to is null ? locales.Count == 0 : Targets.Any(target => Serves(from, to, target))));
        unwanted.ForEach(one => report.PassOver(one.Source.File, one.Sample[0][1] is null ? "that name no language" : "in other languages"));
        sources.RemoveAll(unwanted.ToHashSet().Contains);

        bool Serves(string? from, string to, string target) => (to == target || !locales.Contains(target) || LanguageCode.Matches(to, Source))
            && choice.Pick([new(from, "text"), new(to, "text")], target) is ( >= 0, >= 0);
    }

    private void Take(Unit unit, string? only, string[] lacks, List<SideMatch> matches, bool asConcepts)
    {
        foreach (var side in unit.Sides)
        {
            _ = side.Language is not null && report.Languages.Add(side.Language);
        }

        if ((unit.Fault ?? (unit.IsUnconfirmed && options.ConfirmedOnly ? "being unconfirmed" : null)) is { } fault)
        {
            report.LeaveOut(fault);
            return;
        }

        var (hasSource, isEmpty) = (false, false);
        for (var index = 0; index < Targets.Count; index++)
        {
            var (from, to) = only is null || only == Targets[index] ? choice.Pick(unit.Sides, Targets[index]) : (-1, -1);
            hasSource |= from >= 0;
            if (from < 0 || to < 0 || (unit.Sides[to].Language is { } own && own != Targets[index] && Targets.Contains(own)))
            {
                continue;
            }

            isEmpty = string.IsNullOrWhiteSpace(unit.Sides[from].Text) || string.IsNullOrWhiteSpace(unit.Sides[to].Text);
            if (!isEmpty)
            {
                counts[index]++;
                served[index].Add(unit.Sides[to].Language ?? Targets[index]);
                report.Unconfirmed += unit.IsUnconfirmed ? 1 : 0;
                matches.Add(new(from, to, Targets[index]));
            }
        }

        if (matches.Count == 0 && asConcepts && StandsAlone(unit) is >= 0 and var source)
        {
            matches.Add(new(source, -1, Source));
        }
        else if (matches.Count == 0 && (isEmpty || unit.Sides.Length == 0))
        {
            report.LeaveOut("having no text on one side");
        }
        else if (matches.Count == 0)
        {
            report.Lack(!hasSource ? lacks[0] : Targets.Count == 1 ? lacks[1] : "having none of the target languages");
        }
    }

    /// <summary>The source side of a concept that is worth keeping with no translation; -1 for any other unit.</summary>
    private int StandsAlone(Unit unit) =>
        choice.Pick(unit.Sides, Targets[0]).Source is >= 0 and var side && unit.Concept?.Sections[side].Terms is [var first, ..]
        && (askedTargets.Count == 0 || first.Term is { IsNeverTranslated: true } or { Status: Glossaries.TermStatus.Forbidden })
            ? side
            : -1;

    private void EnsurePairs()
    {
        var missing = askedTargets.Where((_, index) => counts[index] == 0).ToList();
        if ((missing.Count == 0 || (!options.NeedsEveryTarget && (counts.Sum() > 0 || !report.LacksLanguage))) && taken > 0)
        {
            return;
        }

        var absent = (report.LacksLanguage || sources.Count == 0 || counts.Sum() > 0) && report.Languages.Count > 0
            ? missing.Prepend(Source).Where(language => language != LanguageCode.Unknown && (language != Source || sources.Exists(one => !one.Source.IsCatalog))
                && !report.Languages.Any(found => LanguageCode.Matches(found, language))).ToList()
            : [];
        if (absent.Count > 0 || report.LacksLanguage)
        {
            var cause = absent.Count > 0 ? $"No unit has {string.Join(" or ", absent)}."
                : $"No unit has text in both {Source} and {(missing is [var first, ..] ? first : "another language")}.";
            throw new InputException(new(name), $"{cause} {report.LanguagesFound()}", "Choose among them with --source and --target.");
        }

        var why = report.Units > 0 ? report.LeftOut() : sources.Count > 0 ? ["It has no units."] : report.PassedOver();
        throw new InputException(new(name), string.Join(' ', why.Prepend("There are no translated pairs in it.")),
            "Give a file that holds translations, or a folder with the files of both languages.");
    }
}
