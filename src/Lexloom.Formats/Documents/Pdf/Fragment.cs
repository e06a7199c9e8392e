namespace Lexloom.Formats.Documents.Pdf;

/// <summary>A line of one column or table cell. Distances are in points, and down from the top of the page.</summary>
/// <param name="Text">Code is between <see cref="CodeMark"/> characters.</param>
/// <param name="Size">Of the font of most of its letters.</param>
internal sealed record Fragment(string Text, int Page, double Left, double Right, double Baseline, double Size)
{
    public const char CodeMark = '\u0001';

    /// <summary>The baseline as a share of the page's height.</summary>
    public double Depth { get; init; }

    public bool IsBold { get; init; }

    /// <summary>Whether it is all in a typewriter font.</summary>
    public bool IsCode { get; init; }

    public double Width => Right - Left;

    public bool HasSizeOf(Fragment other) => Math.Abs(Size - other.Size) < 0.06 * Size;
}
