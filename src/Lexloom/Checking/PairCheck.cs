using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Checking;

/// <summary>Which of the terms of one segment its translation follows, where they may compete for its words.</summary>
internal sealed class PairCheck
{
    private readonly TargetText target;
    private readonly int pair;
    private readonly ILookup<Rule, Phrase> places;
    private readonly Rule[] rules;
    private readonly HashSet<Rule> followed;

    /// <param name="places">Where the source has each rule's term.</param>
    public PairCheck(TargetText target, int pair, ILookup<Rule, Phrase> places)
    {
        (this.target, this.pair, this.places) = (target, pair, places);
        rules = [.. places.Select(same => same.Key)];
        followed = [.. rules.Where(rule => Array.Exists(rule.Allowed, sought =>
            target.Find(sought, pair).Any(found => !IsTaken(rule, sought, found))))];
    }

    /// <summary>Whether the target has one of a rule's translations.</summary>
    public bool Follows(Rule rule) => followed.Contains(rule);

    /// <summary>Whether it follows another reading of the words, as good: "page style name" has two terms.</summary>
    public bool FollowsRivalOf(Phrase term) => followed.SelectMany(rule => places[rule])
        .Any(other => other != term && other.Length >= term.Length && Gap(other, term) < 0);

    /// <summary>The first translation that a rule forbids and the target has; null if there is none.</summary>
    /// <param name="hasRightOne">If so, a mere likeness to a forbidden translation proves nothing.</param>
    public (Term Term, Phrase Phrase)? FindForbidden(Rule rule, bool hasRightOne)
    {
        foreach (var sought in rule.Forbidden)
        {
            foreach (var sighting in target.InRow(sought, pair))
            {
                if (sighting.Closeness >= (hasRightOne ? Closeness.Inflected : Closeness.Part) && !IsAskedFor(sighting))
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

    private bool IsTaken(Rule rule, Sought sought, Phrase found)
    {
        foreach (var other in rules)
        {
            foreach (var longer in other.Allowed)
            {
                if (longer.Holds(sought) && Takes(other, longer, rule, found))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The longest term wins in the target too: "Symbolleiste" for "toolbar" is no "Symbol".</summary>
    /// <remarks>Neighbours may share one compound, as "mouse" and "pointer" do "Mauszeiger".</remarks>
    private bool Takes(Rule other, Sought longer, Rule rule, Phrase found) =>
        !Array.Exists(other.Allowed, longer.Holds) && !Array.Exists(rule.Allowed, own => own.Key == longer.Key)
        && !other.Source.Text.Contains(rule.Source.Text, StringComparison.OrdinalIgnoreCase)
        && places[other].All(one => places[rule].All(own => Gap(one, own) > 1))
        && target.InRow(longer, pair).Any(at => at.Closeness >= Closeness.Inflected && Covers(at.Phrase, found));

    /// <summary>Whether forbidden words are, or are inside, a right translation of some term of the segment.</summary>
    private bool IsAskedFor(Sighting forbidden) => rules.SelectMany(rule => rule.Allowed)
        .SelectMany(sought => target.InRow(sought, pair))
        .Any(right => right.Phrase == forbidden.Phrase
            ? right.Closeness >= forbidden.Closeness
            : Covers(right.Phrase, forbidden.Phrase));
}
