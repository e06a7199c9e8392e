using System.Text;
using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Tells a compound from a word that only holds the letters of another.</summary>
/// <param name="text">Its words are parts of compounds too, and no model lists those of a field.</param>
internal sealed class Compounds(LanguageModel? model, Inflections inflections, Vocabulary text)
{
    // A stem this long is hardly ever inside another word by chance.
    private const int DistinctStem = 6;
    private const int ShortestPart = 3;
    private const int ShortestHead = 5;
    private const string LinkingLetters = "ens";

    private readonly HashSet<string> keysInText = [.. text.Words.Select(inflections.KeyOf)];

    /// <summary>Whether two compounds join the same parts differently: "Zellbereich" and "Zellenbereiche".</summary>
    public static bool DifferInLink(string term, string word)
    {
        var start = term.AsSpan().CommonPrefixLength(word);
        var head = term.AsSpan(start).TrimStart(LinkingLetters);
        return start >= ShortestPart && head.Length >= ShortestHead
            && word.AsSpan(start).TrimStart(LinkingLetters).StartsWith(head[..^1]);
    }

    /// <summary>Whether what stands around a stem can be the rest of a compound: "Format" holds no "Form".</summary>
    public bool Join(ReadOnlySpan<char> before, string part, ReadOnlySpan<char> after) => part.Length >= ShortestPart
        && (((before.IsEmpty || IsRest(before, part)) && (after.IsEmpty || IsRest(after, part)))
            || (before.IsEmpty && IsInText(after)) || (after.IsEmpty && IsInText(before)));

    /// <summary>Whether a word may be a compound with a part of two letters: "Utskriftskön" or "famenü".</summary>
    /// <remarks>Two letters are in many words by chance, so accents count, and the ending must be sure.</remarks>
    public bool JoinShort(Word term, Word word, ReadOnlySpan<char> before, string part, ReadOnlySpan<char> after) =>
        part == term.Key && Math.Min(part.Length, before.Length) == ShortestPart - 1
        && Math.Max(part.Length, before.Length) > ShortestPart && (model is null || part.Length < ShortestPart)
        && (after.IsEmpty || inflections.Inflects(new(part, ""), after))
        && word.Folded.LastIndexOf(term.Folded, StringComparison.Ordinal) >= before.Length;

    // A key has lost its accents.
    private static IEnumerable<string> SpellingsOf(string key) => Enumerable.Range(0, key.Length)
        .Where(at => key[at] is 'a' or 'o' or 'u')
        .Select(at => key.Insert(at + 1, "\u0308").NormalizeSafely(NormalizationForm.FormC)).Prepend(key);

    private bool IsInText(ReadOnlySpan<char> key) =>
        key.Length >= ShortestPart && keysInText.GetAlternateLookup<ReadOnlySpan<char>>().Contains(key);

    private bool IsRest(ReadOnlySpan<char> rest, string part)
    {
        // Two letters are mostly a prefix, but not in "Ölfilter".
        if (rest.Length < ShortestPart)
        {
            return rest.Length > 1 && part.Length > ShortestPart && (model is null
                ? part.Length > DistinctStem
                : SpellingsOf(rest.ToString())
                    .Any(form => Word.ReadingsOf(form, model) is [{ Tag: PartOfSpeech.Noun }, ..]));
        }

        if (model is null || part.Length >= DistinctStem
            || (part.Length > ShortestPart && rest.Length > DistinctStem))
        {
            return rest.Length > ShortestPart || part.Length > ShortestPart;
        }

        // Up to two letters link the parts, and the rest may itself be a compound.
        for (var start = 0; start <= 2; start++)
        {
            for (var end = start + ShortestPart; end <= rest.Length; end++)
            {
                var isMost = end - start > ShortestPart || (start <= 1 && end >= rest.Length - 1);
                if (isMost && inflections.IsEnding(rest[..start]) && IsKnown(rest[start..end].ToString()))
                {
                    return true;
                }
            }
        }

        return false;
    }

    // A word may lose its last vowel in a compound.
    private bool IsKnown(string key) => SpellingsOf(key).Append($"{key}e")
        .Any(form => Array.Exists(Word.ReadingsOf(form, model), one => one.Tag != PartOfSpeech.ProperNoun));
}
