using System.Text.RegularExpressions;
using Lexloom.Alignment.Sentences;
using Lexloom.Languages;

namespace Lexloom.Formats.Documents;

/// <summary>A paragraph, heading, list item or table cell, on one line.</summary>
/// <param name="Line">Where it starts in its file; 0 in formats that have no lines.</param>
internal readonly record struct Block(string Text, bool IsHeading, int Line);

/// <summary>The prose of a file, in reading order.</summary>
internal sealed partial record Document(string Name, IReadOnlyList<Block> Blocks)
{
    /// <summary>Whether each block is one sentence, in a file that has a sentence on each line.</summary>
    public bool IsSplit { get; init; }

    /// <summary>Each sentence, with the line on which its block starts.</summary>
    public IEnumerable<(Sentence Sentence, int Line)> Sentences(string language) => IsSplit
        ? Blocks.Select(block => (new Sentence(block.Text), block.Line))
        : Split(language);

    private IEnumerable<(Sentence Sentence, int Line)> Split(string language)
    {
        var splitter = Language.Of(language).SentenceSplitter;
        foreach (var block in Blocks)
        {
            var ranges = block.IsHeading ? [Range.All] : splitter.Split(block.Text);
            if (ranges is [var label, var next, ..] && Label().IsMatch(block.Text.AsSpan(label)))
            {
                ranges = [label.Start..next.End, .. ranges[2..]];
            }

            foreach (var (index, range) in ranges.Index())
            {
                var closes = block.IsHeading ? Closes.Heading
                    : index == ranges.Count - 1 ? Closes.Paragraph : Closes.Nothing;
                yield return (new(block.Text[range], closes), block.Line);
            }
        }
    }

    // "Figure 4.2." and "1.3." belong to the words that follow them.
    [GeneratedRegex(@"^(\p{L}+\s)?([A-Z]\.)?[\d.]*\d\.$")]
    private static partial Regex Label();
}
