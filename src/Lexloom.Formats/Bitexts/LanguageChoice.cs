using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>The languages to read, and which side of a unit serves each of them.</summary>
internal sealed class LanguageChoice(string source, IReadOnlyList<string> targets)
{
    private const string English = LanguageCode.English;

    private readonly Dictionary<(string, string), bool> matches = [];

    public string Source => source;

    public IReadOnlyList<string> Targets => targets;

    /// <summary>Fills in what the user left open from the languages of some units, each listed source first.</summary>
    /// <param name="samples">A null language is one that the file does not state.</param>
    public static LanguageChoice From(string? source, IReadOnlyList<string> targets,
        IReadOnlyList<(string?[] Languages, bool IsCatalog)> samples)
    {
        source ??= UsualSource(targets, samples);
        if (targets.Count > 0)
        {
            var stated = samples.SelectMany(sample => sample.Languages).OfType<string>().Distinct().ToList();
            return new(source, [.. targets.SelectMany(target => ByScript(target, source, stated)).Distinct()]);
        }

        var choice = new LanguageChoice(source, []);
        var found = new List<string>();
        foreach (var (languages, isCatalog) in samples)
        {
            var sides = Array.ConvertAll(languages, language => new Side(language, "text"));
            var from = choice.SourceSide(sides, taken: -1);
            foreach (var language in languages.Where((_, index) => from >= 0 && index != from).OfType<string>())
            {
                // A memory may spell one language as "pt" and "pt-BR", but a program's locales are meant to differ.
                var same = found.FindIndex(other => other == language
                    || (!isCatalog && LanguageCode.Matches(other, language) && !languages.Contains(other)));
                if (same < 0 && language != source)
                {
                    found.Add(language);
                }
            }
        }

        var isReversedCatalog = samples.Any(sample => sample is ([null, var only], true) && only == source
            && source != English);
        return new(source, found.Count > 0 ? found : [isReversedCatalog ? English : LanguageCode.Unknown]);
    }

    /// <summary>The sides that hold the source and this target; -1 for one that the unit lacks.</summary>
    public (int Source, int Target) Pick(Side[] sides, string target)
    {
        var exact = target == source ? -1 : Best(sides, target, taken: -1, isExact: true);
        var from = SourceSide(sides, exact);
        var to = exact >= 0 ? exact : Best(sides, target, from, isExact: false);

        // Where a file does not state a language, the user's word is taken: but an original is no translation,
        // unless the user wants English, which it probably is.
        if (to < 0 && sides.Length == 2 && from >= 0 && sides[1 - from].Language is null
            && (from == 0 ? target == targets[0] : Matches(target, English)))
        {
            to = 1 - from;
        }

        // The target is the first of two sides, so the other is the source if it states no language.
        return (from < 0 && to == 0 && sides is [_, { Language: null }] ? 1 : from, to);
    }

    // "zh" is both zh-CN and zh-TW, which must not be mixed, unless the input has a plain "zh" to serve it.
    private static List<string> ByScript(string target, string source, List<string> stated)
    {
        var scripts = stated.Where(code => code != source && LanguageCode.Matches(code, target))
            .Where(code => LanguageCode.ScriptOf(code) is not null).GroupBy(LanguageCode.ScriptOf).ToList();
        return scripts.Count < 2 || stated.Contains(target)
            ? [target]
            : scripts.ConvertAll(codes => codes.Count() == 1 ? codes.First() : $"{target}-{codes.Key}");
    }

    private static string UsualSource(IReadOnlyList<string> targets,
        IReadOnlyList<(string?[] Languages, bool IsCatalog)> samples)
    {
        var votes = samples
            .Select(sample => sample is ([null, var target], true) && LanguageCode.Primary(target ?? "") != English
                ? [English, target]
                : sample.Languages)
            .Select(languages => languages.FirstOrDefault(language => language is null
                || !(targets.Contains(language) || targets.Contains(LanguageCode.Primary(language)))))
            .OfType<string>();
        var usual = votes.GroupBy(LanguageCode.Primary).MaxBy(group => group.Count());
        return usual is null ? LanguageCode.Unknown : usual.Distinct().Count() == 1 ? usual.First() : usual.Key;
    }

    private int SourceSide(Side[] sides, int taken)
    {
        if (Best(sides, source, taken, isExact: true) is >= 0 and var exact)
        {
            return exact;
        }

        // A first side that states no language is the source, unless the translation beside it is in the source's
        // language: de-AT.po is then read backwards for de. But en-GB.po translates its English messages.
        var related = Best(sides, source, taken, isExact: false);
        var isReversed = sides.Length == 2 && source != English && related >= 0;
        return sides is [{ Language: null }, ..] && !isReversed ? 0 : related;
    }

    // A side with text is better than an empty one in the same language.
    private int Best(Side[] sides, string language, int taken, bool isExact)
    {
        var best = -1;
        for (var i = 0; i < sides.Length; i++)
        {
            if (i != taken && sides[i].Language is { } own && (own == language || (!isExact && Matches(own, language)))
                && (best < 0 || string.IsNullOrWhiteSpace(sides[best].Text)))
            {
                best = i;
            }
        }

        return best;
    }

    private bool Matches(string one, string other) =>
        matches.TryGetValue((one, other), out var known)
            ? known
            : matches[(one, other)] = LanguageCode.Matches(one, other);
}
