namespace Lexloom.Spelling.Transducers;

/// <summary>A word of the list, by its number, and what it costs as a rewriting of a source word.</summary>
internal readonly record struct WordCost(int Word, double Cost);

/// <summary>Finds the cheapest words of a list exactly, passing over each branch that cannot be cheap enough.</summary>
internal static class TrieSearch
{
    // The exponential of minus this is near the least number that a double holds.
    private const double Hopeless = 700;

    /// <summary>The cheapest words, with any that tie with the last. Of equals, the commoner comes first.</summary>
    /// <param name="dearest">No word that costs more is wanted.</param>
    public static List<WordCost> Nearest(Scorer scorer, TargetLexicon lexicon, int count, double dearest = Hopeless)
    {
        var (trie, places) = (lexicon.Trie, lexicon.AlphabetPlaces);
        var matches = new List<WordCost>();
        var (limit, step, visits) = (Math.Min(scorer.LeastCost, dearest), 1.0, 0L);
        while (true)
        {
            var before = visits;
            (visits, matches) = (0, []);
            scorer.Limit(limit);
            Visit(Trie.Root, 0);
            if (matches.Count >= Math.Min(count, lexicon.Count) || limit >= dearest)
            {
                break;
            }

            // While each pass does much more than the one before, all of them together cost little more than the last.
            step = visits < 2 * before ? step * 2 : Math.Max(1, step / 2);
            limit = Math.Min(limit + step, dearest);
        }

        matches = [.. matches.OrderBy(match => match.Cost).ThenByDescending(match => lexicon.Commonness(match.Word))];
        return [.. matches.TakeWhile((match, rank) => rank < count || match.Cost == matches[count - 1].Cost)];

        void Visit(int node, int length)
        {
            visits++;
            if (trie.Word(node) is not Trie.Missing and var word && scorer.Cost(length) is var cost && cost <= limit)
            {
                matches.Add(new(word, cost));
            }

            for (var (child, end) = trie.Children(node); child < end; child++)
            {
                if (scorer.Write(length, places[child]))
                {
                    Visit(child, length + 1);
                }
            }
        }
    }

    /// <summary>
    /// The matches that would be among the cheapest <paramref name="strings"/> strings, words or not.
    /// </summary>
    /// <remarks>Scherrer generates those strings and looks each up. Ties with the last of them are kept.</remarks>
    public static List<WordCost> Generated(List<WordCost> matches, Scorer scorer, int alphabetSize, int strings)
    {
        // The matches come cheapest first, so a binary search finds the first that is lost.
        var (kept, lost) = (0, matches.Count);
        while (kept < lost)
        {
            var middle = (kept + lost) / 2;
            (kept, lost) = AreFewerCheaper(scorer, alphabetSize, matches[middle].Cost, strings)
                ? (middle + 1, lost)
                : (kept, middle);
        }

        return matches[..kept];
    }

    private static bool AreFewerCheaper(Scorer scorer, int alphabetSize, double cost, int strings)
    {
        // Where a model knows none of a word's letters, countless beginnings look alike and none ends cheaply.
        var visitsLeft = 100L * strings + 1000;
        var limit = cost - 1e-6;
        scorer.Limit(limit);
        return Visit(0);

        bool Visit(int length)
        {
            strings -= scorer.Cost(length) <= limit ? 1 : 0;
            var goesOn = strings > 0 && visitsLeft-- > 0;
            for (var letter = 0; goesOn && letter < alphabetSize && length < 2 * Letters.LongestWord; letter++)
            {
                goesOn = !scorer.Write(length, letter) || Visit(length + 1);
            }

            return goesOn;
        }
    }
}
