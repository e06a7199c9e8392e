using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Chooses the form to show a translation in: one that occurs, and is inflected as the term is.</summary>
/// <param name="barest">One that serves many terms, since it has the language's rules to read.</param>
internal sealed class ShownForm(SourceTerm term, Use[] uses, AlignedMemory memory, TargetIndex index, BarestForm barest)
{
    // A label is likeliest to be in the form that a glossary wants, and a singular says next to nothing of the plural.
    private const double LabelWeight = 3;
    private const double OtherInflectionWeight = 0.001;

    // A noun that nearly always has one form keeps it: "data" is "données", though "donnée" occurs.
    private const double FixedShare = 0.9;
    private const int FewestToFix = 8;

    // The shares that a form needs: of the usual form's votes, or else of the word's occurrences in the whole text.
    private const double LeastSupport = 0.1;
    private const double LeastElsewhere = 0.15;

    // In a language with no lemmas, the vote of a form that does not render just the term, as it is shown.
    private const double OtherWeight = 0.25;

    private const int MostPooled = 200;

    private readonly TaggedCorpus target = memory.Target;
    private readonly Wordings wordings = new(index.Words);

    // The tagger takes some uses of a plural for base forms, so a fifth of them is enough.
    private readonly bool isInflected =
        uses.Count(use => use.IsExact && IsInflected(memory.Source, use.Source)) > uses.Count(use => use.IsExact) / 5;

    public Phrase Of(TargetCandidate candidate)
    {
        var renderings = wordings.Usual(candidate, Vote);
        var forms = Forms(renderings.Select(rendering => (rendering.Target, Vote(rendering))));
        var usual = forms.MaxBy(form => form.Votes)!;
        var elsewhere = Elsewhere(usual.Example, target.HasTags ? [usual] : forms);
        List<Form> eligible = !target.HasTags ? [isInflected ? Unprefixed(forms) : Barest(renderings, elsewhere)]
            : isInflected ? [Inflected(usual, forms)]
            : IsFixed(usual, forms, renderings) ? [usual]
            : Singular(WellAttested(usual, forms, elsewhere), renderings);

        var letters = eligible.Select(form => form.Letters).ToHashSet();
        var pool = forms.SelectMany(form => Sample(form.Phrases)).Concat(elsewhere)
            .Where(phrase => letters.Contains(Letters(phrase))).DefaultIfEmpty(eligible[0].Example).ToList();
        var text = TermForms.Of(target, pool).Text;
        return pool.Find(phrase => target.Corpus.TextOf(phrase) == text);
    }

    // The base form, or the form without a heading's capital, may occur only where the term does not. A name has
    // neither. A stemmer may have given each form a stem of its own.
    private List<Phrase> Elsewhere(Phrase example, List<Form> forms)
    {
        var (wording, part) = (wordings.KeyOf(example), Part(example));
        return char.IsUpper(term.Term.Text[0]) ? [] :
        [
            .. forms.Select(form => index.Like(form.Example)).DistinctBy(like => like.FirstOrDefault())
                .SelectMany(Sample).Where(one => wordings.KeyOf(one) == wording && Part(one) == part),
        ];
    }

    // A plural stays a plural. A participle drops the ending that only makes it agree.
    private Form Inflected(Form usual, List<Form> forms)
    {
        var isNoun = Edges.Class(term.Term.PartOfSpeech) == PartOfSpeech.Noun
            || Part(usual.Example) == PartOfSpeech.Noun;
        if (isNoun || !IsInflected(target, usual.Example))
        {
            return usual;
        }

        var text = Folded(usual);
        return forms.Where(form => text.StartsWith(Folded(form), StringComparison.Ordinal))
            .Where(form => text.Length - Folded(form).Length <= Endings.Longest)
            .MinBy(form => Folded(form).Length)!;

        string Folded(Form form) => Folding.Case(target.Corpus.TextOf(form.Example));
    }

    private Form Unprefixed(List<Form> forms) => FormOf(
        barest.WithoutPrefixes(forms.Select(form => (form.Example, form.Votes))).MaxBy(form => form.Votes).Example);

    private Form Barest(List<Rendering> renderings, List<Phrase> elsewhere)
    {
        var agreement = Agreement(renderings);
        var labels = renderings.Where(IsWholeLabel).Select(one => Letters(one.Target)).ToHashSet();
        var votes = renderings.Select(one => (one.Target, one.Chance * Weight(uses[one.Use])))
            .Concat(elsewhere.DistinctBy(Letters).Select(phrase => (phrase, OtherWeight)));
        return FormOf(barest.Of(votes, form => agreement(form) * (labels.Contains(Letters(form)) ? LabelWeight : 1)));

        // No sentence has inflected it.
        bool IsWholeLabel(Rendering one) => uses[one.Use] is { IsExact: true } use
            && Edges.FillsSegment(memory.Source, use.Source) && Edges.FillsSegment(target, one.Target);

        static double Weight(Use use) => use is { IsExact: true, IsAlone: true } ? 1 : OtherWeight;
    }

