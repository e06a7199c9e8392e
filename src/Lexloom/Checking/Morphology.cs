using System.Text;
using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells whether a word of a text is a form of a term's word, in one language. For one thread.</summary>
/// <remarks>
/// Every reading of a word counts, and not just the one that a tagger would pick: a wrong pick would be a false alarm.
/// Stemmers alone are not enough either, as they give "tulostin" and "tulostimen" different stems.
/// </remarks>
internal sealed class Morphology(Language language)
{
    // A stem this long is hardly ever inside another word by chance.
    private const int DistinctStem = 6;
    private const int ShortestPart = 3;
    private const int ShortestRoot = 4;
    private const int LongestSuffix = 4;
    private const string LinkingLetters = "ens";

    private static readonly PartOfSpeech[] GuessedTags = [PartOfSpeech.Noun, PartOfSpeech.Adjective];

    private readonly Dictionary<string, Word> words = [];
    private readonly Vocabulary ids = new();
    private readonly Func<string, string> stem = language.CreateStemmer();

    public Language Language => language;

    public Inflections Inflections { get; } = new(language.Code);

    public Word WordOf(string form)
    {
        var folded = Folding.Case(form);
        if (!words.TryGetValue(folded, out var word))
        {
            var readings = ReadingsOf(folded);
            var lemmas = readings.Length > 0 || language.Model is not { } model
                ? readings.Select(reading => reading.LemmaOf(folded))
                : GuessedTags.Select(tag => model.Lemmatizer.Lemma(folded, tag));
            var pieces = folded.Split(['-', '\'', '·'], StringSplitOptions.RemoveEmptyEntries);
            var key = Inflections.KeyOf(folded);
            words[folded] = word = new(folded, key, ids.Add(stem(folded)),
                [.. lemmas.Append(folded).Select(lemma => ids.Add(lemma)).Distinct()], readings,
                pieces.Length > 1 ? Array.ConvertAll(pieces, WordOf) : [])
            {
                Roots = Array.ConvertAll(Inflections.RootsOf(key), root => ids.Add(root)),
            };
        }

        return word;
    }

    /// <param name="isName">Whether it may take an ending, but keeps all its own letters.</param>
    public TermWord TermWordOf(string form, bool isName = false)
    {
        var word = WordOf(form);
        if (isName)
        {
            return new(form, word with { Stem = -1, Lemmas = [], Roots = [] }, [word.Key]);
        }

        var lemmas = word.Readings.Take(1).Select(reading => Inflections.KeyOf(reading.LemmaOf(word.Folded)));
        return new(form, word, [.. lemmas.Prepend(word.Key).Distinct().SelectMany(Inflections.StemsOf).Distinct()]);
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

    /// <summary>Whether two words start so alike that one may be derived from the other.</summary>
    public static bool AreKin(Word one, Word other) =>
        one.Key.AsSpan().CommonPrefixLength(other.Key) >= Math.Max(ShortestRoot, one.Key.Length - LongestSuffix);

    /// <summary>Whether two compounds join the same parts differently: "Zellbereich" and "Zellenbereiche".</summary>
    private static bool DifferInLink(string term, string word)
    {
        var start = term.AsSpan().CommonPrefixLength(word);
        var head = term.AsSpan(start).TrimStart(LinkingLetters);
        return start >= ShortestPart && head.Length > ShortestRoot
            && word.AsSpan(start).TrimStart(LinkingLetters).StartsWith(head[..^1]);
    }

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
                || (Inflections.HasCompounds && DifferInLink(term.Word.Key, word.Key));
            return byStem == Closeness.None && isRelated ? Closeness.Related : byStem;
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

                // A stem of two or three letters would otherwise start a good share of a language's words.
                var endsWord = Inflections.IsEnding(after) && (word.IsUnspaced || after.Length <= 2 * part.Length);
                if (endsWord && Inflections.IsPrefix(before))
                {
                    return Closeness.Inflected;
                }

                if (term.Word.IsUnspaced || (Inflections.HasCompounds && part.Length >= ShortestPart
                    && (at == 0 || IsPart(before, part)) && (endsWord || IsPart(after, part))))
                {
                    best = Closeness.Part;
                }
            }
        }

        return best;
    }

    /// <summary>Whether what stands beside a stem can be the rest of a compound: "Format" holds no "Form".</summary>
    private bool IsPart(ReadOnlySpan<char> rest, string part)
    {
        if (language.Model is null || part.Length >= DistinctStem
            || (part.Length > ShortestPart && rest.Length > DistinctStem))
        {
            return rest.Length >= ShortestPart + (part.Length > ShortestPart ? 0 : 1);
        }

        // Up to two letters link the parts, and the rest may itself be a compound.
        for (var start = 0; start <= 2; start++)
        {
            for (var end = start + ShortestPart; end <= rest.Length; end++)
            {
                var isMost = end - start > ShortestPart || (start <= 1 && end >= rest.Length - 1);
                if (isMost && Inflections.IsEnding(rest[..start]) && IsKnown(rest[start..end]))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // A key has lost its accents, and a word may lose its last vowel in a compound.
    private bool IsKnown(ReadOnlySpan<char> key)
    {
        var text = key.ToString();
        return IsListed(text) || IsListed($"{text}e") || Enumerable.Range(0, text.Length).Any(at =>
            text[at] is 'a' or 'o' or 'u'
            && IsListed(text.Insert(at + 1, "\u0308").NormalizeSafely(NormalizationForm.FormC)));

        bool IsListed(string form) => Array.Exists(ReadingsOf(form), one => one.Tag != PartOfSpeech.ProperNoun);
    }

    private Reading[] ReadingsOf(string folded) =>
        language.Model is { } model ? [.. model.Treebank[folded], .. model.Dictionary[folded]] : [];
}
