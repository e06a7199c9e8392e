using Lexloom.Formats.Tables;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Exports;

/// <summary>Writes an OmegaT glossary: source, target and comment, with tabs and no header.</summary>
internal static class OmegaTGlossary
{
    /// <summary>Without it, OmegaT guesses the encoding of any file but a .utf8 one.</summary>
    public const string EncodingLine = "# -*- coding: utf-8 -*-";

    public static void Write(Glossary glossary, Destination to)
    {
        var export = new Export("OmegaT", to);
        glossary = export.Languages(glossary, 1);
        export.HasNoPlaceFor(glossary, Details.Ids | Details.Examples | Details.CaseMarks);
        var rows = export.Where(export.Pairs(glossary), "takes a line that starts with # for a comment",
            pair => pair.Source.Text[0] != '#')
            .Select(pair => Comment(pair) is { Length: > 0 } comment
                ? [pair.Source.Text, pair.Target.Term.Text, comment]
                : new[] { pair.Source.Text, pair.Target.Term.Text });
        TableWriter.Write(to.Stream, "tsv", to.Extension == ".utf8" ? rows : rows.Prepend([EncodingLine]), to.Warn);
    }

    private static string Comment(TermPair pair)
    {
        var (source, target, sense) = (pair.Source, pair.Target.Term, pair.Sense);
        string?[] parts =
        [
            TermLabels.StatusOf(target), sense.SubjectField, sense.Definition, source.Definition, target.Definition,
            sense.Note, source.Note, target.Note,
        ];
        return Export.OneLine(string.Join("; ", parts.OfType<string>().Distinct()));
    }
}
