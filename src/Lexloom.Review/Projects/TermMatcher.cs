using Lexloom.Glossaries;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Review.Projects;

/// <summary>Recognises the terms of an earlier run, though more text may have changed the form that is shown.</summary>
internal static class TermMatcher
{
    /// <summary>The stored entry that each fresh one stands for; null for a new term.</summary>
    /// <remarks>Only a rejected entry is matched more than once, so that no other form of it comes back.</remarks>
    public static StoredEntry?[] Match(IReadOnlyList<Entry> fresh, List<StoredEntry> stored)
    {
        var reviewed = stored.ToDictionary(one => one.Id, one => (one.Reviewed() ?? one.Proposal).Source);
        var (matches, taken) = (new StoredEntry?[fresh.Count], new HashSet<long>());
        Pass(term => [term.Text], term => [term.Text], mayRepeat: false);
        Pass(FormsOf, term => [Folding.Case(term.Text)], mayRepeat: false);
        Pass(term => [Folding.Case(term.Text)], FormsOf, mayRepeat: true);
        return matches;

        void Pass(Func<Term, IEnumerable<string>> freshKeys, Func<Term, IEnumerable<string>> storedKeys, bool mayRepeat)
        {
            var byKey = stored
                .SelectMany(one => storedKeys(one.Proposal.Source).Union(storedKeys(reviewed[one.Id])),
                    (one, key) => (Key: key, Entry: one))
                .ToLookup(pair => pair.Key, pair => pair.Entry);
            for (var index = 0; index < fresh.Count; index++)
            {
                matches[index] ??= freshKeys(fresh[index].Source).SelectMany(key => byKey[key]).FirstOrDefault(one =>
                    taken.Add(one.Id) || (mayRepeat && reviewed[one.Id].Status == TermStatus.Rejected));
            }
        }
    }

    /// <summary>Whether either term is a form of the other.</summary>
    public static bool AreOne(Term one, Term other) =>
        FormsOf(one).Contains(Folding.Case(other.Text)) || FormsOf(other).Contains(Folding.Case(one.Text));

    // A variant with further words may well be a term of its own.
    private static IEnumerable<string> FormsOf(Term term) => term.Variants
        .Where(variant => variant.Kind is not (VariantKind.Insertion or VariantKind.Coordination))
        .Select(variant => variant.Text).Prepend(term.Text).Select(Folding.Case);
}
