using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells whether a word of a text is a form of a term's word, in one language. For one thread.</summary>
/// <remarks>
/// Every reading of a word counts, and not just the one that a tagger would pick: a wrong pick would be a false alarm.
/// Stemmers alone are not enough either, as they give "tulostin" and "tulostimen" different stems.
/// </remarks>
internal sealed class Morphology
{
    private const int ShortestRoot = 4;
    private const int LongestSuffix = 4;

    private static readonly PartOfSpeech[] GuessedTags = [PartOfSpeech.Noun, PartOfSpeech.Adjective];

    private readonly Dictionary<string, Word> words = [];
    private readonly Dictionary<string, TermWord> termWords = [];
    private readonly Vocabulary ids = new();
    private readonly Func<string, string> stem;
    private readonly Compounds? compounds;

    /// <param name="text">The words of the text that terms will be looked for in.</param>
    public Morphology(Language language, Vocabulary text)
    {
        (Language, Inflections, stem) = (language, new(language.Code), language.CreateStemmer());
        compounds = Inflections.HasCompounds ? new(language.Model, Inflections, text) : null;
        Sure = new(Inflections, text);
    }

    public Language Language { get; }

    public Inflections Inflections { get; }

    public SureForms Sure { get; }

    public Word WordOf(string form)
    {
        var folded = Folding.Case(form);
        if (!words.TryGetValue(folded, out var word))
        {
            var readings = Word.ReadingsOf(folded, Language.Model);
            var lemmas = readings.Length > 0 || Language.Model is not { } model
                ? readings.Select(reading => reading.LemmaOf(folded))
                : GuessedTags.Select(tag => model.Lemmatizer.Lemma(folded, tag));
            var pieces = folded.Split(['-', '\'', '·', '.'], StringSplitOptions.RemoveEmptyEntries);
            var key = Inflections.KeyOf(folded);
            words[folded] = word = new(folded, key, ids.Add(stem(folded)),
                [.. lemmas.Append(folded).Select(lemma => ids.Add(lemma)).Distinct()],
                Array.ConvertAll(Inflections.RootsOf(key), root => ids.Add(root)), readings,
                pieces.Length > 1 ? Array.ConvertAll(pieces, WordOf) : []);
        }

        return word;
    }

    /// <param name="isName">Whether it may take an ending, but keeps all its own letters.</param>
    public TermWord TermWordOf(string form, bool isName = false)
    {
        if (isName)
        {
            return new(form, WordOf(form) with { Stem = -1, Lemmas = [], Roots = [] }, [WordOf(form).Key]);
        }

        if (!termWords.TryGetValue(form, out var known))
        {
            var word = WordOf(form);
            var lemmas = word.Readings.Take(1).Select(reading => Inflections.KeyOf(reading.LemmaOf(word.Folded)));
            termWords[form] = known =
                new(form, word, [.. lemmas.Prepend(word.Key).Distinct().SelectMany(Inflections.StemsOf).Distinct()]);
        }

        return known;
    }

    public Closeness Compare(TermWord term, Word word)
    {
        var closeness = term.Word.Folded == word.Folded ? Closeness.Exact : CompareWhole(term, word);
        if (closeness >= Closeness.Part)
        {
            return closeness;
        }

        foreach (var piece in word.Pieces)
        {
            var own = Compare(term, piece);
            closeness = own >= Closeness.Part ? Closeness.Part : own > closeness ? own : closeness;
        }

        return closeness;
    }

    /// <summary>Whether a word is on the language's own list. Those of unspaced scripts hold good terms too.</summary>
    public bool IsStopWord(Word word) => !word.IsUnspaced && Language.StopWords.Contains(word.Folded);

    /// <summary>Whether two words start so alike that one may be derived from the other.</summary>
    public static bool AreKin(string one, string other) =>
        one.AsSpan().CommonPrefixLength(other) >= Math.Max(ShortestRoot, one.Length - LongestSuffix);

    private Closeness CompareWhole(TermWord term, Word word)
    {
        if (term.Word.Lemmas.AsSpan().ContainsAny(word.Lemmas))
        {
            return Closeness.Inflected;
        }

        var byStem = (term.Letters & ~word.Letters) == 0 ? FindStem(term, word) : Closeness.None;
        if (byStem == Closeness.Part && word.LikeliestTag == PartOfSpeech.Verb)
        {
            // What a verb starts with is a prefix: "ausgewählt" is no compound of "Wahl".
            byStem = term.Word.LikeliestTag == PartOfSpeech.Noun ? Closeness.None : byStem;
        }

        if (byStem != Closeness.Inflected && term.Word.Stem != word.Stem)
        {
            var isRelated = term.Word.Roots.AsSpan().ContainsAny(word.Roots)
                || (compounds is not null && Compounds.DifferInLink(term.Word.Key, word.Key));
            return byStem < Closeness.Related && isRelated ? Closeness.Related : byStem;
        }

        // A model knows that "port" and "porte" are two nouns, however alike they look.
        return term.Word.Key == word.Key || term.Word.Pieces.Length > word.Pieces.Length ? Closeness.Related
            : term.Word.Readings is [] || word.Readings is [] ? Closeness.Inflected
            : (term.Word.LikeliestTag, word.LikeliestTag) is (PartOfSpeech.Noun, PartOfSpeech.Noun) ? Closeness.None
            : Closeness.Related;
    }

    private Closeness FindStem(TermWord term, Word word)
    {
        var (key, best) = (word.Key, Closeness.None);
        foreach (var part in term.Stems)
        {
            for (var at = key.IndexOf(part, StringComparison.Ordinal); at >= 0;
                at = key.IndexOf(part, at + 1, StringComparison.Ordinal))
            {
                var before = key.AsSpan(0, at);
                var after = key.AsSpan(at + part.Length);

                var endsWord = Inflections.IsEnding(after) && (word.IsUnspaced || Inflections.MayTake(part, after));
                if (endsWord && Inflections.IsPrefix(before))
                {
                    return Closeness.Inflected;
                }

                var own = term.Word.IsUnspaced ? UnspacedCompounds.Join(Language, word, at, at + part.Length)
                    : compounds is null ? Closeness.None
                    : compounds.Join(before, part, endsWord ? [] : after) ? Closeness.Part
                    : compounds.JoinShort(term.Word, word, before, part, after) && !IsStopWord(term.Word)
                        ? Closeness.Buried
                    : Closeness.None;
                best = own > best ? own : best;
            }
        }

        return best;
    }
}
