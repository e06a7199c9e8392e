using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Parallel.Ranking;

namespace Lexloom.Parallel;

/// <summary>Picks the pairs that show a translation best: sure, short enough to read, and unlike each other.</summary>
internal static class Examples
{
    private const int Most = 3;
    private const int Shortlisted = 16;

    // The tokens around a term that give it a context without burying it.
    private const double BestContext = 10;

    public static List<Example> Of(List<Rendering> renderings, Use[] uses, AlignedMemory memory)
    {
        var shortlist = renderings.Select(one => (Rendering: one, Merit: Merit(one, uses[one.Use], memory)))
            .OrderByDescending(one => one.Merit).Take(Shortlisted).ToList();
        var (examples, shown) = (new List<Example>(), new HashSet<int>());
        while (examples.Count < Most && shortlist.Count > 0)
        {
            var rendering = shortlist.MaxBy(one => one.Merit * Novelty(Words(one.Rendering), shown)).Rendering;
            var use = uses[rendering.Use];
            var place = memory.Pairs[use.Pair].Place;
            examples.Add(new(PassageOf(memory.Source.Corpus, use.Source, place),
                PassageOf(memory.Target.Corpus, rendering.Target, place)));
            shown.UnionWith(Words(rendering).ToArray());
            shortlist.RemoveAll(one => uses[one.Rendering.Use].Source.Segment == use.Source.Segment);
        }

        return examples;

        ReadOnlySpan<int> Words(Rendering rendering) => memory.Source.Lemmas[uses[rendering.Use].Source.Segment];
    }

    private static double Merit(Rendering rendering, Use use, AlignedMemory memory)
    {
        var context = memory.Source.Folded[use.Source.Segment].Length - use.Source.Length;
        return rendering.Chance * (0.1 + rendering.Purity) * (use.IsAlone ? 1 : 0.4) * (use.IsExact ? 1 : 0.7)
            / (1 + Math.Abs(Math.Log((context + 1) / BestContext)));
    }

    private static double Novelty(ReadOnlySpan<int> words, HashSet<int> shown)
    {
        var fresh = 0.5;
        foreach (var word in words)
        {
            fresh += shown.Contains(word) ? 0 : 1;
        }

        return fresh / (words.Length + 0.5);
    }

    private static Passage PassageOf(Corpus corpus, Phrase phrase, Place place) =>
        new(corpus.Segments[phrase.Segment], corpus.CharactersOf(phrase), place);
}
