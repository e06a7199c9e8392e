using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>Finds the places between two words that no term runs across.</summary>
internal static class TermBreaks
{
    /// <summary>
    /// Before each position and after the last: whether a segment, a column or a new line of text starts.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool[] InLayout(Corpus corpus)
    {
        var tokens = corpus.Tokens;
        var breaks = new bool[tokens.Length + 1];
        breaks[^1] = true;
        for (var segment = 0; segment < corpus.Segments.Count; segment++)
        {
            var (start, end) = (corpus.Forms.Start(segment), corpus.Forms.Start(segment + 1));
            var text = corpus.Segments[segment];
            breaks[start] = true;
            for (var position = start + 1; position < end; position++)
            {
                var gap = text.AsSpan(tokens[position - 1].End..tokens[position].Start);
                breaks[position] = gap is not ([] or [' ']) && (gap.Length > 2 || gap.Contains('\t')
                    || (gap.Contains('\n') && char.IsUpper(text[tokens[position].Start])));
            }
        }

        return breaks;
    }

    /// <summary>In "règles de sécurité strictes", the adjective does not belong to the noun before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddDisagreements(TermWords words, bool[] breaks)
    {
        var tags = words.Corpus.Tags;
        for (var position = 1; position < tags.Length && words.Grammar.PluralEndings.Count > 0; position++)
        {
            if (tags[position - 1] == PartOfSpeech.Noun
                && tags[position] is PartOfSpeech.Adjective or PartOfSpeech.Verb)
            {
                var numbers = (IsPlural(words, position - 1), IsPlural(words, position));
                breaks[position] |= numbers is (true, false) or (false, true);
            }
        }
    }

    /// <returns>Null for a word such as "processus", which may be either.</returns>
    private static bool? IsPlural(TermWords words, int position)
    {
        var form = words.Corpus.Folded.WordAt(position);
        foreach (var ending in words.Grammar.PluralEndings)
        {
            if (form.EndsWith(ending, StringComparison.Ordinal))
            {
                return form == words.Bases[words.BaseAt(position)] ? null : true;
            }
        }

        // "anticorruption" and "hors-ligne" do not agree.
        return words.Corpus.Tags[position] == PartOfSpeech.Adjective && form == words.Bases[words.BaseAt(position)]
            ? null : false;
    }
}
