using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Spelling;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Fills in the <see cref="CandidateSignal"/>s of one term's candidates.</summary>
internal sealed class CandidateMeasures(SourceTerm term, Use[] uses, AlignedMemory memory, TargetIndex index, Company company,
    SpellingModel? spellingModel)
{
    // Keeps the logarithm of a share finite.
    private const double Floor = 0.005;

    // A share among a few uses is drawn towards the share among all, as if there were this many more of them.
    private const double PriorUses = 1;

    // What is left of the vote of a span that also translates the words around the term, as a compound does.
    private const double Impure = 0.15;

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
        var everywhere = candidates.ConvertAll(candidate => index.Like(candidate.Best.Target));
        var beside = everywhere.ConvertAll(phrases => Array.FindAll(phrases, phrase => company.HasTerm(phrase.Segment)));
        foreach (var (rank, candidate) in candidates.Index())
        {
            MeasureAlignment(candidate);
            MeasureAssociation(candidate, everywhere[rank], beside[rank]);
            MeasureWording(candidate);
            var inside = 0;
            for (var other = 0; other < candidates.Count; other++)
            {
                inside = beside[other].Length > inside && Extends(candidates[other].Best.Target, candidate.Best.Target)
                    ? Math.Min(beside[other].Length, beside[rank].Length) : inside;
            }

            candidate.Signals[(int)CandidateSignal.Clipped] = -MathF.Log(1 - 0.95f * Math.Max(inside - 1, 0) / (beside[rank].Length + 1));
        }
    }

    private void MeasureAlignment(TargetCandidate candidate)
    {
        var (votes, votesMarked) = (0.0, 0.0);
        foreach (var rendering in candidate.Renderings)
        {
            var use = uses[rendering.Use];

            // The "lung" of "lung disease" is "pulmonaire", which says nothing of the noun.
            var isModifier = !use.IsAlone && term.Term.PartOfSpeech == PartOfSpeech.Noun
                && memory.Target.Tags[rendering.Target.Start] == PartOfSpeech.Adjective && rendering.Target.Length == 1;
            var vote = use.Weight * rendering.Chance * (Impure + (1 - Impure) * (isModifier ? 0 : rendering.Purity));
            votes += vote;
            votesMarked += use.IsMarked ? vote : 0;
        }

        var share = votes / all;
        SetShare(candidate, CandidateSignal.Alignment, share);
        SetShare(candidate, CandidateSignal.AlignmentAsLabel, (votesMarked + PriorUses * share) / (marked + PriorUses));
    }

    private void MeasureAssociation(TargetCandidate candidate, Phrase[] everywhere, Phrase[] beside)
    {
        var pairs = beside.Where((phrase, at) => at == 0 || beside[at - 1].Segment != phrase.Segment).Count();
        SetShare(candidate, CandidateSignal.Association, (double)pairs / company.PairCount);
        SetShare(candidate, CandidateSignal.ReverseAssociation, beside.Length / (everywhere.Length + 1.0));
        candidate.Signals[(int)CandidateSignal.StandsAlone] =
            Array.Exists(beside, phrase => Edges.Opens(memory.Target, phrase) && Edges.Closes(memory.Target, phrase)) ? 1 : 0;
    }

    private void MeasureWording(TargetCandidate candidate)
    {
        var (source, target, signals) = (memory.Source, memory.Target, candidate.Signals);
        var (from, to) = (uses[candidate.Best.Use].Source, candidate.Best.Target);
        var text = target.Corpus.TextOf(to);
        signals[(int)CandidateSignal.Spelling] =
            (float?)spellingModel?.Likeness(term.Term.Text, text) ?? spelling.Likeness(new(Folding.CaseAndAccents(text)));
        signals[(int)CandidateSignal.Copy] = text.Equals(source.Corpus.TextOf(from), StringComparison.OrdinalIgnoreCase) ? 1 : 0;
        var (verbs, bases) = (0f, 0f);
        var total = candidate.Renderings.Sum(rendering => rendering.Chance);
        foreach (var rendering in candidate.Renderings)
        {
            var (head, share) = (Edges.Head(index.Words, rendering.Target), rendering.Chance / total);
            var form = target.Folded.WordAt(head);
            verbs += target.Tags[head] == PartOfSpeech.Verb ? share : 0;
            signals[(int)CandidateSignal.AdjectiveForNoun] +=
                target.Tags[head] == PartOfSpeech.Adjective && term.Term.PartOfSpeech == PartOfSpeech.Noun ? share : 0;
            bases += form == index.Words.Bases[index.Words.BaseAt(head)] ? share : 0;
        }

        signals[(int)CandidateSignal.Conjugated] = verbs * Math.Max(1 - 10 * bases, 0);
        signals[(int)CandidateSignal.Verb] = verbs;

        var surplus = ContentWords(target, to) - ContentWords(source, from);
        signals[(int)CandidateSignal.MoreWords] = Math.Max(surplus, 0);
        signals[(int)CandidateSignal.FewerWords] = Math.Max(-surplus, 0);
    }

    private static int ContentWords(TaggedCorpus corpus, Phrase phrase) =>
        corpus.FunctionWords.Slice(phrase.Start, phrase.Length).Count(false);

    private bool Extends(Phrase longer, Phrase shorter) => longer.Length > shorter.Length && index.Holds(longer, shorter)
        && (ContentWords(memory.Target, longer) > ContentWords(memory.Target, shorter) || index.Tie(longer.Start + 1) > 0);

    // A half is neutral, so that what a share adds to the score reads as for or against.
    private static void SetShare(TargetCandidate candidate, CandidateSignal signal, double share) =>
        candidate.Signals[(int)signal] = (float)Math.Log((Floor + share) / (Floor + 0.5));
}
