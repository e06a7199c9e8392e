using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>
/// Finds given terms by their letters, however the text divides them: "check box", "check-boxes", "checkbox".
/// </summary>
internal sealed class Respellings
{
    private readonly TaggedCorpus corpus;
    private readonly TermKey[] forms;
    private readonly TermKey[] lemmas;
    // The keys of every beginning of a term, so that a walk stops as soon as it cannot reach one.
    private readonly HashSet<ulong> starts = [];
    private readonly Dictionary<ulong, List<int>> termsOf = [];
    private readonly string[] letters;

    public Respellings(TaggedCorpus corpus, AnalyzedWord[][] terms)
    {
        this.corpus = corpus;
        forms = [.. corpus.Folded.Vocabulary.Words.Select(word => TermKey.Of(word))];
        lemmas = [.. corpus.Lemmas.Vocabulary.Words.Select(word => TermKey.Of(word))];
        letters = Array.ConvertAll(terms, term => Folding.Case(string.Concat(term.Select(word => word.Form))));
        for (var term = 0; term < terms.Length; term++)
        {
            if (Array.TrueForAll(terms[term], word =>
                word.Kind == TokenKind.Word && (terms[term].Length == 1 || MayJoin(word.Form, word.IsFunctionWord))))
            {
                Add(term);
            }
        }
    }

    /// <summary>Appends the matches that start at a position, unless they are there already.</summary>
    /// <param name="first">The index in <paramref name="matches"/> of the first that starts there.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Find(int segment, int start, List<TermMatch> matches, int first)
    {
        var key = TermKey.Empty;
        for (var end = start;
            end < corpus.Folded.Start(segment + 1) && corpus.Corpus.Tokens[end].Kind == TokenKind.Word; end++)
        {
            if (end > start && !(MayJoin(end - 1) && MayJoin(end)))
            {
                return;
            }

            var (whole, uninflected) =
                (key.Then(forms[corpus.Folded.Ids[end]]), key.Then(lemmas[corpus.Lemmas.Ids[end]]));
            var isStart = starts.Contains(whole.Hash);
            if ((isStart && termsOf.TryGetValue(whole.Hash, out var terms))
                || (corpus.HasTags && uninflected != whole && termsOf.TryGetValue(uninflected.Hash, out terms)))
            {
                Report(terms, new(segment, start, end + 1 - start), matches, first);
            }

            if (!isStart)
            {
                return;
            }

            key = whole;
        }
    }

    // "set up" is not "setup", nor "a part" "apart". Without spaces, the division is only the segmenter's guess.
    private static bool MayJoin(string form, bool isFunctionWord) =>
        !isFunctionWord || Scripts.Of(form[0]) is not (Script.Spaced or Script.Hangul);

    private bool MayJoin(int position) =>
        MayJoin(corpus.Folded.WordAt(position), corpus.FunctionWords[position]);

    private void Add(int term)
    {
        var key = TermKey.Empty;
        foreach (var letter in letters[term])
        {
            key = key.Then(TermKey.Of([letter]));
            starts.Add(key.Hash);
        }

        termsOf.TryAdd(key.Hash, []);
        termsOf[key.Hash].Add(term);
    }

    /// <summary>Inserts each term where its length belongs among the matches that start at one place.</summary>
    private void Report(List<int> terms, Phrase phrase, List<TermMatch> matches, int first)
    {
        foreach (var term in terms)
        {
            var at = first;
            while (at < matches.Count && matches[at].Phrase.Length <= phrase.Length
                && (matches[at].Term, matches[at].Phrase) != (term, phrase))
            {
                at++;
            }

            if (at == matches.Count || matches[at].Phrase.Length > phrase.Length)
            {
                var isUnspaced = Scripts.Of(letters[term][0]) != Script.Spaced;
                matches.Insert(at,
                    new(term, phrase, isUnspaced && Folding.Case(corpus.Corpus.TextOf(phrase)) == letters[term]));
            }
        }
    }
}
