using Lexloom.Glossaries;
using Spectre.Console;

namespace Lexloom.Cli.Commands.Senses;

/// <summary>Senses as a terminal shows them: a few lines for each, as in a dictionary.</summary>
internal static class SenseListing
{
    private const int Indent = 5;

    private static readonly Style Bold = new(decoration: Decoration.Bold);
    private static readonly Style Dim = new(decoration: Decoration.Dim);

    public static void Draw(Glossary glossary, IAnsiConsole console)
    {
        var namesLanguages = glossary.TargetLanguages.Skip(1).Any();
        var room = console.Profile.Width - Indent - 1;
        foreach (var entry in glossary.Entries.Where(entry => entry.Senses.Count > 0))
        {
            Line(0, new Paragraph(Terminal.Printable(entry.Source.Text), Bold));
            foreach (var (index, sense) in entry.Senses.Index())
            {
                var translations = sense.Translations.Select(Counted);
                Line(2, new Paragraph($"{index + 1}. ")
                    .Append(Terminal.Printable(string.Join(", ", translations)), Bold)
                    .Append($"  {100 * sense.Share:0}%"));
                if (sense.ContextWords.Count > 0)
                {
                    Line(Indent, new(Terminal.Printable($"near: {string.Join(", ", sense.ContextWords)}"), Dim));
                }

                var example = sense.Translations[0].Evidence!.Examples[0];
                Line(Indent, GlossaryTable.Excerpt(example.Source, room));
                Line(Indent, GlossaryTable.Excerpt(example.Target, room));
            }

            console.WriteLine();
        }

        string Counted(Translation translation) => namesLanguages
            ? $"{translation.Term.Text} ({translation.Language}, {translation.Evidence!.Count:N0})"
            : $"{translation.Term.Text} ({translation.Evidence!.Count:N0})";

        void Line(int indent, Paragraph text)
        {
            console.Write(new string(' ', indent));
            console.Write(text);
            console.WriteLine();
        }
    }
}