    // A form may be usual only because its case is, and then a nominative is its rival.
    private bool IsFixed(Form usual, List<Form> forms, List<Rendering> renderings)
    {
        var alone = renderings.FindAll(rendering => uses[rendering.Use] is { IsAlone: true, IsExact: true });
        return Part(usual.Example) == PartOfSpeech.Noun && alone.Count >= FewestToFix
            && alone.Count(rendering => Letters(rendering.Target) == usual.Letters) >= FixedShare * alone.Count
            && ((IsNominative(usual) && usual.Example.Length == 1)
                || !forms.Exists(form => form != usual && IsNominative(form)));
    }

    // The least inflected of these is shown. A rare form is more likely a slip of the typist or the tagger, unless it
    // stands where a nominative does: that is rare in any text.
    private List<Form> WellAttested(Form usual, List<Form> forms, List<Phrase> elsewhere) =>
    [
        .. forms.Where(form => form.Votes >= LeastSupport * usual.Votes || Part(form.Example) == PartOfSpeech.Verb
            || IsNominative(form)),
        .. Forms(elsewhere.Select(phrase => (phrase, 1.0)))
            .Where(form => form.Votes >= LeastElsewhere * elsewhere.Count)
            .Where(form => Part(form.Example) != PartOfSpeech.Adjective),
    ];

    // In "optionale Parameter" only the source shows the plural. That is still better than a singular's genitive.
    private List<Form> Singular(List<Form> forms, List<Rendering> renderings)
    {
        if (forms is [_] || !forms.Exists(IsNominative))
        {
            return forms;
        }

        var agreement = Agreement(renderings);
        var singular = forms.FindAll(form => agreement(form.Example) >= 0.5);
        return singular.Exists(form => form.Example.Length > 1 && IsNominative(form)) ? singular : forms;
    }

    private bool IsNominative(Form form) => form.Phrases.Any(index.Words.StandsAsNominative);

    /// <summary>
    /// The chance that a form renders the term as it is shown. One that renders its other inflections is a plural.
    /// </summary>
    private Func<Phrase, double> Agreement(List<Rendering> renderings)
    {
        var isExact = renderings.ToLookup(one => Letters(one.Target), one => uses[one.Use].IsExact);
        return form => (isExact[Letters(form)].Count(exact => exact) + 0.5) / (isExact[Letters(form)].Count() + 1);
    }

    private List<Form> Forms(IEnumerable<(Phrase Phrase, double Vote)> votes) =>
    [
        .. from one in votes
           group one by Letters(one.Phrase) into same
           select new Form(same.Key, [.. same.Select(one => one.Phrase)], same.Sum(one => one.Vote)),
    ];

    private Form FormOf(Phrase phrase) => new(Letters(phrase), [phrase], Votes: 1);

    private double Vote(Rendering rendering) => rendering.Chance * uses[rendering.Use] switch
    {
        { IsExact: false } when isInflected => OtherInflectionWeight,
        { IsMarked: true, IsAlone: true } label => LabelWeight * label.Weight,
        var use => use.Weight,
    };

    // A phrase that fits no pattern has no known head, so any of its words may be the one: "delete rows".
    private static bool IsInflected(TaggedCorpus corpus, Phrase phrase)
    {
        var pattern = TermPatterns.Find(TermWords.Of(corpus), phrase);
        var heads = pattern is null ? Enumerable.Range(phrase.Start, phrase.Length) : [phrase.Start + pattern.Head];
        return corpus.HasTags
            && heads.Any(head => !corpus.FunctionWords[head]
                && corpus.Folded.WordAt(head) != corpus.Lemmas.WordAt(head));
    }

    private static IEnumerable<Phrase> Sample(Phrase[] all) => Sampling.Evenly(all, MostPooled);

    private PartOfSpeech Part(Phrase phrase) => Edges.Class(target.Tags[Edges.Head(index.Words, phrase)]);

    private ulong Letters(Phrase phrase) => TermKey.OfForms(target, phrase);

    /// <summary>The phrases that are spelled one way, but for case.</summary>
    private sealed record Form(ulong Letters, Phrase[] Phrases, double Votes)
    {
        public Phrase Example => Phrases[0];
    }
}
