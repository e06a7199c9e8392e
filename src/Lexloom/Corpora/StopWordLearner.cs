using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Finds the function words of a corpus that has no tags.</summary>
/// <remarks>Frequency alone would take a field's main terms too. A function word is also short, in lower case, and
/// leans on a neighbour: a preposition hardly ever ends a phrase, and a postposition hardly ever starts one.</remarks>
internal static class StopWordLearner
{
    private const int LeastCount = 8;
    private const int LongestWord = 5;

    // For a word of two letters: its least share of all words, and the most of its uses at its rarer edge of a phrase.
    // Each further letter makes both twice as strict.
    private const double LeastShare = 0.0004;
    private const double MostAtEdge = 0.08;

    private const double MostWithOneNeighbour = 0.3;
    private const double MostCapitalised = 0.1;

    /// <summary>
    /// The language's own list. Where it has none, its commonest words and those that the corpus shows.
    /// </summary>
    public static WordSet Learn(Corpus corpus, EncodedCorpus folded, Language language)
    {
        if (language.Code == "ja")
        {
            // Japanese writes its grammar in hiragana.
            return new(folded.Vocabulary.Words.Where(word => word.All(letter => Scripts.Of(letter) == Script.Hiragana))
                .Concat(language.StopWords.Words));
        }

        if (language.StopWords.Words.Count > 0)
        {
            return language.StopWords;
        }

        var uses = Count(corpus, folded);
        var total = uses.Sum(use => (long)use.Count);
        return new(folded.Vocabulary.Words
            .Where((word, id) => IsFunctionWord(word, uses[id], total)
                && (word.Length <= 2 || !HasFixedNeighbour(corpus.Tokens, folded.Ids, id)))
            .Concat(LanguageDetector.CommonWords(language.Code)));
    }

    private static bool IsFunctionWord(string word, Use use, long total)
    {
        // A Korean syllable is two or three letters, and the other scripts without case leave out vowels.
        var length = word.Sum(letter => Scripts.Of(letter) == Script.Hangul ? 2.5 : char.IsLower(letter) ? 1 : 1.5);
        return length <= LongestWord && !word.Any(char.IsDigit)
            && use.Count >= Math.Max(LeastCount, total * LeastShare * Math.Pow(2, length - 2))
            && Math.Min(use.First, use.Last) * Math.Pow(2, Math.Max(0, length - 2)) <= MostAtEdge * use.Count
            && use.Capitalised <= MostCapitalised * use.Count
            && (length <= 3 || (use.First <= use.Count / 2 && use.Last <= MostAtEdge * use.Count));
    }

    /// <summary>
    /// Whether a word leans on its neighbour only because the two make a term, as in "okno dialogowe".
    /// </summary>
    private static bool HasFixedNeighbour(ReadOnlySpan<Token> tokens, ReadOnlySpan<int> ids, int word)
    {
        var (count, neighbours) = (0, new Dictionary<(int Side, int Word), int>());
        for (var position = 1; position < ids.Length - 1; position++)
        {
            if (ids[position] == word)
            {
                count++;
                foreach (var side in (ReadOnlySpan<int>)[-1, 1])
                {
                    var neighbour = (side, ids[position + side]);
                    var isWord = tokens[position + side].Kind == TokenKind.Word;
                    neighbours[neighbour] = neighbours.GetValueOrDefault(neighbour) + (isWord ? 1 : 0);
                }
            }
        }

        return neighbours.Values.Any(meetings => meetings > MostWithOneNeighbour * count);
    }

    private static Use[] Count(Corpus corpus, EncodedCorpus folded)
    {
        var uses = new Use[folded.Vocabulary.Count];
        var tokens = corpus.Tokens;
        for (var segment = 0; segment < folded.SegmentCount; segment++)
        {
            var (start, end) = (folded.Start(segment), folded.Start(segment + 1));
            for (var position = start; position < end; position++)
            {
                if (tokens[position].Kind == TokenKind.Word)
                {
                    ref var use = ref uses[folded.Ids[position]];
                    var isFirst = position == start || EndsPhrase(corpus, position - 1);
                    use.Count++;
                    use.First += isFirst ? 1 : 0;
                    use.Last += position + 1 == end || EndsPhrase(corpus, position + 1) ? 1 : 0;
                    use.Capitalised += !isFirst && char.IsUpper(corpus.Forms.WordAt(position)[0]) ? 1 : 0;
                }
            }
        }

        return uses;
    }

    private static bool EndsPhrase(Corpus corpus, int position) =>
        corpus.Forms.WordAt(position) is "." or "..." or "…" or ":" or ";" or "?" or "!" or "।";

    private record struct Use(int Count, int First, int Last, int Capitalised);
}
