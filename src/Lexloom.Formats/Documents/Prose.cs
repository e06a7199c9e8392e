using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Text;

namespace Lexloom.Formats.Documents;

/// <summary>Collects what a reader finds into blocks, with plain spaces, no ligatures and no bullets.</summary>
/// <param name="quotesCode">Whether code inside a sentence gets backticks, which keep it out of terms.</param>
internal sealed partial class Prose(bool quotesCode)
{
    /// <summary>Signs that start a list item. Word draws its own from a symbol font, in the private use area.</summary>
    public const string Bullets = "•◦▪▫■□●○‣⁃∙·➢►\uF0B7\uF0A7\uF0D8\uF076";

    private readonly List<Block> blocks = [];
    private readonly StringBuilder text = new();
    private bool owesSpace;
    private bool inCode;
    private bool hasWords;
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
                hasWords |= !isCode && (char.IsLetter(letter) || char.IsSurrogate(letter));
                Add(letter, isCode && quotesCode);
            }
        }
    }

    /// <summary>Ends the block. A rule, a cell of figures, a line of code or a bare address is not prose.</summary>
    public void End(bool isHeading = false)
    {
        var block = NoteMark().Replace(text.Append(inCode ? "`" : "").ToString(), "").Trim();
        if (hasWords && block.EnumerateRunes().Any(Rune.IsLetter) && !Address().IsMatch(block))
        {
            blocks.Add(new(TextFile.Compose(block), isHeading, line));
        }

        text.Clear();
        inCode = hasWords = false;
    }

    // Where "[12]" or a raised figure can be no part of a sentence, it points to a note, and would hide the
    // sentence's end.
    [GeneratedRegex(@"(^|(?<=[.:;,!?])\s?)(\[\d{1,3}\]|[⁰¹²³⁴-⁹]{1,3})+(?=$|\s?\p{Lu})")]
    private static partial Regex NoteMark();

    [GeneratedRegex(@"^\P{L}*(https?|ftp)://[!-~]*$")]
    private static partial Regex Address();

    private void Add(char letter, bool isCode)
    {
        text.Append(inCode && !isCode ? "`" : "");
        text.Append(owesSpace && text.Length > 0 && !LineJoiner.IsUnspaced(text[^1], letter) ? " " : "");
        text.Append(isCode && !inCode ? "`" : "");
        (owesSpace, inCode) = (false, isCode);
        if (letter is >= 'ﬀ' and <= 'ﬆ')
        {
            text.Append(letter.ToString().NormalizeSafely(NormalizationForm.FormKC));
        }
        else
        {
            text.Append(letter);
        }
    }
}
