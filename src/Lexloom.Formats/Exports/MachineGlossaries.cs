using Lexloom.Formats.Tables;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>Writes the bare lists of pairs that machine translation services and MUSE load.</summary>
internal static class MachineGlossaries
{
    private const int TenMillion = 10_000_000;

    public static void DeepL(Glossary glossary, Destination to)
    {
        var export = new Export("DeepL", to);
        var pairs = Unambiguous(export, export.Languages(glossary, 1), mostBytes: 1024);
        export.WriteTable(export.Fitting(pairs, "10 MB", TenMillion, Size).Select(Cells), "tsv");
    }

    public static void Google(Glossary glossary, Destination to)
    {
        var export = new Export("Google", to);
        var pairs = export.Fitting(Unambiguous(export, export.Languages(glossary, 1)),
            "10 million characters", TenMillion, pair => pair.Source.Text.Length + pair.Target.Term.Text.Length);
        if (to.Extension == ".tmx")
        {
            export.WriteTmx(glossary.SourceLanguage, pairs);
            return;
        }

        export.WriteTable(pairs.Select(Cells), "tsv");
    }

    public static void Amazon(Glossary glossary, Destination to)
    {
        const int UnitMarkup = 200;
        var export = new Export("Amazon", to);
        var pairs = export.Fitting(Unambiguous(export, export.Languages(glossary, 10), mostBytes: 200),
            "10 MB", TenMillion, pair => Size(pair) + (to.Extension == ".tmx" ? UnitMarkup : 10));
        if (to.Extension == ".tmx")
        {
            export.WriteTmx(glossary.SourceLanguage, pairs);
            return;
        }

        var languages = pairs.Select(pair => pair.Target.Language).Distinct().ToList();
        var rows = pairs.GroupBy(pair => pair.Source.Text, (source, same) => (string?[])
            [source, .. languages.Select(language =>
                same.FirstOrDefault(pair => pair.Target.Language == language)?.Target.Term.Text)]);
        export.WriteTable(rows.Prepend([glossary.SourceLanguage, .. languages]), "csv");
    }

    /// <summary>MUSE's loader stops at a capital or a third word.</summary>
    public static void Muse(Glossary glossary, Destination to)
    {
        var export = new Export("MUSE", to);
        glossary = export.Languages(glossary, 1);
        export.HasNoPlaceFor(glossary, Details.AllButPairs);
        var lines = export.Where(export.Pairs(glossary), "takes single words only",
            pair => !string.Concat(Cells(pair)).Any(char.IsWhiteSpace))
            .ConvertAll(pair => string.Join(' ', Cells(pair)));

        // The invariant rules leave the Turkish İ as it is.
        var lowered = lines.ConvertAll(line => line.ToLowerInvariant().Replace('İ', 'i'));
        if (lines.Zip(lowered).Count(line => line.First != line.Second) is > 0 and var changed)
        {
            to.Warn($"MUSE takes no capitals, so they were made small in {Wording.Count(changed, "pair")}.");
        }

        TableWriter.Write(to.Stream, "tsv", lowered.Distinct().Select(line => new[] { line }), to.Warn);
    }

    private static List<TermPair> Unambiguous(Export export, Glossary glossary, int mostBytes = int.MaxValue)
    {
        export.HasNoPlaceFor(glossary, Details.AllButPairs);
        return export.BestOnly(export.Where(export.Pairs(glossary),
            $"takes terms of {TsvWriter.Cell(mostBytes)} bytes at most",
            pair => Cells(pair).All(text => Export.Bytes(text) <= mostBytes)));
    }

    private static string[] Cells(TermPair pair) => [pair.Source.Text, pair.Target.Term.Text];

    // With room for quotes and separators.
    private static int Size(TermPair pair) =>
        Cells(pair).Sum(text => Export.Bytes(text) + text.AsSpan().Count('"') + 3);
}
