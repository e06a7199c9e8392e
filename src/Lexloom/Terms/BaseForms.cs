using System.Runtime.InteropServices;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>Picks the base form among the forms of a term, in a language that has no lemmas to go by.</summary>
/// <remarks>
/// A base form is short, lacks the endings that the language lists, and is the one that opens sentences, as their
/// subject. The last is asked of its first word in the whole text, which has far more evidence than the phrase has.
/// </remarks>
internal sealed class BaseForms
{
    // A word is taken to have this many more uses, which open sentences as often as words with its ending do.
    // An ending in turn has this many more words, which open them as often as words at large do.
    private const double UsesByEnding = 5;
    private const double UsualWords = 20;
    private const int EndingLength = 2;
    private const double LeastRate = 0.005;

    // What opens sentences more often than this is no likelier a subject, and may be a command.
    private const double MostRate = 0.15;

    private const double AmpleShare = 0.1;
    private const double CostOfSound = 0.4;
    private const double CostOfListedEnding = 1.5;

    // That a later word inflects with the term, where nothing says which word is the head.
    private const double ChanceOfInflecting = 0.5;

    private readonly TermWords words;
    private readonly double[] logRates;

    public BaseForms(TermWords words)
    {
        this.words = words;
        var forms = words.Corpus.Folded;
        var (counts, openings) = (forms.Frequencies(), CountOpenings(words.Corpus));

        // Each word has one say on its ending, so that a frequent one does not speak for all.
        var byEnding = new Dictionary<string, (double Rates, int Words)>();
        for (var form = 0; form < counts.Length; form++)
        {
            ref var ending = ref CollectionsMarshal.GetValueRefOrAddDefault(byEnding, EndingOf(form), out _);
            ending = (ending.Rates + (double)openings[form] / Math.Max(counts[form], 1), ending.Words + 1);
        }

        var usualRate = byEnding.Values.Sum(ending => ending.Rates) / Math.Max(counts.Length, 1);
        logRates = new double[counts.Length];
        for (var form = 0; form < counts.Length; form++)
        {
            var (rates, count) = byEnding[EndingOf(form)];
            var ofEnding = (rates + UsualWords * usualRate) / (count + UsualWords);
            var rate = (openings[form] + UsesByEnding * ofEnding) / (counts[form] + UsesByEnding);
            logRates[form] = Math.Log(Math.Clamp(rate, LeastRate, MostRate));
        }

        string EndingOf(int form) => forms.Vocabulary[form] is { Length: > EndingLength } word
            ? word[^EndingLength..]
            : forms.Vocabulary[form];
    }

    /// <param name="forms">An example of each, with its votes and its chance on other grounds.</param>
    /// <returns>The index of the likeliest.</returns>
    public int Choose(IReadOnlyList<(Phrase Example, double Votes, double Chance)> forms)
    {
        if (forms.Count == 1)
        {
            return 0;
        }

        // Some endings make an adjective look like a noun, and so like the head. All forms must be judged alike.
        var model = forms.Select(form => form.Example).MaxBy(phrase => TermPatterns.HeadOf(words, phrase));
        var inflects = Inflecting(model);
        var most = forms.Max(form => form.Votes);

        // The words that do not inflect should be as most forms have them.
        var rests = forms.ToLookup(form => Rest(form.Example), form => form.Votes);
        return forms.Index().MaxBy(form => LogOdds(form.Item.Example, inflects) + Math.Log(
            Support(form.Item.Votes / most) * form.Item.Chance * rests[Rest(form.Item.Example)].Sum())).Index;

        ulong Rest(Phrase phrase) => TermKey.Mix(0, [.. Enumerable.Range(0, Math.Min(phrase.Length, inflects.Length))
            .Where(offset => !inflects[offset] && words.Grammar.HasOwnPatterns)
            .Select(offset => words.Corpus.Folded.Ids[phrase.Start + offset])]);

        // A base form is seldom the commonest. But a very rare one is a slip, or another word of the same stem.
        static double Support(double share) => Math.Sqrt(share) * Math.Min(share / AmpleShare, 1);
    }

    // A noun after the head keeps its own case, whatever that of the term. An adjective there agrees.
    private bool[] Inflecting(Phrase phrase)
    {
        var head = phrase.Start + TermPatterns.HeadOf(words, phrase);
        return [.. Enumerable.Range(phrase.Start, phrase.Length)
            .Select(position => position <= head || words.Classes[position] != words.Classes[head])];
    }

    private double LogOdds(Phrase phrase, bool[] inflects)
    {
        var forms = words.Corpus.Folded;
        var score = logRates[forms.Ids[phrase.Start]];
        for (var offset = 0; offset < phrase.Length; offset++)
        {
            var word = forms.WordAt(phrase.Start + offset);
            if (offset >= inflects.Length || inflects[offset])
            {
                score -= CostOfSound * Scripts.Sounds(word)
                    + (words.HasInflectedEnding(phrase.Start + offset) ? CostOfListedEnding : 0);
            }
            else if (!words.Grammar.HasOwnPatterns)
            {
                score += ChanceOfInflecting
                    * (logRates[forms.Ids[phrase.Start + offset]] - CostOfSound * Scripts.Sounds(word));
            }
        }

        return score;
    }

    private static int[] CountOpenings(TaggedCorpus corpus)
    {
        var forms = corpus.Folded;
        var openings = new int[forms.Vocabulary.Count];
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            for (var position = forms.Start(segment); position < forms.Start(segment + 1); position++)
            {
                openings[forms.Ids[position]] += corpus.OpensSentence(segment, position) ? 1 : 0;
            }
        }

        return openings;
    }
}
