using System.Runtime.InteropServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Spelling;
using Lexloom.Statistics;

namespace Lexloom.Parallel.Ranking;

/// <summary>Ranks the translations of a term. An instance is one thread's scratch space.</summary>
/// <remarks>
/// Three small linear models follow each other. One shares each use's vote among the spans of its pair, one scores the
/// candidates that the votes name, and one turns the scores into confidences.
/// </remarks>
internal sealed class Ranker
{
    private const float LeastChance = 0.01f;
    private const int MostCandidates = 24;

    private readonly AlignedMemory memory;
    private readonly TargetIndex index;
    private readonly RankerWeights weights;
    private readonly SpellingModel? spelling;
    private readonly Company company;
    private readonly Inflections inflections;
    private readonly StrayWords strays;
    private readonly SpanFinder finder;
    private readonly List<double> chances = [];

    public Ranker(AlignedMemory memory, TargetIndex index, RankerWeights weights, SpellingModel? spelling = null)
    {
        (this.memory, this.index, this.weights, this.spelling) = (memory, index, weights, spelling);
        company = new(memory, index);
        inflections = new(index);
        strays = new(memory, index, company);
        finder = new(memory, index, company);
    }

    /// <summary>The term's candidates, the best first.</summary>
    public List<TargetCandidate> Rank(SourceTerm term, Use[] uses)
    {
        company.Count(uses);
        List<TargetCandidate> candidates =
            [.. Vote(uses).OrderByDescending(candidate => candidate.Votes).Take(MostCandidates)];
        candidates = Merge(memory.Target.HasTags ? candidates : WithoutStrays(candidates, term), uses);
        new CandidateMeasures(term, uses, memory, index, company, spelling).Measure(candidates);
        candidates.ForEach(candidate => candidate.Score = weights.Candidates.Score(candidate.Signals));
        candidates = [.. candidates.OrderByDescending(candidate => candidate.Score)];
        Calibrate(candidates);
        return candidates;
    }

    private Dictionary<ulong, TargetCandidate>.ValueCollection Vote(Use[] uses)
    {
        var candidates = new Dictionary<ulong, TargetCandidate>();
        for (var use = 0; use < uses.Length; use++)
        {
            var spans = finder.Find(uses[use]);
            chances.Clear();
            for (var span = 0; span < spans.Count; span++)
            {
                chances.Add(weights.Spans.Score(finder.Signals(span)));
            }

            Chances.Softmax(CollectionsMarshal.AsSpan(chances));
            for (var span = 0; span < spans.Count; span++)
            {
                if (chances[span] >= LeastChance)
                {
                    ref var candidate = ref CollectionsMarshal.GetValueRefOrAddDefault(candidates,
                        index.Words.KeyOf(spans[span]), out _);
                    (candidate ??= new()).Add(new(use, spans[span], (float)chances[span], finder.Purity(span)),
                        uses[use].Weight);
                }
            }
        }

        return candidates.Values;
    }

    // An adjective or a verb may well be a function word in another language.
    private List<TargetCandidate> WithoutStrays(List<TargetCandidate> candidates, SourceTerm term) =>
        Edges.Class(term.Term.PartOfSpeech) == PartOfSpeech.Noun
        && candidates.FindAll(candidate => !strays.IsStray(candidate.Best.Target)) is [_, ..] rest ? rest : candidates;

    // A lemmatiser or a stemmer misses some inflections, which must not come out as rival translations.
    private List<TargetCandidate> Merge(IEnumerable<TargetCandidate> byVotes, Use[] uses)
    {
        var merged = new List<(TargetCandidate Candidate, Phrase Shortest)>();
        foreach (var candidate in byVotes)
        {
            var shortest = Shortest(candidate);
            var same = merged.FindAll(other => inflections.AreOneTerm(other.Shortest, shortest)
                || inflections.AreOneTerm(other.Candidate.Best.Target, candidate.Best.Target));
            if (same is not [var (first, _), ..])
            {
                merged.Add((candidate, shortest));
                continue;
            }

            Join(first, candidate);

            // Two inflected forms may prove to be one word only by the bare form: "osoitinta" and "osoittimen".
            foreach (var other in same.Skip(1).Where(other => !memory.Target.HasTags
                && Width(shortest) <= Math.Min(Width(other.Candidate.Best.Target), Width(first.Best.Target))))
            {
                Join(first, other.Candidate);
                merged.Remove(other);
            }
        }

        return merged.ConvertAll(one => one.Candidate);

        void Join(TargetCandidate kept, TargetCandidate other) => other.Renderings.ForEach(rendering =>
            kept.Add(rendering with { Chance = 0.99f * rendering.Chance }, uses[rendering.Use].Weight));
    }

    private int Width(Phrase phrase) => memory.Target.Corpus.WidthOf(phrase);

    // Where endings pile up, two long forms of one word may have little in common.
    private Phrase Shortest(TargetCandidate candidate) => memory.Target.HasTags
        ? candidate.Best.Target
        : candidate.Renderings.MinBy(one => Width(one.Target)).Target;

    // The ceiling keeps the confidences in the order of the ranks, whatever the weights.
    private void Calibrate(List<TargetCandidate> ranked)
    {
        double[] leads = [.. ranked.Select(candidate => candidate.Score)];
        Chances.Softmax(leads);
        var (support, ceiling) = (MathF.Log(company.PairCount), 1.0);
        foreach (var (candidate, lead) in ranked.Zip(leads))
        {
            var signals = candidate.ConfidenceSignals;
            signals[(int)ConfidenceSignal.Bias] = 1;
            signals[(int)ConfidenceSignal.Lead] = (float)Math.Log(lead + 1e-4);
            signals[(int)ConfidenceSignal.Margin] = (float)-Math.Log(1.01 - lead);
            signals[(int)ConfidenceSignal.First] = candidate == ranked[0] ? 1 : 0;
            signals[(int)ConfidenceSignal.BestScore] = (float)ranked[0].Score;
            signals[(int)ConfidenceSignal.Support] = support;
            signals[(int)ConfidenceSignal.SupportedLead] = support * signals[(int)ConfidenceSignal.Lead];
            candidate.Confidence = ceiling = Math.Min(Chances.Logistic(weights.Confidence.Score(signals)), ceiling);
        }
    }
}
