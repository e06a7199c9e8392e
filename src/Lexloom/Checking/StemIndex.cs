using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Finds the source terms that lemmas miss: inside compounds, and inflected where there is no model.</summary>
/// <remarks>The pieces of each distinct word are looked up once, so the time does not grow with the terms.</remarks>
internal sealed class StemIndex
{
    // A wrong match in the source is a false alarm. So a shorter stem counts only with a sure ending.
    private const int ShortestStem = 4;
    private const int LongestWord = 64;

    private readonly Morphology morphology;
    private readonly TermWord[][] terms;
    private readonly Dictionary<string, List<int>> termsOfStem = [];

    // What a stem without spaces starts with: it may go on over the next token, and so may its ending.
    private readonly HashSet<string> unspacedStarts = [];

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
        foreach (var (index, term) in terms.Index().Where(term => term.Item.Length > 0
            && (hasModel || term.Item is not [var only] || !morphology.IsStopWord(only.Word))))
        {
            foreach (var stem in term[0].Stems.Where(stem => !hasModel || IsLongEnough(stem)))
            {
                termsOfStem.TryAdd(stem, []);
                termsOfStem[stem].Add(index);
                if (term.Length == 1 && Scripts.IsUnspacedLetter(stem[^1]))
                {
                    unspacedStarts.UnionWith(stem.Select((_, last) => stem[..(last + 1)]));
                }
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
        bool[] runsOn = [.. forms.Vocabulary.Words
            .Select(form => unspacedStarts.Count > 0 && unspacedStarts.Contains(morphology.WordOf(form).Key))];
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
                        var isSure = !start.IsDoubtful && SurelyGoesOn(terms[start.Headword], forms, position);
                        mentions.Add(start with { Phrase = phrase, IsDoubtful = !isSure });
                    }
                }

                if (runsOn[forms.Ids[position]])
                {
                    mentions.AddRange(OverTokens(forms, segment, position));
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

    private bool SurelyGoesOn(TermWord[] term, EncodedCorpus forms, int start) => term.Index().Skip(1)
        .All(word => morphology.Sure.IsForm(word.Item.Word, morphology.WordOf(forms.WordAt(start + word.Index))));

    /// <summary>The terms that several tokens spell together, as "削除" and "し" do "削除する".</summary>
    private IEnumerable<Mention> OverTokens(EncodedCorpus forms, int segment, int start)
    {
        var key = morphology.WordOf(forms.WordAt(start)).Key;
        for (var next = start + 1; next < forms.Start(segment + 1) && unspacedStarts.Contains(key); next++)
        {
            var (shorter, length) = (key, key.Length);
            key += morphology.WordOf(forms.WordAt(next)).Key;
            for (; length <= key.Length; length++)
            {
                foreach (var term in termsOfStem.GetValueOrDefault(key[..length]) ?? [])
                {
                    if (terms[term] is [var only] && !morphology.Sure.IsForm(only.Word, morphology.WordOf(shorter))
                        && morphology.Sure.IsForm(only.Word, morphology.WordOf(key)))
                    {
                        yield return new(term, new(segment, start, next + 1 - start), IsExact: false);
                    }
                }
            }
        }
    }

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
                    if (MentionOf(term, word, start, end) is { } mention)
                    {
                        found.Add(mention);
                    }
                }
            }
        }

        return [.. found.DistinctBy(mention => mention.Headword)];
    }

    /// <summary>The mention that a word is, if any, where a stem of the term takes some letters of its key.</summary>
    private Mention? MentionOf(int term, Word word, int start, int end)
    {
        var (first, hasModel) = (terms[term][0], morphology.Language.Model is not null);
        var mention = new Mention(term, default, IsExact: false);
        var stem = word.Key[start..end];
        var isTelling = word.IsUnspaced || IsLongEnough(stem) || word.Key == first.Word.Key
            || (stem.Length == ShortestStem - 1 && (stem == first.Word.Key || stem == first.Word.Key[..^1]));
        if (!hasModel && isTelling && morphology.Sure.IsForm(first.Word, word))
        {
            return mention;
        }

        if (terms[term].Length == 1 && !IsLongEnough(stem))
        {
            return null;
        }

        var closeness = morphology.Compare(first, word);
        var isSure = hasModel || morphology.Sure.Holds(first.Word, word);
        if (closeness >= Closeness.Inflected && !hasModel && !(isSure && terms[term].Length == 1))
        {
            return mention with { IsDoubtful = !isSure };
        }

        return (closeness == Closeness.Part || (closeness > Closeness.Part && !hasModel))
            && terms[term].Length == 1 && IsTermInside(first, word)
                ? mention with { Letters = (start, end), IsDoubtful = !isSure }
                : null;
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
