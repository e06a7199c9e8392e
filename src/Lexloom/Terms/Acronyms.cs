using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>Finds where a text defines an acronym: "tip speed ratio (TSR)" or "TSR (tip speed ratio)".</summary>
internal static class Acronyms
{
    private const int MostWords = 8;

    public static List<(Phrase LongForm, Phrase Acronym)> Find(TermWords words)
    {
        var found = new List<(Phrase, Phrase)>();
        var forms = words.Corpus.Corpus.Forms;
        var (open, close) = (forms.Vocabulary.Find("("), forms.Vocabulary.Find(")"));
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            var ids = forms[segment];
            for (var bracket = 1; bracket < ids.Length; bracket++)
            {
                var reach = Math.Min(ids.Length, bracket + MostWords + 2);
                var length = ids[bracket] == open ? ids[(bracket + 1)..reach].IndexOf(close) : 0;
                if (length <= 0)
                {
                    continue;
                }

                var inside = new Phrase(segment, forms.Start(segment) + bracket + 1, length);

                // Longest first, since the letters of "SAS" are also inside the last word of "shared access
                // signatures".
                for (var count = Math.Min(bracket, length == 1 ? MostWords : 1); count > 0; count--)
                {
                    var before = new Phrase(segment, inside.Start - 1 - count, count);
                    var (longForm, acronym) = length == 1 ? (before, inside) : (inside, before);
                    if (Abbreviates(words, acronym, longForm))
                    {
                        found.Add((longForm, acronym));
                        break;
                    }
                }
            }
        }

        return found;
    }

    /// <summary>
    /// Whether each content word gives the next capital, and any other capitals come from inside the words.
    /// </summary>
    public static bool Abbreviates(TermWords words, Phrase acronym, Phrase longForm)
    {
        var forms = words.Corpus.Corpus.Forms;
        var text = forms.WordAt(acronym.Start).AsSpan().TrimEnd('s');
        if (acronym.Length > 1 || text.Length is < 2 or > MostWords || !char.IsUpper(text[0]) || !char.IsUpper(text[^1])
            || words.Corpus.FunctionWords[longForm.Start])
        {
            return false;
        }

        var letters = Folding.CaseAndAccents(text.ToString());
        return words.Corpus.Corpus.TextOf(longForm).Length > 2 * letters.Length
            && Spells(words, letters, longForm.Start, longForm.End);
    }

    private static bool Spells(TermWords words, ReadOnlySpan<char> letters, int position, int end)
    {
        if (position == end)
        {
            return letters.IsEmpty;
        }

        if (words.Corpus.FunctionWords[position] && Spells(words, letters, position + 1, end))
        {
            return true;
        }

        var folded = words.Corpus.Folded;
        var word = Folding.CaseAndAccents(folded.WordAt(position)).AsSpan();
        for (var used = 0; used < letters.Length; used++)
        {
            var index = word.IndexOf(letters[used]);
            if (index < 0 || (used == 0 && index > 0))
            {
                break;
            }

            word = word[(index + 1)..];
            if (Spells(words, letters[(used + 1)..], position + 1, end))
            {
                return true;
            }
        }

        return false;
    }
}
