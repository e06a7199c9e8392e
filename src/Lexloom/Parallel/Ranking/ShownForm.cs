using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Chooses the form in which a translation is shown: one that occurs, and that is inflected as the term is.</summary>
internal sealed class ShownForm(SourceTerm term, Use[] uses, AlignedMemory memory, TargetIndex index)
{
    // Running text says "le nom de la feuille" where a glossary says "nom de feuille".
    private const double ArticleDiscount = 0.15;

    // A noun that nearly always has one form keeps it: "data" is "données", though "donnée" occurs.
    private const double FixedShare = 0.9;
    private const int FewestToFix = 8;

    // The shares that a form needs: of the usual form's votes, or else of the word's occurrences in the whole text.
    private const double LeastSupport = 0.1;
    private const double LeastElsewhere = 0.15;

    // What a form is worth in a language with no lemmas, and what each sound takes from the logarithm of that.
    private const double SubjectWeight = 20;
    private const double OtherWeight = 0.05;
    private const double CostOfSound = 0.7;

    private const int MostPooled = 200;

    private readonly TaggedCorpus target = memory.Target;
    private readonly bool isInflected =
        uses.Count(use => use.IsExact && IsInflected(memory.Source, use.Source)) > uses.Count(use => use.IsExact) / 5;

    public Phrase Of(TargetCandidate candidate)
    {
        var wording = candidate.Renderings.Where(rendering => rendering.Chance >= candidate.Best.Chance / 4)
            .GroupBy(rendering => Wording(rendering.Target))
            .MaxBy(same => same.Sum(Vote) * Math.Pow(ArticleDiscount, Articles(same.First().Target)))!.ToList();
        List<Form> forms = [.. wording.GroupBy(rendering => Letters(rendering.Target),
            (letters, same) => new Form(letters, [.. same.Select(rendering => rendering.Target)], same.Sum(Vote)))];
        var usual = forms.MaxBy(form => form.Votes)!;

        // The base form, or the form without a heading's capital, may occur only where the term does not.
        List<Phrase> elsewhere = char.IsUpper(term.Term.Text[0]) ? [] : [.. Sample(index.Like(usual.Example))
            .Where(phrase => Wording(phrase) == Wording(usual.Example) && Part(phrase) == Part(usual.Example))];
        var eligible = (isInflected ? [Inflected(usual, forms)]
            : !target.HasTags ? [Barest(wording, elsewhere)]
            : IsFixed(usual, wording) ? [usual] : Plain(usual, forms, elsewhere))
            .Select(form => form.Letters).ToHashSet();
        List<Phrase> pool = [.. forms.SelectMany(form => Sample(form.Phrases)).Concat(elsewhere).Where(phrase => eligible.Contains(Letters(phrase)))];
        var text = TermForms.Of(target, pool).Text;
        return pool.Find(phrase => target.Corpus.TextOf(phrase) == text);
    }

    // A plural stays a plural. A participle drops the ending that only makes it agree.
    private Form Inflected(Form usual, List<Form> forms)
    {
        var text = Folded(usual);
        return Edges.Class(term.Term.PartOfSpeech) == PartOfSpeech.Noun || Part(usual.Example) == PartOfSpeech.Noun
            || !IsInflected(target, usual.Example) ? usual
            : forms.Where(form => text.StartsWith(Folded(form), StringComparison.Ordinal) && text.Length - Folded(form).Length <= 2)
                .MinBy(form => Folded(form).Length)!;

        string Folded(Form form) => Folding.Case(target.Corpus.TextOf(form.Example));
    }

