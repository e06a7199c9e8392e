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
    // "Changed" is seldom translated as "change" is. So other inflections count for less, and never drown the term's own.
    private const float MostOfInflected = 0.3f;
    private const float InflectedUses = 3;

    // Inside a longer term, a noun often becomes an adjective or a piece of a compound.
    private const float Nested = 0.6f;

    /// <summary>Its say in the vote.</summary>
    public float Weight { get; private init; }

    public static Use[] Of(SourceTerm term, AlignedMemory memory)
    {
        var source = memory.Source;
        var shown = Folding.Case(term.Term.Text);
        var isExact = new Dictionary<ulong, bool>();
        var uses = new List<Use>(term.Phrases.Length);
        foreach (var phrase in term.Phrases)
        {
            var forms = TermKey.Mix(0, source.Folded.Ids.Slice(phrase.Start, phrase.Length));
            if (!isExact.TryGetValue(forms, out var exact))
            {
                isExact[forms] = exact = Folding.Case(source.Corpus.TextOf(phrase)) == shown;
            }

            var isAlone = Edges.IsWhole(source, phrase);
            var isMarked = Edges.HasOwnCapital(source, phrase) || (Edges.Opens(source, phrase) && Edges.Closes(source, phrase));
            foreach (var pair in memory.PairsOf(phrase.Segment))
            {
                uses.Add(new(pair, phrase, exact, isAlone, isMarked && !RunsOn(source, phrase)));
            }
        }

        var exactUses = uses.Count(use => use.IsExact);
        var weight = Math.Min(MostOfInflected, (InflectedUses + MostOfInflected * exactUses) / (uses.Count - exactUses));
        return [.. uses.Select(use => use with { Weight = (use.IsExact ? 1 : weight) * (use.IsAlone ? 1 : Nested) })];
    }

    // "Page" is not marked off in "the Page Style dialog".
    private static bool RunsOn(TaggedCorpus corpus, Phrase phrase) =>
        (Edges.IsWord(corpus, phrase.Segment, phrase.End) && Edges.HasOwnCapital(corpus, phrase with { Start = phrase.End }))
        || (Edges.IsWord(corpus, phrase.Segment, phrase.Start - 1) && Edges.HasOwnCapital(corpus, phrase with { Start = phrase.Start - 1 }));
}
