using System.Text;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Tables;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Formats.Exports;

/// <summary>
/// One export for another tool: the steps that importers share, and the account of what was left out.
/// </summary>
/// <param name="tool">The importer's name, for warnings.</param>
internal sealed class Export(string tool, Destination to)
{
    private const int Named = 10;

    public Destination To => to;

    /// <summary>Whether the importer would show the text wrongly or refuse it: a control, tab or line break.</summary>
    public static bool IsBreak(char letter) => char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF';

    public static int Bytes(string text) => Encoding.UTF8.GetByteCount(text);

    /// <summary>The items that obey a rule. The others are named in a warning.</summary>
    /// <param name="rule">To follow the tool's name, such as "takes single words only".</param>
    public List<T> Where<T>(IEnumerable<T> items, string rule, Func<T, bool> obeys)
    {
        var split = items.ToLookup(obeys);
        LeftOut(rule, split[false]);
        return [.. split[true]];
    }

    /// <summary>The glossary with no more than its first few target languages.</summary>
    public Glossary Languages(Glossary glossary, int most)
    {
        var all = glossary.TargetLanguages.ToList();
        if (all.Count <= most)
        {
            return glossary;
        }

        to.Warn($"{tool} takes {Wording.Count(most, "target language")} in a file, so {Wording.List(all[most..])} "
            + $"{(all.Count - most == 1 ? "was" : "were")} left out. Choose with --target.");
        return GlossaryRows.Keep(glossary, _ => true, all[..most].Contains);
    }

    /// <summary>
    /// The pairs that may be used, each on one line. A term that is never translated is paired with itself.
    /// </summary>
    public List<TermPair> Pairs(Glossary glossary)
    {
        var rows = GlossaryRows.Senses(glossary).ToList();
        LeftOut("cannot mark a term as forbidden", rows.SelectMany(row => row.Sense.Translations
            .Where(target => target.Term.Status == TermStatus.Forbidden)
            .Select(target => new TermPair(row.Entry.Source, target, row.Sense))));
        LeftOut("needs a translation for each term", rows
            .Where(row => row.Sense.Translations.Count == 0 && !row.Entry.Source.IsNeverTranslated)
            .Select(row => row.Entry.Source.Text));
        var pairs = GlossaryRows.UsablePairs(WithUntranslated(glossary)).ToList();
        var broken = pairs.FindAll(pair => (pair.Source.Text + pair.Target.Term.Text).Any(IsBreak));
        if (broken.Count > 0)
        {
            to.Warn($"{tool} takes no tabs, line breaks or control characters, "
                + $"so they became spaces in: {Wording.List(broken, Named)}.");
        }

        var flat = pairs.Select(pair =>
            new TermPair(Flat(pair.Source), pair.Target with { Term = Flat(pair.Target.Term) }, pair.Sense));
        return Where(flat.DistinctBy(pair => (pair.Source.Text, pair.Target.Term.Text, pair.Target.Language)),
            "takes no empty term", pair => pair.Source.Text.Length > 0 && pair.Target.Term.Text.Length > 0);

        static Term Flat(Term term) => term with { Text = OneLine(term.Text) };
    }

    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => IsBreak(letter) ? ' ' : letter)).Trim();

    /// <summary>Gives each term that is never translated itself as its translation, where it has no other.</summary>
    public static Glossary WithUntranslated(Glossary glossary)
    {
        var languages = glossary.TargetLanguages.DefaultIfEmpty(LanguageCode.Unknown).ToList();
        return glossary with
        {
            Entries = [.. glossary.Entries.Select(entry => entry.Source.IsNeverTranslated && !entry.Translations.Any()
                ? entry with
                {
                    Senses = [.. entry.Senses.DefaultIfEmpty(new([])).Select(sense => sense with
                    {
                        Translations =
                            [.. languages.Select(language => new Translation(new(entry.Source.Text), language))],
                    })],
                }
                : entry)],
        };
    }

    /// <summary>
    /// One translation of each term in each language: the preferred, else the accepted, else the first.
    /// </summary>
    public List<TermPair> BestOnly(List<TermPair> pairs)
    {
        var best = pairs.GroupBy(pair => (pair.Source.Text, pair.Target.Language))
            .Select(same => same.MaxBy(pair => pair.Target.Term.Status)!).ToHashSet(ReferenceEqualityComparer.Instance);
        return Where(pairs, "takes one translation for each term", best.Contains);
    }

    /// <summary>As many pairs from the top as fit in a file.</summary>
    /// <param name="size">What a pair adds, at most.</param>
    public List<TermPair> Fitting(List<TermPair> pairs, string limit, long most, Func<TermPair, int> size)
    {
        var total = 0L;
        return Where(pairs, $"takes {limit} at most", pair => (total += size(pair)) <= most);
    }

    /// <summary>Warns of those among some kinds of detail that the glossary has.</summary>
    public void HasNoPlaceFor(Glossary glossary, Details details)
    {
        var present = GlossaryRows.Senses(glossary)
            .Aggregate(Details.None, (all, row) => all | DetailsOf.Sense(row.Entry, row.Sense));
        if ((present & details) is not Details.None and var lost)
        {
            to.Warn($"{tool} has no place for these, so they were left out: {DetailsOf.Names(lost)}.");
        }
    }

    /// <summary>
    /// Writes the text exactly: as XLSX, CSV or TSV if the extension says so, and otherwise as the usual one.
    /// </summary>
    public void WriteTable(IEnumerable<string?[]> rows, string usual, char comma = ',')
    {
        switch (to.Extension is ".xlsx" or ".csv" or ".tsv" ? to.Extension[1..] : usual)
        {
            case "csv":
                CsvWriter.Write(to.Stream, rows, comma);
                break;
            case var format:
                TableWriter.Write(to.Stream, format, rows, to.Warn);
                break;
        }
    }

    /// <summary>Writes pairs as TMX, which the machine translation services also take.</summary>
    public void WriteTmx(string source, List<TermPair> pairs) => TmxWriter.Write(to.Stream, source,
        pairs.Select(pair => (new Corpora.SegmentPair(pair.Source.Text, pair.Target.Term.Text), pair.Target.Language)),
            to.Warn);

    /// <summary>Names what was left out, if anything was.</summary>
    public void LeftOut<T>(string rule, IEnumerable<T> items)
    {
        if (items.ToList() is { Count: > 0 } all)
        {
            var count = FormattableString.Invariant($"{all.Count:N0} {(all.Count == 1 ? "was" : "were")}");
            to.Warn($"{tool} {rule}, so {count} left out: {Wording.List(all, Named)}.");
        }
    }
}