    // With no lemmas to go by, the base form is likeliest to be short, and to open a sentence as its subject.
    private Form Barest(List<Rendering> wording, List<Phrase> elsewhere) => wording
        .Select(rendering => (rendering.Target, Weight: uses[rendering.Use].IsExact ? 1 : OtherWeight))
        .Concat(elsewhere.Select(phrase => (Target: phrase, Weight: OtherWeight)))
        .GroupBy(one => Letters(one.Target), (letters, same) => new Form(letters, [same.First().Target], same.Sum(one =>
            one.Weight * (Edges.HasCapital(target, one.Target) && !Edges.HasOwnCapital(target, one.Target) ? SubjectWeight : 1))))
        .MaxBy(form => Math.Log(form.Votes) - CostOfSound * TargetIndex.Sounds(target.Corpus.TextOf(form.Example)))!;

    private bool IsFixed(Form usual, List<Rendering> wording)
    {
        var alone = wording.FindAll(rendering => uses[rendering.Use] is { IsAlone: true, IsExact: true });
        return Part(usual.Example) == PartOfSpeech.Noun && alone.Count >= FewestToFix
            && alone.Count(rendering => Letters(rendering.Target) == usual.Letters) >= FixedShare * alone.Count;
    }

    /// <summary>The forms among which the least inflected is shown. A rare one is more likely a typing or tagging error.</summary>
    private IEnumerable<Form> Plain(Form usual, List<Form> forms, List<Phrase> elsewhere)
    {
        var others = elsewhere.GroupBy(Letters, (letters, same) => new Form(letters, [.. same], same.Count()));
        return forms.Where(form => form.Votes >= LeastSupport * usual.Votes || Part(form.Example) == PartOfSpeech.Verb)
            .Concat(others.Where(form => form.Votes >= LeastElsewhere * elsewhere.Count && Part(form.Example) != PartOfSpeech.Adjective));
    }

    private static bool IsInflected(TaggedCorpus corpus, Phrase phrase)
    {
        // A phrase that fits no pattern has no known head: "delete rows".
        var pattern = TermPatterns.Find(TermWords.Of(corpus), phrase);
        return corpus.HasTags && Enumerable.Range(phrase.Start + (pattern?.Head ?? 0), pattern is null ? phrase.Length : 1).Any(at =>
            !corpus.FunctionWords[at] && corpus.Folded.WordAt(at) != corpus.Lemmas.WordAt(at));
    }

    private static IEnumerable<Phrase> Sample(Phrase[] all) =>
        Enumerable.Range(0, Math.Min(all.Length, MostPooled)).Select(at => all[(int)((long)at * all.Length / Math.Min(all.Length, MostPooled))]);

    // A label is likeliest to be in the form that a glossary wants. The singular says nothing of the plural.
    private double Vote(Rendering rendering) =>
        uses[rendering.Use] is { IsExact: false } && isInflected ? rendering.Chance / 1000
            : rendering.Chance * uses[rendering.Use].Weight * (uses[rendering.Use] is { IsMarked: true, IsAlone: true } ? 3 : 1);

    private PartOfSpeech Part(Phrase phrase) => Edges.Class(target.Tags[Edges.Head(index.Words, phrase)]);

    private ulong Letters(Phrase phrase) => TermKey.Mix(0, target.Folded.Ids.Slice(phrase.Start, phrase.Length));

    /// <summary>Equal for phrases of one candidate that have the same function words.</summary>
    private ulong Wording(Phrase phrase)
    {
        var key = 0UL;
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            key = TermKey.Mix(key, [target.FunctionWords[position] ? target.Folded.Ids[position] : -1]);
        }

        return key;
    }

    // A contraction such as "du" is a preposition that is longer than an elision and is not its own lemma.
    private int Articles(Phrase phrase) => Enumerable.Range(phrase.Start, phrase.Length).Count(position =>
        target.Tags[position] == PartOfSpeech.Determiner || (target.Tags[position] == PartOfSpeech.Adposition
            && target.Folded.WordAt(position) is [.., not '\''] form
            && form != target.Lemmas.WordAt(position)));

    /// <summary>The phrases that are spelled one way, but for case.</summary>
    private sealed record Form(ulong Letters, Phrase[] Phrases, double Votes)
    {
        public Phrase Example => Phrases[0];
    }
}
