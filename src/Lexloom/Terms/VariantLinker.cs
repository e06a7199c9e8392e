using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>Applies a language's variant rules. A variant counts only if its term occurs too.</summary>
/// <remarks>The kinds of variant are those of Morin, Dufour-Kowalski and Daille.</remarks>
internal sealed class VariantLinker(TermWords words, WordUsage usage, Candidates candidates)
{
    /// <summary>A phrase with an inserted word is a term of its own once it occurs this often.</summary>
    private const int OwnTermCount = 3;

    private const int ShortestRoot = 3;

    private readonly Dictionary<int, TermKey?> roots = [];
    private readonly List<(Phrase Phrase, Candidate Term)> loose = [];
    private readonly List<(Candidate Longer, Candidate Shorter)> extensions = [];

    private CompoundSplitter Splitter => field ??= new(words.Corpus);

    /// <summary>Makes candidates variants of one another.</summary>
    /// <returns>The variants that are not candidates themselves, such as coordinations.</returns>
    public List<(Phrase Phrase, Candidate Term)> Link()
    {
        TermPatterns.Scan(words, words.Grammar.Variants, Apply);
        JoinAcronyms();

        // Last, so that a longer phrase is judged with its own variants, and does not hand them to the shorter term.
        foreach (var (longer, shorter) in extensions)
        {
            var count = longer.Count + longer.VariantCount;
            if (longer is { Main: null, IsDefined: false } && count < OwnTermCount && shorter.Count > 2 * count
                && shorter.Root != longer)
            {
                longer.BecomeVariantOf(shorter.Root, isInterchangeable: false);
            }
        }

        return loose;
    }

    private static void Merge(Candidate variant, Candidate term, bool isInterchangeable)
    {
        (variant, term) = (variant.Root, term.Root);
        if (variant != term)
        {
            var (rarer, commoner) = variant.Count > term.Count ? (term, variant) : (variant, term);
            rarer.BecomeVariantOf(commoner, isInterchangeable);
        }
    }

    private void JoinAcronyms()
    {
        foreach (var (longForm, acronym) in Acronyms.Find(words))
        {
            // "SET" may be an acronym once and "set" a word everywhere else. A second meaning stays a term of its own.
            if (candidates[longForm] is { } term && candidates[acronym] is { Root.IsDefined: false } initials
                && usage.Share(words.BaseAt(acronym.Start), Shape.Acronym) > 0.5)
            {
                Merge(initials, term, isInterchangeable: false);
                term.Root.IsDefined = true;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Apply(Phrase phrase, VariantRule[] rules)
    {
        foreach (var rule in rules)
        {
            if (KeyOf(rule, phrase) is not { } key || candidates[key] is not { } term)
            {
                continue;
            }

            var own = TermPatterns.Find(words, phrase) is null ? null : candidates[phrase];
            if (own is null)
            {
                loose.Add((phrase, term));
            }
            else if (rule.Kind is not (VariantKind.Insertion or VariantKind.Coordination))
            {
                Merge(own, term, isInterchangeable: true);
            }
            else
            {
                extensions.Add((own, term));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong? KeyOf(VariantRule rule, Phrase phrase)
    {
        var key = TermKey.Empty;
        foreach (var part in rule.Parts)
        {
            var position = phrase.Start + part.Offset;
            var next = part.Kind switch
            {
                RulePartKind.Word => words.KeyAt(position),
                RulePartKind.Root => RootOf(words.BaseAt(position)),
                RulePartKind.CompoundHead =>
                    Splitter.Split(words.Bases[words.BaseAt(position)]) is [_, .., var head] ? words.KeyOf(head) : null,
                _ => part.Letters,
            };
            if (next is null)
            {
                return null;
            }

            key = key.Then(next.Value);
        }

        return key.Hash;
    }

    /// <summary>The commonest noun of the corpus that an adjective can be derived from.</summary>
    private TermKey? RootOf(int adjective)
    {
        if (roots.TryGetValue(adjective, out var root))
        {
            return root;
        }

        var (word, best) = (words.Bases[adjective], 0);
        foreach (var (from, to) in words.Grammar.Derivations)
        {
            if (word.Length - from.Length >= ShortestRoot && word.EndsWith(from, StringComparison.Ordinal)
                && FindNoun(word[..^from.Length] + to) is >= 0 and var noun && words.NounCounts[noun] > best)
            {
                (root, best) = (words.KeyOfBase(noun), words.NounCounts[noun]);
            }
        }

        return roots[adjective] = root;
    }

    // A suffix may move the stress, and so the accent: atmosphère, atmosphérique.
    private int FindNoun(string noun) => words.Bases.Find(noun) is >= 0 and var found ? found
        : BareNouns.GetValueOrDefault(Folding.CaseAndAccents(noun), -1);

    private Dictionary<string, int> BareNouns => field ??= Enumerable.Range(0, words.Bases.Count)
        .Where(word => words.NounCounts[word] > 0 && !System.Text.Ascii.IsValid(words.Bases[word]))
        .GroupBy(word => Folding.CaseAndAccents(words.Bases[word]))
        .ToDictionary(group => group.Key, group => group.MaxBy(word => words.NounCounts[word]));
}
