using System.Runtime.CompilerServices;
using System.Text;
using Lexloom.Corpora;

namespace Lexloom.Parallel;

/// <summary>Sets aside the pairs that would only mislead: repeats, and text that was never translated.</summary>
internal sealed record Screening(List<SegmentPair> Kept, int Repeated, int Untranslated)
{
    // One word is often the same in both languages, and so is a name of two.
    private const int FewestWordsUntranslated = 3;

    // A copy may still have its links, numbers or quotation marks localised.
    private const double ShareCopied = 0.85;

    // In a memory with more copies than this, the short ones are most likely untranslated too.
    private const double UsualShareOfCopies = 0.1;

    public static Screening Of(IReadOnlyList<SegmentPair> pairs)
    {
        var seen = new HashSet<(string, string)>(pairs.Count);
        var distinct = new List<(SegmentPair Pair, int CopiedWords)>(pairs.Count);
        var letters = new StringBuilder();
        foreach (var pair in pairs)
        {
            var (source, target) = (Wording(pair.Source, letters), Wording(pair.Target, letters));
            if (seen.Add((source, target)))
            {
                distinct.Add((pair, CopiedWords(source, target)));
            }
        }

        var copies = distinct.Count(one => one.CopiedWords >= FewestWordsUntranslated);
        var fewest = copies > UsualShareOfCopies * distinct.Count ? 1 : FewestWordsUntranslated;
        List<SegmentPair> kept = [.. distinct.Where(one => one.CopiedWords < fewest).Select(one => one.Pair)];
        return new(kept, pairs.Count - distinct.Count, distinct.Count - kept.Count);
    }

    // Segments that differ only in case, numbers or punctuation say the same thing about their terms.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string Wording(string segment, StringBuilder letters)
    {
        letters.Clear();
        var isInWord = false;
        foreach (var character in segment)
        {
            var isLetter = char.IsAscii(character) ? char.IsAsciiLetter(character)
                : !char.IsPunctuation(character) && !char.IsWhiteSpace(character);
            if (isLetter || isInWord)
            {
                letters.Append(isLetter ? char.ToLowerInvariant(character) : ' ');
            }

            isInWord = isLetter;
        }

        return letters.Append(isInWord ? " " : "").ToString();
    }

    /// <summary>How many words the source has, if the target is a copy of it; otherwise 0.</summary>
    private static int CopiedWords(string source, string target)
    {
        var words = source.AsSpan().Count(' ');
        var (allowed, rest) = ((int)((1 - ShareCopied) * words), 0);
        if (Math.Abs(target.AsSpan().Count(' ') - words) > allowed || (allowed == 0 && source != target))
        {
            return 0;
        }

        for (var start = 0; start < source.Length && allowed >= 0;)
        {
            var word = source.AsSpan(start, source.IndexOf(' ', start) + 1 - start);
            var near = target.AsSpan(rest, Math.Min(target.Length - rest, 4 * word.Length + 24)).IndexOf(word);
            (rest, allowed) = near >= 0 ? (rest + near + word.Length, allowed) : (rest, allowed - 1);
            start += word.Length;
        }

        return allowed >= 0 ? words : 0;
    }
}
