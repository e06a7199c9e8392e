namespace Lexloom.Text;

/// <summary>What a token is made of. Only words and numbers can be part of a term.</summary>
internal enum TokenKind : byte
{
    Word,
    Number,
    Punctuation,

    /// <summary>A slot that a program fills, such as <c>{0}</c> or <c>%s</c>.</summary>
    Placeholder,

    /// <summary>Text that is not language: a tag, a URL, a path, an e-mail address.</summary>
    Code,
}

/// <summary>A token's place in its segment, in UTF-16 code units.</summary>
internal readonly record struct Token(int Start, int Length, TokenKind Kind)
{
    /// <summary>Whether an accelerator mark or an invisible character stands among its letters.</summary>
    public bool HasMarks { get; init; }

    public int End => Start + Length;

    /// <summary>The token as a reader sees it: <c>Exit</c> for <c>E&amp;xit</c>.</summary>
    public ReadOnlySpan<char> FormIn(ReadOnlySpan<char> segment) =>
        HasMarks ? Marks.Remove(segment.Slice(Start, Length)) : segment.Slice(Start, Length);
}
