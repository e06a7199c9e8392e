using System.Text.Json;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;
using Lexloom.Terms;

namespace Lexloom.Parallel;

/// <summary>The translations of one term into one language, the best first.</summary>
/// <param name="IsInconsistent">Whether the memory has more than one translation in real use.</param>
internal sealed record Translated(IReadOnlyList<Translation> Translations, bool IsInconsistent);

/// <summary>Turns a term's ranked candidates into translations with their evidence. An instance is for one thread.</summary>
internal sealed class Translator(AlignedMemory memory, TargetIndex index, ExtractionOptions options)
{
    private const int MostAlternatives = 3;

    // What a second translation needs before it is taken for the translators' choice and not for a slip of the aligner.
    private const double LeastShare = 0.1;
    private const double LeastSureUses = 1.5;
    private const double LeastShareOfOneUse = 0.2;
    private const double TrustInNested = 0.2;

    private static readonly string[] SignalNames = [.. Enum.GetNames<CandidateSignal>()
        .Select(name => JsonNamingPolicy.KebabCaseLower.ConvertName(name).Replace('-', ' '))];

    private readonly RankerWeights weights = options.Kraif is null ? RankerWeights.Shipped : RankerWeights.Counting;

    private Ranker Ranker => field ??= new(memory, index, weights, options.Spelling);

    public Translated Translate(SourceTerm term)
    {
        var uses = Use.Of(term, memory);
        var ranked = Ranker.Rank(term, uses);
        var own = Tally.Of(ranked, uses.Length, index);
        var total = Math.Max(own.Sum(renderings => renderings.Count), 1);
        var inUse = InUse(ranked, own, uses, total);
        var forms = new ShownForm(term, uses, memory, index);
        List<Translation> translations =
        [
            .. (options.Candidates is null ? inUse : Enumerable.Range(0, ranked.Count))
                .Where(rank => ranked[rank].Confidence >= (options.MinConfidence ?? 0))
                .Select(rank => Describe(ranked[rank], own[rank], uses, total, forms))
                .DistinctBy(translation => translation.Term.Text, StringComparer.OrdinalIgnoreCase)
                .Take(options.Candidates ?? MostAlternatives + 1),
        ];
        return new(translations, inUse.Count > 1);
    }

    /// <summary>The rank of the best candidate, and of those that the memory uses in its place.</summary>
    private List<int> InUse(List<TargetCandidate> ranked, List<Rendering>[] own, Use[] uses, double total)
    {
        List<int> chosen = ranked is [] ? [] : [0];
        for (var rank = 1; rank < ranked.Count; rank++)
        {
            var (phrase, share) = (ranked[rank].Best.Target, own[rank].Count / total);
            var isCopy = ranked[rank].Signals[(int)CandidateSignal.Copy] > 0;
            var sure = own[rank].Sum(rendering => rendering.Chance * rendering.Purity * Trust(uses[rendering.Use], isCopy));
            if (share >= LeastShare && (sure >= Math.Max(LeastSureUses, LeastShare * total / 2) || (sure >= 0.9 && share >= LeastShareOfOneUse))
                && !chosen.Exists(better => AreOneWording(ranked[better].Best.Target, phrase)))
            {
                chosen.Add(rank);
            }
        }

        return chosen;
    }

    // A keyword that is quoted, or is written as in code, is meant to stay as it is.
    private static double Trust(Use use, bool isCopy) => isCopy && (use.IsMarked || !use.IsExact) ? 0 : use.IsAlone ? 1 : TrustInNested;

    // A phrase cut short or padded is no other choice of words, and neither is a noun's verb or adjective.
    private bool AreOneWording(Phrase better, Phrase other) => index.Holds(better, other) || index.Holds(other, better)
        || (Part(better) != Part(other) && (other.Length == 1 || Part(better) == PartOfSpeech.Verb || Part(other) == PartOfSpeech.Verb));

    private PartOfSpeech Part(Phrase phrase) => Edges.Class(memory.Target.Tags[Edges.Head(index.Words, phrase)]);

    private Translation Describe(TargetCandidate candidate, List<Rendering> own, Use[] uses, double total, ShownForm shown)
    {
        var forms = TermForms.Of(memory.Target, [shown.Of(candidate)], own.Select(rendering => rendering.Target));
        return new(new(forms.Text) { PartOfSpeech = forms.PartOfSpeech, Variants = forms.Variants }, memory.Language)
        {
            Confidence = Math.Round(candidate.Confidence, 3),
            Evidence = new()
            {
                Count = own.Count,
                Share = own.Count / total,
                Signals = [.. candidate.Signals.Select((value, signal) => new Signal(SignalNames[signal],
                    Math.Round(CandidateMeasures.Readable((CandidateSignal)signal, value), 3),
                    Math.Round(value * weights.Candidates.Weights[signal], 3)))],
                Examples = Examples.Of(own is [] ? [candidate.Best] : own, uses, memory),
            },
        };
    }
}
