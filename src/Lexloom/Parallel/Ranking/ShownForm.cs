using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>Chooses the form to show a translation in: one that occurs, and is inflected as the term is.</summary>
internal sealed class ShownForm(SourceTerm term, Use[] uses, AlignedMemory memory, TargetIndex index)
{
    // Running text says "le nom de la feuille" where a glossary says "nom de feuille".
    private const double ArticleDiscount = 0.15;

    // A label is likeliest to be in the form that a glossary wants, and a singular says next to nothing of the plural.
    private const double LabelWeight = 3;
    private const double OtherInflectionWeight = 0.001;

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

    // The tagger takes some uses of a plural for base forms, so a fifth of them is enough.
    private readonly bool isInflected =
        uses.Count(use => use.IsExact && IsInflected(memory.Source, use.Source)) > uses.Count(use => use.IsExact) / 5;

    public Phrase Of(TargetCandidate candidate)
    {
        var renderings = UsualWording(candidate);
        var forms = Forms(renderings.Select(rendering => (rendering.Target, Vote(rendering))));
        var usual = forms.MaxBy(form => form.Votes)!;
        var elsewhere = Elsewhere(usual.Example);
        IEnumerable<Form> eligible = isInflected ? [Inflected(usual, forms)]
            : !target.HasTags ? [Barest(renderings, elsewhere)]
            : IsFixed(usual, renderings) ? [usual]
            : WellAttested(usual, forms, elsewhere);

        var letters = eligible.Select(form => form.Letters).ToHashSet();
        var pool = forms.SelectMany(form => Sample(form.Phrases)).Concat(elsewhere)
            .Where(phrase => letters.Contains(Letters(phrase))).ToList();
        var text = TermForms.Of(target, pool).Text;
        return pool.Find(phrase => target.Corpus.TextOf(phrase) == text);
    }

    /// <summary>The sure renderings that have the best choice of prepositions and articles.</summary>
    private List<Rendering> UsualWording(TargetCandidate candidate) =>
    [
        .. candidate.Renderings.Where(rendering => rendering.Chance >= candidate.Best.Chance / 4)
            .GroupBy(rendering => Wording(rendering.Target))
            .MaxBy(same => same.Sum(Vote) * Math.Pow(ArticleDiscount, Articles(same.First().Target)))!,
    ];

    // The base form, or the form without a heading's capital, may occur only where the term does not. A name has
    // neither.
    private List<Phrase> Elsewhere(Phrase example) => char.IsUpper(term.Term.Text[0])
        ? []
        : [.. Sample(index.Like(example)).Where(one => Wording(one) == Wording(example) && Part(one) == Part(example))];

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

    // With no lemmas to go by, the base form is likeliest to be short, and to open a sentence as its subject.
    private Form Barest(List<Rendering> renderings, List<Phrase> elsewhere)
    {
        var weighed = renderings.Select(one => Weigh(one.Target, uses[one.Use].IsExact ? 1 : OtherWeight))
            .Concat(elsewhere.Select(phrase => Weigh(phrase, OtherWeight)));
        return Forms(weighed)
            .MaxBy(form => Math.Log(form.Votes) - CostOfSound * Endings.Sounds(target.Corpus.TextOf(form.Example)))!;

        (Phrase, double) Weigh(Phrase phrase, double weight)
        {
            var opensSentence = Edges.HasCapital(target, phrase) && !Edges.HasOwnCapital(target, phrase);
            return (phrase, opensSentence ? SubjectWeight * weight : weight);
        }
    }

    private bool IsFixed(Form usual, List<Rendering> renderings)
    {
        var alone = renderings.FindAll(rendering => uses[rendering.Use] is { IsAlone: true, IsExact: true });
        return Part(usual.Example) == PartOfSpeech.Noun && alone.Count >= FewestToFix
            && alone.Count(rendering => Letters(rendering.Target) == usual.Letters) >= FixedShare * alone.Count;
    }

    // The least inflected of these is shown. A rare form is more likely a slip of the typist or the tagger.
    private IEnumerable<Form> WellAttested(Form usual, List<Form> forms, List<Phrase> elsewhere) =>
    [
        .. forms.Where(form => form.Votes >= LeastSupport * usual.Votes || Part(form.Example) == PartOfSpeech.Verb),
        .. Forms(elsewhere.Select(phrase => (phrase, 1.0)))
            .Where(form => form.Votes >= LeastElsewhere * elsewhere.Count)
            .Where(form => Part(form.Example) != PartOfSpeech.Adjective),
    ];

    private List<Form> Forms(IEnumerable<(Phrase Phrase, double Vote)> votes) =>
    [
        .. from one in votes
           group one by Letters(one.Phrase) into same
           select new Form(same.Key, [.. same.Select(one => one.Phrase)], same.Sum(one => one.Vote)),
    ];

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

    // A contraction such as "du" is a preposition that is neither its own lemma nor an elision.
    private int Articles(Phrase phrase) =>
        Enumerable.Range(phrase.Start, phrase.Length).Count(at => target.Tags[at] switch
    {
        PartOfSpeech.Determiner => true,
        PartOfSpeech.Adposition => target.Folded.WordAt(at) is [.., not '\''] form && form != target.Lemmas.WordAt(at),
        _ => false,
    });

    /// <summary>The phrases that are spelled one way, but for case.</summary>
    private sealed record Form(ulong Letters, Phrase[] Phrases, double Votes)
    {
        public Phrase Example => Phrases[0];
    }
}
