using Lexloom.Comparable.Texts;
using Lexloom.Glossaries;

namespace Lexloom.Comparable;

/// <summary>Turns a term's answers into an entry with its evidence. An instance is for one thread.</summary>
internal sealed class EntryMaker(Side source, Side target)
{
    // The same target is a candidate of many terms.
    private readonly Dictionary<(int Unit, bool IsPlural), (Term Term, List<Passage> Uses)> described = [];
    private readonly Dictionary<Translation, Func<Reasons>> reasons = new(ReferenceEqualityComparer.Instance);

    public Entry Make(AskedTerm term, Answer[] answers)
    {
        if (answers is [])
        {
            return new(term.Term, []) { Frequency = term.Frequency };
        }

        var uses = UsagePassages.Of(source, term.Unit);
        var isPlural = CandidateForm.IsPlural(source, term.Unit, term.Term.Text);
        return new(term.Term, [new([.. answers.Select(answer => Translate(answer, uses, isPlural))])])
        {
            Frequency = term.Frequency,
        };
    }

    public Reasons ReasonsFor(Translation translation) => reasons[translation]();

    private Translation Translate(Answer answer, List<Passage> sourceUses, bool isPlural)
    {
        if (!described.TryGetValue((answer.Target, isPlural), out var known))
        {
            var forms = CandidateForm.Of(target, answer.Target, isPlural);
            described[(answer.Target, isPlural)] = known = (
                new(forms.Text) { PartOfSpeech = forms.PartOfSpeech, Variants = forms.Variants },
                UsagePassages.Of(target, answer.Target));
        }

        var translation = new Translation(known.Term, target.Text.Language)
        {
            Confidence = Math.Round(answer.Confidence, 3),
            Evidence = new()
            {
                Signals = answer.Signals,
                Examples = [.. sourceUses.Zip(known.Uses, (one, other) => new Example(one, other))],
            },
        };
        reasons[translation] = answer.Reasons;
        return translation;
    }
}
