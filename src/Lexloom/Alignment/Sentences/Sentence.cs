namespace Lexloom.Alignment.Sentences;

/// <summary>A sentence, and what the layout of its document says about it.</summary>
internal readonly record struct Sentence(string Text, Closes Closes = Closes.Nothing);

/// <summary>The unit of layout that ends with a sentence.</summary>
internal enum Closes : byte
{
    Nothing,
    Paragraph,
    Heading,
}
