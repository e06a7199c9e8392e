using System.Runtime.CompilerServices;
using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>Finds and ranks the terms of a corpus in one language.</summary>
internal static class TermFinder
{
    private const string Stage = "Finding terms";

    /// <summary>The best terms, best first, so that those which are good come before the rest.</summary>
    public static List<FoundTerm> Find(TaggedCorpus corpus, TermOptions options, Job job)
    {
        job.Report(Stage, 0);
        var words = TermWords.Of(corpus);
        var usage = new WordUsage(words);
        var candidates = new Candidates(words, usage, options.DocumentStarts);
        job.Report(Stage, 0.5);
        var looseVariants = new VariantLinker(words, usage, candidates).Link();
        var termhood = new Termhood(words, usage, new(words, options.Reference),
            Math.Max(1, options.DocumentStarts.Count));
        foreach (var candidate in candidates.All)
        {
            candidate.Score = candidate.Main is null ? termhood.Score(candidate) : 0;
        }

        job.Report(Stage, 0.8);
        var ranked = Rank(candidates, Unwanted(words, candidates, options, job), options);
        var terms = Describe(words, candidates, ranked, looseVariants);
        job.Report(Stage, 1);
        return terms;
    }

    private static HashSet<Candidate> Unwanted(TermWords words, Candidates candidates, TermOptions options, Job job)
    {
        var unwanted = new HashSet<Candidate>();
        if (options.KnownTerms.Count > 0)
        {
            unwanted.UnionWith(TermLocator.Find(words.Corpus, options.KnownTerms, job)
                .Select(match => candidates[match.Phrase]?.Root).OfType<Candidate>());
        }

        if (options.StopWords.Count > 0)
        {
            var stops = TermLocator.Find(words.Corpus, options.StopWords, job).ToLookup(match => match.Phrase.Start);
            unwanted.UnionWith(candidates.All.Where(candidate => HoldsStop(candidate.Example)));

            bool HoldsStop(Phrase phrase) => Enumerable.Range(phrase.Start, phrase.Length)
                .Any(position => stops[position].Any(stop => stop.Phrase.End <= phrase.End));
        }

        return unwanted;
    }

    private static Candidate[] Rank(Candidates candidates, HashSet<Candidate> unwanted, TermOptions options)
    {
        // The sort is stable, so equal scores stay in the order of the text.
        var ranked = candidates.All
            .Where(candidate => candidate.Main is null
                && candidate.Count + candidate.VariantCount >= options.MinCount && !unwanted.Contains(candidate))
            .OrderByDescending(candidate => candidate.Score)
            .Take(options.Top)
            .ToArray();
        for (var rank = 0; rank < ranked.Length; rank++)
        {
            ranked[rank].Rank = rank;
        }

        return ranked;
    }

    private static List<FoundTerm> Describe(TermWords words, Candidates candidates, Candidate[] ranked,
        List<(Phrase Phrase, Candidate Term)> looseVariants)
    {
        var (occurrences, others) = SortMatches(candidates.Matches, ranked);
        foreach (var (phrase, term) in looseVariants.Where(variant => variant.Term.Root.Rank >= 0))
        {
            others[term.Root.Rank].Add(phrase);
        }

        var terms = ranked.Select((term, rank) =>
        {
            var phrases = occurrences[rank].Select(occurrence => occurrence.Phrase);
            var forms = TermForms.Of(words.Corpus, phrases, others[rank].Distinct());
            return new FoundTerm(forms, term.Score, term.Score >= Termhood.Good, [.. occurrences[rank]]);
        }).ToList();
        LinkOpposites(words, candidates, ranked, terms);
        return terms;
    }

    /// <summary>For each ranked term, the matches that are translated as it is, and its other variants.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (List<Occurrence>[] Occurrences, List<Phrase>[] Others) SortMatches(ReadOnlySpan<Match> matches,
        Candidate[] ranked)
    {
        var occurrences = Array.ConvertAll(ranked, term => new List<Occurrence>(term.Count));
        var others = Array.ConvertAll(ranked, _ => new List<Phrase>());
        var goodEnd = 0;
        for (var first = 0; first < matches.Length;)
        {
            var next = first + 1;
            while (next < matches.Length && matches[next].Phrase.Start == matches[first].Phrase.Start)
            {
                next++;
            }

            // Longest first, so that every match which could hold this one has been seen.
            for (var index = next - 1; index >= first; index--)
            {
                var (phrase, _, candidate) = matches[index];
                var term = candidate.Root;
                if (term.Rank >= 0 && candidate.StandsForRoot)
                {
                    occurrences[term.Rank].Add(new(phrase, IsNested: phrase.End <= goodEnd));
                }
                else if (term.Rank >= 0)
                {
                    others[term.Rank].Add(phrase);
                }

                goodEnd = term.Score >= Termhood.Good ? Math.Max(goodEnd, phrase.End) : goodEnd;
            }

            first = next;
        }

        return (occurrences, others);
    }

    private static void LinkOpposites(TermWords words, Candidates candidates, Candidate[] ranked, List<FoundTerm> terms)
    {
        foreach (var negative in ranked)
        {
            if (Opposites.DeniedBy(words, candidates, negative.Example) is { Rank: >= 0 } positive
                && positive != negative)
            {
                Link(negative.Rank, positive.Rank);
                Link(positive.Rank, negative.Rank);
            }
        }

        void Link(int term, int opposite) =>
            terms[term] = terms[term] with { Opposites = [.. terms[term].Opposites, terms[opposite].Text] };
    }
}
