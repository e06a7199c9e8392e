using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;

namespace Lexloom.Comparable.Texts;

/// <summary>Finds the repeated runs of content words that only prepositions and articles separate.</summary>
/// <remarks>A tagger's slip would hide a translation from the term patterns, so they only weigh in later.</remarks>
internal static class PhraseFinder
{
    private const int MostWords = 4;
    private const int MostBetween = 2;
    private const int LeastCount = 2;

    /// <summary>The commonest first.</summary>
    public static List<Unit> Find(TaggedCorpus corpus, WordIndex words)
    {
        var next = Followers(corpus, words);
        var (phrases, shorter) = (new List<Unit>(), words.Units.FindAll(word => !word.IsSymbol));
        for (var length = 2; length <= MostWords; length++)
        {
            shorter = [.. shorter.Where(unit => unit.Occurrences.Count >= LeastCount)
                .SelectMany(unit => Extend(unit, next, words))];
            phrases.AddRange(shorter);
        }

        var byWords = words.Units.Concat(phrases).ToDictionary(unit => TermKey.Mix(0, unit.Words));
        foreach (var phrase in phrases)
        {
            foreach (var inner in new[] { phrase.Words[1..], phrase.Words[..^1] })
            {
                if (byWords.TryGetValue(TermKey.Mix(0, inner), out var held))
                {
                    held.LargestHost = Math.Max(held.LargestHost, phrase.Count);
                }
            }
        }

        return [.. phrases.OrderByDescending(phrase => phrase.Count)];
    }

    private static IEnumerable<Unit> Extend(Unit unit, int[] next, WordIndex words) => unit.Occurrences
        .Where(phrase => next[phrase.End - 1] > 0)
        .GroupBy(phrase => words.At[next[phrase.End - 1]],
            phrase => phrase with { Length = next[phrase.End - 1] + 1 - phrase.Start })
        .Where(group => group.Count() >= LeastCount && !unit.Words.Contains(group.Key))
        .Select(group => new Unit([.. unit.Words, group.Key]) { Occurrences = [.. group], Count = group.Count() });

    /// <summary>For each position, that of the content word which can continue a phrase; 0 if none can.</summary>
    private static int[] Followers(TaggedCorpus corpus, WordIndex words)
    {
        var (next, last) = (new int[words.At.Length], -1);
        var breaks = TermWords.Of(corpus).Breaks;
        for (var position = 0; position < next.Length; position++)
        {
            last = breaks[position] || position - last > MostBetween + 1 ? -1 : last;
            if (words.At[position] >= 0 && !words.Units[words.At[position]].IsSymbol)
            {
                if (last >= 0)
                {
                    next[last] = position;
                }

                last = position;
            }
            else if (!corpus.FunctionWords[position]
                || corpus.Tags[position]
                    is not (PartOfSpeech.Adposition or PartOfSpeech.Determiner or PartOfSpeech.Unknown))
            {
                last = -1;
            }
        }

        return next;
    }
}
