using Lexloom.Formats.Documents.Pairing;

namespace Lexloom.Formats.Documents;

/// <summary>
/// Writes a line for each bead: source line numbers from 0 with commas, a tab, and target line numbers.
/// </summary>
internal static class BeadWriter
{
    /// <param name="document">Two texts with a sentence on each line. An empty line is in no bead.</param>
    public static void Write(Stream stream, AlignedDocument document)
    {
        using var tsv = new TsvWriter(stream);
        foreach (var bead in document.Beads)
        {
            tsv.Row(Numbers(document.Source.Lines[bead.SourceStart..bead.SourceEnd]),
                Numbers(document.Target.Lines[bead.TargetStart..bead.TargetEnd]));
        }
    }

    private static string Numbers(int[] lines) => string.Join(',', lines.Select(line => TsvWriter.Cell(line - 1)));
}
