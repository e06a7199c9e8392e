using Lexloom.Corpora;
using Lexloom.Evaluation;
using Lexloom.Parallel;
using Lexloom.Parallel.Ranking;

namespace Lexloom.Benchmarks.Ranking;

/// <summary>A memory with its gold translations, aligned once so that it can be ranked under many weights.</summary>
internal sealed class GlossarySet
{
    // A frequent term would otherwise teach the span model more than hundreds of rare ones.
    private const int UsesSampled = 8;

    private readonly AlignedMemory memory;
    private readonly TargetIndex index;
    private readonly List<(SourceTerm Term, Use[] Uses, HashSet<string> Right)> terms;

    /// <param name="folder">Named like <c>product-en-fr</c>, and holding bitext.tsv.gz and gold.tsv.</param>
    public GlossarySet(string folder)
    {
        Name = Path.GetFileName(folder);
        Language = Name.Split('-')[2];
        var job = new Job();
        var bitext =
            new Bitext(Bench.Rows(Path.Join(folder, "bitext.tsv.gz")).Select(row => new SegmentPair(row[0], row[1])),
            Name.Split('-')[1], Language);
        var gold = Bench.Rows(Path.Join(folder, "gold.tsv")).ToLookup(row => row[0], row => AnswerKey.Of(row[1]));
        var memories = new Memories([bitext], job);
        memory = memories.Align(0, new(), job);
        index = new(memory.Target);
        terms = [.. SourceTerm.Locate(memories.Source, [.. gold.Select(term => term.Key)], job)
            .Select(term => (term, Use.Of(term, memory), gold[term.Term.Text].ToHashSet()))];
    }

    public string Name { get; }

    public string Language { get; }

    /// <summary>For some uses of each term, the spans of its pair. Those that the gold lists are right.</summary>
    public IEnumerable<Choice> SpanChoices()
    {
        var company = new Company(memory, index);
        var finder = new SpanFinder(memory, index, company);
        foreach (var (_, uses, right) in terms)
        {
            company.Count(uses);
            foreach (var use in uses.Where((_, at) => at % (uses.Length / UsesSampled + 1) == 0))
            {
                var spans = finder.Find(use);
                yield return new([.. spans.Select((_, span) => finder.Signals(span).ToArray())],
                    [.. spans.Select(span => right.Contains(AnswerKey.Of(memory.Target.Corpus.TextOf(span))))]);
            }
        }
    }

    /// <summary>Each term's candidates, the best first.</summary>
    public List<(string Term, Judged[] Ranked)> Rank(RankerWeights weights)
    {
        var (ranker, barest) = (new Ranker(memory, index, weights), new BarestForm(index));
        return terms.ConvertAll(term => (term.Term.Term.Text, ranker.Rank(term.Term, term.Uses).Select(candidate =>
        {
            var shown = new ShownForm(term.Term, term.Uses, memory, index, barest).Of(candidate);
            var text = memory.Target.Corpus.TextOf(shown);
            return new Judged(candidate, text, term.Right.Contains(AnswerKey.Of(text)));
        }).ToArray()));
    }
}

internal sealed record Judged(TargetCandidate Candidate, string Text, bool IsRight);
