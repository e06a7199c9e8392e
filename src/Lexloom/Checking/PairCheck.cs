using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Checking;

/// <summary>A place in the source, with the mentions that share it.</summary>
/// <param name="Best">Where the target comes nearest to one of their translations.</param>
internal readonly record struct Spot(ArraySegment<Mention> Mentions, Sighting Best)
{
    public Phrase Phrase => Mentions[0].Phrase;

    public bool IsFollowed => Best.Closeness != Closeness.None;
}

/// <summary>Which of the terms of one segment its translation follows, where they may compete for its words.</summary>
internal sealed class PairCheck
{
    private readonly TranslationSearch search;
    private readonly LongerWords longerWords;
    private readonly int pair;
    private readonly Mention[] mentions;
    private readonly Rule[] rules;

    // The nearest that the target comes to each mention's rule.
    private readonly Sighting[] best;

    /// <param name="rules">That of each mention.</param>
    public PairCheck(TranslationSearch search, LongerWords longerWords, int pair, Mention[] mentions, Rule[] rules)
    {
        (this.search, this.longerWords) = (search, longerWords);
        (this.pair, this.mentions, this.rules) = (pair, mentions, rules);
        best = new Sighting[rules.Length];
        for (var index = 0; index < best.Length; index++)
        {
            var first = 0;
            while (rules[first] != rules[index])
            {
                first++;
            }

            best[index] = first < index ? best[first] : Nearest(rules[index]);
        }
    }

    /// <summary>The runs of mentions that share a place, as "option" and "options" may. Any of them will do.</summary>
    public IEnumerable<Spot> Spots()
    {
        for (int start = 0, end = 0; start < mentions.Length; start = end)
        {
            var (first, nearest) = (mentions[start], default(Sighting));
            for (; end < mentions.Length && mentions[end].SharesPlaceWith(first); end++)
            {
                nearest = best[end].Closeness > nearest.Closeness ? best[end] : nearest;
            }

            yield return new(new(mentions, start, end - start), nearest);
        }
    }

    /// <summary>Whether the target has a translation of the mention at an index.</summary>
    public bool Follows(int index) => best[index].Closeness != Closeness.None;

    /// <summary>Every place where the target has one of a spot's translations.</summary>
    public IEnumerable<Phrase> AllOf(Spot spot) =>
        from rule in new ArraySegment<Rule>(rules, spot.Mentions.Offset, spot.Mentions.Count)
        from found in search.Find(rule.Allowed, pair)
        where !IsTaken(rule, found.Sought, found.Sighting)
        select found.Sighting.Phrase;

    /// <summary>Whether target words are the very translation of another term, which stands elsewhere.</summary>
    public bool AnswersAnother(Phrase words, Spot spot)
    {
        for (var index = 0; index < best.Length; index++)
        {
            if (best[index].Phrase == words && best[index].IsWhole && StandsApart(rules[index], spot.Phrase, 0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it follows another reading of the words, as good: "page style name" has two terms.</summary>
    public bool FollowsRivalOf(Phrase term) => Spots().Any(other => other.IsFollowed && other.Phrase != term
        && other.Phrase.Length >= term.Length && Gap(other.Phrase, term) < 0);

    /// <summary>The first translation that a rule forbids and the target has; null if there is none.</summary>
    /// <param name="hasRightOne">If so, a mere likeness to a forbidden translation proves nothing.</param>
    public (Term Term, Phrase Phrase)? FindForbidden(Rule rule, bool hasRightOne)
    {
        foreach (var sought in rule.Forbidden)
        {
            foreach (var sighting in search.InRow(sought, pair))
            {
                if (sighting.Closeness >= (hasRightOne ? Closeness.Inflected : Closeness.Part)
                    && search.IsSure(sought, sighting.Phrase, mayBePart: !hasRightOne) && !IsAskedFor(sighting))
                {
                    return (sought.Term, sighting.Phrase);
                }
            }
        }

        return null;
    }

    /// <summary>How many tokens stand between two phrases; below 0 if they overlap.</summary>
    private static int Gap(Phrase one, Phrase other) => Math.Max(one.Start - other.End, other.Start - one.End);

    private static bool Covers(Phrase one, Phrase other) => one.Start <= other.Start && other.End <= one.End;

    /// <summary>Whether every mention of a rule is at least so far from a phrase.</summary>
    private bool StandsApart(Rule rule, Phrase phrase, int leastGap)
    {
        for (var index = 0; index < rules.Length; index++)
        {
            if (rules[index] == rule && Gap(mentions[index].Phrase, phrase) < leastGap)
            {
                return false;
            }
        }

        return true;
    }

    private Sighting Nearest(Rule rule)
    {
        var nearest = default(Sighting);
        foreach (var (sought, sighting) in search.Find(rule.Allowed, pair))
        {
            if (sighting.Closeness > nearest.Closeness && !IsTaken(rule, sought, sighting)
                && (nearest = sighting).IsWhole)
            {
                break;
            }
        }

        return nearest;
    }

    private bool IsTaken(Rule rule, Sought sought, Sighting found)
    {
        if (found.Closeness == Closeness.Exact && !sought.Words[0].Word.IsUnspaced)
        {
            return false;
        }

        if (!found.IsWhole && IsAnotherWord(rule, found))
        {
            return true;
        }

        foreach (var other in rules)
        {
            foreach (var longer in other.Allowed)
            {
                if (longer.Holds(sought) && Takes(other, longer, rule, found.Phrase))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool IsAnotherWord(Rule rule, Sighting found) =>
        mentions.Where((_, index) => rules[index] == rule).All(mention => longerWords.IsAnother(found, mention));

    /// <summary>The longest term wins in the target too: "Symbolleiste" for "toolbar" is no "Symbol".</summary>
    /// <remarks>Neighbours may share one compound, as "mouse" and "pointer" do "Mauszeiger".</remarks>
    private bool Takes(Rule other, Sought longer, Rule rule, Phrase found) =>
        !Array.Exists(other.Allowed, longer.Holds) && !Array.Exists(rule.Allowed, own => own.Key == longer.Key)
        && !other.Source.Text.Contains(rule.Source.Text, StringComparison.OrdinalIgnoreCase)
        && mentions.Where((_, index) => rules[index] == rule).All(own => StandsApart(other, own.Phrase, 2))
        && search.InRow(longer, pair).Any(at => at.IsWhole && Covers(at.Phrase, found));

    /// <summary>Whether forbidden words are, or are inside, a right translation of some term of the segment.</summary>
    private bool IsAskedFor(Sighting forbidden) => rules.Distinct().SelectMany(rule => rule.Allowed)
        .SelectMany(sought => search.InRow(sought, pair))
        .Any(right => right.Phrase == forbidden.Phrase
            ? right.Closeness >= forbidden.Closeness
            : Covers(right.Phrase, forbidden.Phrase));
}
