using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>A place where a term that was asked for occurs.</summary>
/// <param name="Term">Its index in the list of terms.</param>
/// <param name="IsExact">
/// Whether the words are the very same but for case, rather than inflected or hyphenated otherwise.
/// </param>
internal readonly record struct TermMatch(int Term, Phrase Phrase, bool IsExact);

/// <summary>Finds many given terms in one pass over a corpus, whatever patterns they fit.</summary>
internal sealed class TermLocator
{
    private readonly TaggedCorpus corpus;
    private readonly AnalyzedWord[][] terms;

    // Forms that share a lemma anywhere are one family. This is their union-find forest: the forms, then
    // the lemmas. The tree of terms is over families, and its hits are then checked.
    private readonly int[] families;
    private readonly Dictionary<(int Node, int Family), int> edges = [];
    private readonly List<List<int>?> termsAt = [null];

    private TermLocator(TaggedCorpus corpus, AnalyzedWord[][] terms)
    {
        this.corpus = corpus;
        this.terms = terms;
        families = [.. Enumerable.Range(0, corpus.Folded.Vocabulary.Count + corpus.Lemmas.Vocabulary.Count)];
        for (var position = 0; position < corpus.Tags.Length; position++)
        {
            Join(corpus.Folded.Ids[position], corpus.Lemmas.Ids[position]);
        }

        foreach (var word in terms.SelectMany(term => term).Where(word => word is { Folded: >= 0, Lemma: >= 0 }))
        {
            Join(word.Folded, word.Lemma);
        }

        for (var term = 0; term < terms.Length; term++)
        {
            Add(term);
        }
    }

    /// <summary>Every match, overlapping ones too, by start and then by length.</summary>
    public static List<TermMatch> Find(TaggedCorpus corpus, IReadOnlyList<string> terms, Job job)
    {
        var analyzed = new AnalyzedWord[terms.Count][];
        job.For(terms.Count, term =>
            analyzed[term] = Array.ConvertAll(corpus.Analyze(terms[term]), word => AsLemma(corpus, word)));
        return new TermLocator(corpus, analyzed).Scan(job);
    }

    // A glossary lists base forms, so a word that is a lemma of the corpus is that lemma, however it was tagged alone.
    private static AnalyzedWord AsLemma(TaggedCorpus corpus, AnalyzedWord word) =>
        corpus.HasTags && word.Lemma < 0
            ? word with { Lemma = corpus.Lemmas.Vocabulary.Find(Folding.Case(word.Form)) }
            : word;

    private void Join(int form, int lemma) =>
        families[FamilyOf(form)] = FamilyOf(corpus.Folded.Vocabulary.Count + lemma);

    private int FamilyOf(int member)
    {
        while (families[member] != member)
        {
            families[member] = families[families[member]];
            member = families[member];
        }

        return member;
    }

    private void Add(int term)
    {
        if (terms[term].Length == 0 || Array.Exists(terms[term], word => word is { Folded: < 0, Lemma: < 0 }))
        {
            return;
        }

        var node = 0;
        foreach (var word in terms[term])
        {
            var edge = (node, FamilyOf(word.Folded >= 0 ? word.Folded : corpus.Folded.Vocabulary.Count + word.Lemma));
            if (!edges.TryGetValue(edge, out node))
            {
                edges[edge] = node = termsAt.Count;
                termsAt.Add(null);
            }
        }

        (termsAt[node] ??= []).Add(term);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<TermMatch> Scan(Job job)
    {
        var matches = new List<TermMatch>();
        var respellings = new Respellings(corpus, terms);
        var forms = corpus.Folded;
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            var last = forms.Start(segment + 1);
            for (var start = forms.Start(segment); start < last; start++)
            {
                var first = matches.Count;
                for (int end = start, node = 0;
                    end < last && edges.TryGetValue((node, FamilyOf(forms.Ids[end])), out node); end++)
                {
                    if (termsAt[node] is { } ending)
                    {
                        Check(ending, new(segment, start, end + 1 - start), matches);
                    }
                }

                respellings.Find(segment, start, matches, first);
            }
        }

        return matches;
    }

    private void Check(List<int> ending, Phrase phrase, List<TermMatch> matches)
    {
        foreach (var term in ending)
        {
            var (isExact, isMatch) = (true, true);
            for (var position = phrase.Start; position < phrase.End; position++)
            {
                var word = terms[term][position - phrase.Start];
                var lemma = corpus.Lemmas.Ids[position];
                var isSame = word.Folded == corpus.Folded.Ids[position];
                isExact &= isSame;
                isMatch &= isSame || word.Lemma == lemma
                    || word.Form.Equals(corpus.Lemmas.Vocabulary[lemma], StringComparison.OrdinalIgnoreCase);
            }

            if (isMatch)
            {
                matches.Add(new(term, phrase, isExact));
            }
        }
    }
}
