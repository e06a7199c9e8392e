using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Lexloom.Corpora;

namespace Lexloom.Parallel;

/// <summary>All that screening and sampling need to know of a pair, in 24 bytes.</summary>
/// <param name="Wording">A hash of the words of both sides, and of the language.</param>
/// <param name="Source">A hash of the source as it is written. Samples take the lowest, so they overlap.</param>
/// <param name="CopiedWords">How many words the source has, if the target is a copy of it; otherwise 0.</param>
internal readonly record struct Fingerprint(ulong Wording, ulong Source, int Bulk, short Language, short CopiedWords)
{
    // A copy may still have its links, numbers or quotation marks localised.
    private const double ShareCopied = 0.85;

    /// <param name="letters">Scratch space.</param>
    public static Fingerprint Of(SegmentPair pair, int language, StringBuilder letters)
    {
        var (source, target) = (WordingOf(pair.Source, letters), WordingOf(pair.Target, letters));
        return new(Hash(target, seed: (long)Hash(source, seed: language)), Hash(pair.Source), Corpora.Bulk.Of(pair),
            (short)language, short.CreateSaturating(CountCopiedWords(source, target)));
    }

    /// <summary>The same in every process, as <see cref="string.GetHashCode()"/> is not.</summary>
    public static ulong Hash(string text, long seed = 0) =>
        XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);

    // Segments that differ only in case, numbers or punctuation say the same thing about their terms.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static string WordingOf(string segment, StringBuilder letters)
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

    private static int CountCopiedWords(string source, string target)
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
