using Lexloom.Corpora;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>One occurrence of a source term in one pair.</summary>
/// <param name="IsExact">Whether it has the very form in which the term is shown, but for case.</param>
/// <param name="IsAlone">Whether it is a whole noun phrase, and so is translated for itself.</param>
/// <param name="IsMarked">Whether capitals or punctuation set it off, as they do a name, a label or a heading.</param>
internal readonly record struct Use(int Pair, Phrase Source, bool IsExact, bool IsAlone, bool IsMarked)
{
    // "Changed" is seldom translated as "change" is. So a use in another inflection counts for this much at most,
    // and all of them together for little more than this share of the exact ones.
    private const float InflectedWeight = 0.3f;
    private const float InflectedUses = 3;

    // Inside a longer term, a noun often becomes an adjective or a piece of a compound.
    private const float NestedWeight = 0.6f;

    /// <summary>Its say in the vote.</summary>
    public float Weight { get; private init; }

    public static Use[] Of(SourceTerm term, AlignedMemory memory)
    {
        var source = memory.Source;
        var shown = Folding.Case(term.Term.Text);
        var isShown = new Dictionary<ulong, bool>();
        var uses = new List<Use>(term.Phrases.Length);
        foreach (var phrase in term.Phrases)
        {
            var forms = TermKey.OfForms(source, phrase);
            if (!isShown.TryGetValue(forms, out var isExact))
            {
                isShown[forms] = isExact = Folding.Case(source.Corpus.TextOf(phrase)) == shown;
            }

            foreach (var pair in memory.PairsOf(phrase.Segment))
            {
                uses.Add(new(pair, phrase, isExact, Edges.IsWhole(source, phrase), IsSetOff(source, phrase)));
            }
        }

        var exact = uses.Count(use => use.IsExact);
        var inflected = Math.Min(InflectedWeight, (InflectedUses + InflectedWeight * exact) / (uses.Count - exact));
        return [.. uses.Select(
            use => use with { Weight = (use.IsExact ? 1 : inflected) * (use.IsAlone ? 1 : NestedWeight) })];
    }

    // "Page" is not set off in "the Page Style dialog".
    private static bool IsSetOff(TaggedCorpus corpus, Phrase phrase)
    {
        return (Edges.HasOwnCapital(corpus, phrase) || Edges.StandsAlone(corpus, phrase))
            && !HasCapital(phrase.Start - 1) && !HasCapital(phrase.End);

        bool HasCapital(int position) => Edges.IsWord(corpus, phrase.Segment, position)
            && Edges.HasOwnCapital(corpus, new(phrase.Segment, position, 1));
    }
}
