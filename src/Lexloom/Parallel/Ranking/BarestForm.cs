using Lexloom.Corpora;
using Lexloom.Terms;

namespace Lexloom.Parallel.Ranking;

/// <summary>Chooses the base form of a translation, in a language with no lemmas. For one thread.</summary>
internal sealed class BarestForm(TargetIndex index)
{
    // What is left of the chance of a form with an ending that no stemmer cuts: a listed one, or a name's.
    private const double UncutEnding = 0.2;

    private readonly TaggedCorpus target = index.Words.Corpus;

    private Prefixes Prefixes => field ??= new(index, new(target.Language.Code));

    /// <param name="votes">Phrases that are forms of the translation.</param>
    /// <param name="chance">That a form is the one to show, on other grounds.</param>
    public Phrase Of(IEnumerable<(Phrase Phrase, double Vote)> votes, Func<Phrase, double> chance)
    {
        var forms = WithoutPrefixes(votes);
        var heads = forms.ConvertAll(form => Edges.Head(index.Words, form.Example));
        var best = index.Words.BaseForms!.Choose([.. forms.Zip(heads, (form, head) =>
            (form.Example, form.Votes, chance(form.Example) * (HasUncutEnding(head, heads) ? UncutEnding : 1)))]);
        return forms[best].Example;
    }

    /// <summary>Each form with its votes, and with those of the forms that only add a prefix to it.</summary>
    public List<(Phrase Example, double Votes)> WithoutPrefixes(IEnumerable<(Phrase Phrase, double Vote)> votes)
    {
        var written = Forms(votes);
        List<Phrase> examples = [.. written.OrderByDescending(form => form.Votes).Select(form => form.Example)];
        return Forms(written.Select(form => (Prefixes.Without(form.Example, examples), form.Votes)));
    }

    private List<(Phrase Example, double Votes)> Forms(IEnumerable<(Phrase Phrase, double Vote)> votes) =>
    [
        .. votes.GroupBy(one => TermKey.OfForms(target, one.Phrase))
            .Select(same => (same.First().Phrase, same.Sum(one => one.Vote))),
    ];

    /// <param name="heads">The positions of the head words of all the forms.</param>
    private bool HasUncutEnding(int head, List<int> heads)
    {
        var word = target.Folded.WordAt(head);
        var others = heads.FindAll(other => target.Folded.WordAt(other) != word);
        if (others.Exists(other => word.StartsWith($"{target.Folded.WordAt(other)}'", StringComparison.Ordinal)))
        {
            return true;
        }

        // The stemmer knows best, where it joins the word to another form.
        if (index.Words.HasInflectedEnding(head) || others.Exists(other => index.WordAt[other] == index.WordAt[head]))
        {
            return false;
        }

        // A word that takes endings itself only happens to have the letters of a long one: "том" and "тому".
        var isStem = others.Exists(other => target.Folded.WordAt(other).StartsWith(word, StringComparison.Ordinal));
        return index.Words.Grammar.InflectedEndings.Exists(
            ending => word.EndsWith(ending, StringComparison.Ordinal) && !(isStem && ending.Length > 1));
    }
}
