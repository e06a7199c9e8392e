using Lexloom.Glossaries;
using Lexloom.Parallel.Ranking;
using Lexloom.Senses;
using Lexloom.Statistics;

namespace Lexloom.Parallel;

/// <summary>
/// Turns a term's ranked candidates into translations with their evidence. An instance is for one thread.
/// </summary>
internal sealed class Translator(AlignedMemory memory, TargetIndex index, ExtractionOptions options)
{
    private const int MostAlternatives = 3;

    private readonly RankerWeights weights = options.Kraif is null ? RankerWeights.Shipped : RankerWeights.Counting;
    private readonly BarestForm barest = new(index);

    private Ranker Ranker => field ??= new(memory, index, weights, options.SpellingModel);

    /// <summary>The term's translations, the best first.</summary>
    /// <param name="least">
    /// The standing that a translation needs to be listed, unless candidates were asked for.
    /// </param>
    public List<Offer> Translate(SourceTerm term, Standing least)
    {
        var uses = Use.Of(term, memory);
        var ranked = Ranker.Rank(term, uses);
        var own = Tally.Of(ranked, uses.Length, index);
        var counts = Array.ConvertAll(own, renderings => term.StandsFor is { } weightOf
            ? renderings.Sum(rendering => weightOf(uses[rendering.Use].Source.Segment))
            : renderings.Count);
        var total = Math.Max(counts.Sum(), 1);
        var judge = new Standings(ranked, own, uses, memory, index);
        var standings = judge.Judge();
        var forms = new ShownForm(term, uses, memory, index, barest);
        var listed = Enumerable.Range(0, ranked.Count)
            .Where(rank => options.Candidates is not null || standings[rank] >= least)
            .Where(rank => ranked[rank].Confidence >= (options.MinConfidence ?? 0))
            .Select(rank => (Rank: rank,
                Translation: Describe(ranked[rank], TermOf(rank), own[rank], uses, counts[rank], total)))
            .DistinctBy(one => one.Translation.Term.Text, StringComparer.OrdinalIgnoreCase)
            .Take(options.Candidates ?? (least == Standing.InUse ? MostAlternatives + 1 : int.MaxValue))
            .ToDictionary();
        int[] ranks = [.. Enumerable.Range(0, ranked.Count)
            .Where(rank => listed.ContainsKey(rank) || standings[rank] == Standing.InUse)];
        var pairs = ranks.Length > 1 ? uses.Select(use => use.Pair).ToHashSet() : null;
        return [.. ranks.Select(
            rank => new Offer(listed.GetValueOrDefault(rank), EquivalentOf(rank), standings[rank]))];

        Term TermOf(int rank) =>
            Trimming.TermOf(forms.Of(ranked[rank]), own[rank].Select(rendering => rendering.Target), term.Term, index);

        Equivalent? EquivalentOf(int rank) => standings[rank] == Standing.Doubtful || own[rank] is [] ? null : new(
            ranked[rank].Best.Target,
            [.. own[rank].Select(one => new TranslatedUse(uses[one.Use].Source, one.Target, one.Chance))],
            pairs is null ? [] : BackTranslations.Of(ranked[rank].Best.Target, pairs, memory, index),
            judge.IsBorrowed(rank));
    }

    private Translation Describe(TargetCandidate candidate, Term term, List<Rendering> own, Use[] uses, double count,
        double total)
    {
        return new(term.Scaled(own is [] ? 1 : count / own.Count), memory.Language)
        {
            Confidence = Math.Round(candidate.Confidence, 3),
            Evidence = new()
            {
                Count = (int)Math.Round(count),
                Share = count / total,
                Signals = [.. candidate.Signals.Select(
                    (value, signal) => new Signal(LinearModel<CandidateSignal>.Names[signal],
                    Math.Round(CandidateMeasures.Readable((CandidateSignal)signal, value), 3),
                    Math.Round(value * weights.Candidates.Weights[signal], 3)))],
                Examples = Examples.Of(own is [] ? [candidate.Best] : own, uses, memory),
            },
        };
    }
}
