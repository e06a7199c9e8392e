using System.Text;
using Lexloom.Glossaries;

namespace Lexloom.Formats.Inputs;

/// <summary>What is known about the input before it is opened, and where doubts about it go.</summary>
internal sealed record InputSettings
{
    /// <summary>The encoding of text that does not mark its own; null to find it out.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The languages that the text is expected in, which tell one legacy code page from another.</summary>
    public IReadOnlyList<string> Languages { get; init; } = [];

    /// <summary>What the path <c>-</c> reads.</summary>
    public Stream? StandardInput { get; init; }

    /// <summary>What a table's columns hold, in the words of a header; empty to go by the table's own header.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>How many rows at the top of a table are not data.</summary>
    public int SkipRows { get; init; }

    /// <summary>What separates the cells of a text table; null to find it out.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Whether text with no columns is a list of terms, rather than a mistake.</summary>
    public bool MayBeTermList { get; init; }

    /// <summary>Gives the glossary of the review project at a path; null where none can be opened.</summary>
    public Func<string, Glossary>? ReadProject { get; init; }

    /// <summary>Told of whatever was lost or guessed.</summary>
    public Action<string> Warn { get; init; } = _ => { };
}
