using System.Text;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents;

/// <summary>Collects what a reader finds into blocks, with plain spaces, no ligatures and no bullets.</summary>
/// <param name="quotesCode">Whether code inside a sentence gets backticks, which keep it out of terms.</param>
internal sealed class Prose(bool quotesCode)
{
    /// <summary>Signs that start a list item. Word draws its own from a symbol font, in the private use area.</summary>
    public const string Bullets = "•◦▪▫■□●○‣⁃∙·➢►\uF0B7\uF0A7\uF0D8\uF076";

    private readonly List<Block> blocks = [];
    private readonly StringBuilder text = new();
    private bool owesSpace;
    private bool inCode;
    private int line;

    public IReadOnlyList<Block> Blocks => blocks;

    /// <param name="atLine">The line of the file, if this is what starts a block.</param>
    public void Append(ReadOnlySpan<char> piece, bool isCode = false, int atLine = 0)
    {
        foreach (var letter in piece)
        {
            if (letter is not ('\u00A0' or '\u202F') && (char.IsWhiteSpace(letter) || char.IsControl(letter)))
            {
                owesSpace = true;
            }
            else if (letter is not ('\u00AD' or '\u200B' or '\uFEFF')
                && (text.Length > 0 || !(Bullets.Contains(letter) || char.IsWhiteSpace(letter))))
            {
                line = text.Length == 0 ? atLine : line;
                Add(letter, isCode && quotesCode);
            }
        }
    }

    /// <summary>Ends the block. One with no letter, such as a rule or a cell of figures, is not prose.</summary>
    public void End(bool isHeading = false)
    {
        var block = text.Append(inCode ? "`" : "").ToString().TrimEnd();
        if (block.EnumerateRunes().Any(Rune.IsLetter))
        {
            blocks.Add(new(TextFile.Compose(block), isHeading, line));
        }

        text.Clear();
        inCode = false;
    }

    private void Add(char letter, bool isCode)
    {
        text.Append(inCode && !isCode ? "`" : "");
        text.Append(owesSpace && text.Length > 0 && !LineJoiner.IsUnspaced(text[^1], letter) ? " " : "");
        text.Append(isCode && !inCode ? "`" : "");
        (owesSpace, inCode) = (false, isCode);
        if (letter is >= 'ﬀ' and <= 'ﬆ')
        {
            text.Append(letter.ToString().Normalize(NormalizationForm.FormKC));
        }
        else
        {
            text.Append(letter);
        }
    }
}
