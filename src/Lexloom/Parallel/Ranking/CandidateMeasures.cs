using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Spelling;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Fills in the <see cref="CandidateSignal"/>s of one term's candidates.</summary>
internal sealed class CandidateMeasures(
    SourceTerm term, Use[] uses, AlignedMemory memory, TargetIndex index, Company company, SpellingModel? spellingModel)
{
    // Keep the logarithms of a share, and of what a share lacks to 1, finite.
    private const double Floor = 0.005;
    private const float Ceiling = 0.95f;

    // A share among a few uses is drawn towards the share among all, as if there were this many more of them.
    private const double PriorUses = 1;

    // What is left of the vote of a span that also translates the words around the term, as a compound does.
    private const double Impure = 0.15;

    // A verb that is in its base form this often can be shown in it.
    private const float AmpleBaseForms = 0.1f;

    private readonly TaggedCorpus target = memory.Target;
    private readonly bool isNoun = term.Term.PartOfSpeech == PartOfSpeech.Noun;
    private readonly double all = uses.Sum(use => use.Weight);
    private readonly double marked = uses.Sum(use => use.IsMarked ? use.Weight : 0);
    private readonly Spelled spelling = new(Folding.CaseAndAccents(term.Term.Text));

    /// <summary>A signal as a person would read it: a share as itself, and not as its logarithm.</summary>
    public static double Readable(CandidateSignal signal, double value) => signal switch
    {
        <= CandidateSignal.ReverseAssociation => Math.Clamp(Math.Exp(value) * (Floor + 0.5) - Floor, 0, 1),
        CandidateSignal.Clipped => 1 - Math.Exp(-value),
        _ => value,
    };

    public void Measure(List<TargetCandidate> candidates)
    {
        var besideTerm = candidates.ConvertAll(MeasureAssociation);
        foreach (var (candidate, own) in candidates.Zip(besideTerm))
        {
            MeasureAlignment(candidate);
            MeasureWording(candidate);
            MeasureHeads(candidate);
            var inside = 0;
            foreach (var (other, count) in candidates.Zip(besideTerm))
            {
                inside = count > inside && Extends(other.Best.Target, candidate.Best.Target) ? Math.Min(count, own)
                    : inside;
            }

            Set(candidate, CandidateSignal.Clipped, -MathF.Log(1 - Ceiling * Math.Max(inside - 1, 0) / (own + 1)));
        }
    }

    /// <returns>How often the candidate occurs beside the term.</returns>
    private int MeasureAssociation(TargetCandidate candidate)
    {
        var everywhere = index.Like(candidate.Best.Target);
        var (beside, pairs, lastPair, standsAlone) = (0, 0, -1, false);
        foreach (var phrase in everywhere)
        {
            if (company.HasTerm(phrase.Segment))
            {
                beside++;
                pairs += phrase.Segment == lastPair ? 0 : 1;
                lastPair = phrase.Segment;
                standsAlone = standsAlone || Edges.StandsAlone(target, phrase);
            }
        }

        SetShare(candidate, CandidateSignal.Association, (double)pairs / company.PairCount);
        SetShare(candidate, CandidateSignal.ReverseAssociation, beside / (everywhere.Length + 1.0));
        Set(candidate, CandidateSignal.StandsAlone, standsAlone ? 1 : 0);
        return beside;
    }

    private void MeasureAlignment(TargetCandidate candidate)
    {
        var (votes, votesMarked) = (0.0, 0.0);
        foreach (var rendering in candidate.Renderings)
        {
            // The "lung" of "lung disease" is "pulmonaire", which says nothing of the noun.
            var use = uses[rendering.Use];
            var isModifier = isNoun && !use.IsAlone && rendering.Target.Length == 1
                && target.Tags[rendering.Target.Start] == PartOfSpeech.Adjective;
            var vote = use.Weight * rendering.Chance * (Impure + (1 - Impure) * (isModifier ? 0 : rendering.Purity));
            votes += vote;
            votesMarked += use.IsMarked ? vote : 0;
        }

        var share = votes / all;
        SetShare(candidate, CandidateSignal.Alignment, share);
        SetShare(candidate, CandidateSignal.AlignmentAsLabel, (votesMarked + PriorUses * share) / (marked + PriorUses));
    }

    private void MeasureWording(TargetCandidate candidate)
    {
        var (from, to) = (uses[candidate.Best.Use].Source, candidate.Best.Target);
        var text = target.Corpus.TextOf(to);
        var isCopy = text.Equals(memory.Source.Corpus.TextOf(from), StringComparison.OrdinalIgnoreCase);
        var surplus = ContentWords(target, to) - ContentWords(memory.Source, from);
        Set(candidate, CandidateSignal.Spelling,
            spellingModel?.Likeness(term.Term.Text, text) ?? spelling.Likeness(new(Folding.CaseAndAccents(text))));
        Set(candidate, CandidateSignal.Copy, isCopy ? 1 : 0);
        Set(candidate, surplus > 0 ? CandidateSignal.MoreWords : CandidateSignal.FewerWords, Math.Abs(surplus));
    }

    private void MeasureHeads(TargetCandidate candidate)
    {
        var (total, verbs, adjectives, bases) = (0f, 0f, 0f, 0f);
        foreach (var rendering in candidate.Renderings)
        {
            var head = Edges.Head(index.Words, rendering.Target);
            total += rendering.Chance;
            verbs += target.Tags[head] == PartOfSpeech.Verb ? rendering.Chance : 0;
            adjectives += target.Tags[head] == PartOfSpeech.Adjective ? rendering.Chance : 0;
            bases += target.Folded.WordAt(head) == index.Words.Bases[index.Words.BaseAt(head)] ? rendering.Chance : 0;
        }

        Set(candidate, CandidateSignal.Verb, verbs / total);
        Set(candidate, CandidateSignal.Conjugated, verbs / total * Math.Max(1 - bases / total / AmpleBaseForms, 0));
        Set(candidate, CandidateSignal.AdjectiveForNoun, isNoun ? adjectives / total : 0);
    }

    private static int ContentWords(TaggedCorpus corpus, Phrase phrase) =>
        corpus.FunctionWords.Slice(phrase.Start, phrase.Length).Count(false);

    private bool Extends(Phrase longer, Phrase shorter) =>
        longer.Length > shorter.Length && index.Holds(longer, shorter)
        && (ContentWords(target, longer) > ContentWords(target, shorter) || index.Tie(longer.Start + 1) > 0);

    // A half is neutral, so that what a share adds to the score reads as for or against.
    private static void SetShare(TargetCandidate candidate, CandidateSignal signal, double share) =>
        Set(candidate, signal, Math.Log((Floor + share) / (Floor + 0.5)));

    private static void Set(TargetCandidate candidate, CandidateSignal signal, double value) =>
        candidate.Signals[(int)signal] = (float)value;
}
