using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>Splits the compounds of German, Dutch and the like into words that the corpus also uses alone.</summary>
/// <remarks>
/// Of the possible splits, the one whose parts have the highest geometric mean frequency wins (Koehn and Knight, 2003).
/// May be called from several threads.
/// </remarks>
internal sealed class CompoundSplitter(TaggedCorpus corpus)
{
    private const int ShortestPart = 3;
    private const int LongestWord = 64;

    /// <summary>A word that is this many times commoner than its parts only happens to contain them.</summary>
    private const double MostCommoner = 8;

    private readonly TermWords words = TermWords.Of(corpus);

    /// <summary>Whether the language writes its compounds as one word.</summary>
    public bool IsNeeded => words.Grammar.CompoundLinks.Count > 0;

    private Dictionary<string, (string Lemma, int Count)> Parts => field ??= FindParts();

    /// <summary>The case-folded lemmas of a word's parts: "arbeit" and "speicher" for "Arbeitsspeichers".</summary>
    /// <returns>Just the case-folded word if it is no compound.</returns>
    public string[] Split(string word)
    {
        var folded = Folding.Case(word);
        if (!IsNeeded || folded.Length > LongestWord)
        {
            return [folded];
        }

        if (folded.Contains('-') && folded.Split('-', StringSplitOptions.RemoveEmptyEntries) is [_, _, ..] pieces)
        {
            return [.. pieces.SelectMany(Split)];
        }

        return SplitInTwo(folded) is var (first, last) ? [.. Split(first), .. Split(last)] : [folded];
    }

    private (string First, string Last)? SplitInTwo(string word)
    {
        (string, string)? best = null;
        var bestMean = Parts.GetValueOrDefault(word).Count / MostCommoner;
        for (var cut = ShortestPart; cut <= word.Length - ShortestPart; cut++)
        {
            if (!Parts.TryGetValue(word[cut..], out var last)
                || Modifier(word[..cut], mayBeCompound: true) is not var (first, count))
            {
                continue;
            }

            // A lemma may be longer than its form, but parts must shrink or the splitting would never end.
            var shrinks = first.Length + last.Lemma.Length <= word.Length + 2
                && Math.Max(first.Length, last.Lemma.Length) < word.Length;
            var mean = Math.Sqrt((double)count * last.Count);
            if (shrinks && mean > bestMean)
            {
                (best, bestMean) = ((first, last.Lemma), mean);
            }
        }

        return best;
    }

    /// <summary>The word that the start of a compound stands for, once its linking letters are undone.</summary>
    private (string Lemma, int Count)? Modifier(string start, bool mayBeCompound)
    {
        (string Lemma, int Count)? best = null;
        foreach (var link in words.Grammar.CompoundLinks)
        {
            // "s>" takes an s away, and ">e" puts back an e that the compound dropped.
            var arrow = link.IndexOf('>');
            if (start.Length - arrow < ShortestPart || !start.AsSpan().EndsWith(link.AsSpan(0, arrow)))
            {
                continue;
            }

            var word = start[..^arrow] + link[(arrow + 1)..];
            if (!words.Grammar.Affixes.Contains(start) && Parts.TryGetValue(word, out var part))
            {
                return part;
            }

            if (mayBeCompound && best is null && arrow == link.Length - 1 && EndsTwoParts(word))
            {
                best = (word, 1);
            }
        }

        return best;
    }

    private bool EndsTwoParts(string word) => Enumerable.Range(0, word.Length).Any(cut => cut > ShortestPart
        && word.Length - cut > ShortestPart && Parts.ContainsKey(word[cut..])
        && Modifier(word[..cut], mayBeCompound: false) is not null);

    private Dictionary<string, (string, int)> FindParts()
    {
        var parts = new Dictionary<string, (string, int)>();
        var isSeen = new bool[corpus.Folded.Vocabulary.Count];
        for (var position = 0; position < corpus.Tags.Length; position++)
        {
            var form = corpus.Folded.Ids[position];
            if (isSeen[form] || corpus.FunctionWords[position] || corpus.Corpus.Tokens[position].Kind != TokenKind.Word)
            {
                continue;
            }

            isSeen[form] = true;
            var word = words.BaseAt(position);
            var (text, count) = (corpus.Folded.Vocabulary[form], words.Counts[word]);
            var lemma = corpus.HasTags ? words.Bases[word] : text;

            // Three letters turn up by chance inside many words, so they must be a noun in steady use.
            if ((Math.Min(text.Length, lemma.Length) > ShortestPart
                || (lemma.Length == ShortestPart && words.NounCounts[word] > 2))
                && !words.Grammar.Affixes.Contains(text) && !words.Grammar.Affixes.Contains(lemma))
            {
                parts[text] = (lemma, count);
                parts.TryAdd(lemma, (lemma, count));
            }
        }

        return parts;
    }
}
