using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Finds the source terms that lemmas miss: inside compounds, and inflected where there is no model.</summary>
/// <remarks>The pieces of each distinct word are looked up once, so the time does not grow with the terms.</remarks>
internal sealed class StemIndex
{
    // A wrong match in the source is a false alarm, so stems must be longer here than in the target.
    private const int ShortestStem = 4;
    private const int LongestWord = 64;

    private readonly Morphology morphology;
    private readonly TermWord[][] terms;
    private readonly Dictionary<string, List<int>> termsOfStem = [];

    // Whether the language's words hold terms in other ways than between hyphens and stops.
    private readonly bool looksInside;

    public StemIndex(IReadOnlyList<Headword> headwords, Morphology morphology)
    {
        this.morphology = morphology;
        var hasModel = morphology.Language.Model is not null;
        looksInside = !hasModel || morphology.Inflections.HasCompounds;
        terms = [.. headwords.Select(headword => headword.Term).Select(term =>
            term.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries) is var words && (words.Length == 1 || !hasModel)
                ? Array.ConvertAll(words, word => morphology.TermWordOf(word, term.IsNeverTranslated))
                : [])];
        foreach (var (index, term) in terms.Index().Where(term => term.Item.Length > 0))
        {
            foreach (var stem in term[0].Stems.Where(stem => term.Length > 1 || IsLongEnough(stem)))
            {
                termsOfStem.TryAdd(stem, []);
                termsOfStem[stem].Add(index);
            }
        }
    }

    public List<Mention> Find(TaggedCorpus corpus, Job job)
    {
        var forms = corpus.Folded;
        var starts = forms.Vocabulary.Words
            .Select(form => form.Length <= LongestWord && (looksInside || form.AsSpan().ContainsAny('-', '.'))
                ? TermsIn(form)
                : [])
            .ToArray();
        var mentions = new List<Mention>();
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            for (var position = forms.Start(segment); position < forms.Start(segment + 1); position++)
            {
                foreach (var start in starts[forms.Ids[position]])
                {
                    var phrase = new Phrase(segment, position, terms[start.Headword].Length);
                    if (corpus.Corpus.Tokens[position].Kind == TokenKind.Word && !corpus.FunctionWords[position]
                        && phrase.End <= forms.Start(segment + 1) && GoesOn(terms[start.Headword], forms, position))
                    {
                        mentions.Add(start with { Phrase = phrase });
                    }
                }
            }
        }

        return mentions;
    }

    // A syllable or a sign says as much as two letters. Text without spaces was searched by its words already.
    private static bool IsLongEnough(string stem) => Scripts.Of(stem[0]) switch
    {
        Script.Hangul => stem.Length >= ShortestStem / 2,
        Script.Spaced => stem.Length >= (char.IsLower(stem[0]) ? ShortestStem : ShortestStem - 1),
        _ => false,
    };

    private bool GoesOn(TermWord[] term, EncodedCorpus forms, int start) => Enumerable.Range(1, term.Length - 1).All(
        at => morphology.Compare(term[at], morphology.WordOf(forms.WordAt(start + at)))
            >= Closeness.Inflected);

    /// <summary>The terms that a word starts or holds, as mentions with no place yet.</summary>
    private Mention[] TermsIn(string form)
    {
        var (word, found) = (morphology.WordOf(form), new List<Mention>());
        var lookup = termsOfStem.GetAlternateLookup<ReadOnlySpan<char>>();
        for (var start = 0; start < word.Key.Length; start++)
        {
            for (var end = word.Key.Length; end > start; end--)
            {
                foreach (var term in lookup.TryGetValue(word.Key.AsSpan(start..end), out var own) ? own : [])
                {
                    var first = terms[term][0];
                    var closeness = morphology.Compare(first, word);
                    if (closeness >= Closeness.Inflected && morphology.Language.Model is null)
                    {
                        found.Add(new(term, default, IsExact: false));
                    }
                    else if (closeness == Closeness.Part && terms[term].Length == 1 && IsTermInside(first, word))
                    {
                        found.Add(new(term, default, IsExact: false, (start, end)));
                    }
                }
            }
        }

        return [.. found.DistinctBy(mention => mention.Headword)];
    }

    // "Drop-down" and "built-in" mean something else than their parts, while "password-protected" does not, nor a
    // name such as "FLOOR.MATH".
    private bool IsTermInside(TermWord term, Word word) =>
        Array.Exists(word.Pieces, piece => piece.Key == term.Word.Key) is var isPiece && word.Folded.Contains('.')
            ? isPiece
            : term.Word.LikeliestTag is PartOfSpeech.Noun or PartOfSpeech.ProperNoun or PartOfSpeech.Unknown
                && (looksInside || (isPiece && Array.TrueForAll(word.Pieces,
                    piece => piece.Key.Length >= ShortestStem && !piece.MayBe(PartOfSpeech.Adposition))));
}
