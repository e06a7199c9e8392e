using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>What a form of a word may start with, and the letters that were cut from the word's end for it.</summary>
internal readonly record struct Stem(string Letters, string Cut);

/// <summary>The lines of <c>Languages/inflections.txt</c> for one language: how its stems and endings look.</summary>
internal sealed class Inflections
{
    // Shorter stems start too many other words.
    private const int ShortestStem = 3;
    private const int MostSuffixes = 7;
    private const int LongestGuessedEnding = 2;
    private const string Vowels = @"aeiouyæøœəаеиоуыэюяієьαεηιουω\p{M}";

    private readonly ILookup<string, string[]> lines;
    private readonly Regex strip;
    private readonly Regex ending;
    private readonly Regex prefix;
    private readonly Regex? forms;
    private readonly (Regex From, string To)[] changes;
    private readonly string[][] spellings;
    private readonly string weakLetters;
    private readonly bool hasSuffixes;
    private readonly bool takesAnyEnding;

    public Inflections(string language)
    {
        lines = Read(language);
        hasSuffixes = lines.Contains("suffixes");
        (strip, prefix) = (Whole("strip"), Whole("prefix"));
        ending = hasSuffixes ? Whole("suffixes", $"{{1,{MostSuffixes}}}") : Whole("ending");
        forms = lines.Contains("forms") ? Pattern($@"\G(?:{string.Join('|', Items("forms"))})$") : null;
        takesAnyEnding = !hasSuffixes && Items("ending").Any(item => item[0] == '.');
        changes = [.. Items("change").Select(item => item.Split('>')).Select(to => (Pattern($"{to[0]}$"), to[1]))];
        spellings = [.. Items("spelling").Select(item => item.Split('>'))];
        weakLetters = string.Concat(Items("weak"));
        Particles = [.. Items("particles")];
        HasCompounds = lines.Contains("compounds");

        Regex Whole(string name, string times = "") => Pattern($"^(?:{string.Join('|', Items(name))}){times}$");
    }

    /// <summary>Whether the language writes its compounds as one word.</summary>
    public bool HasCompounds { get; }

    /// <summary>What a verb may start with that stands apart in a sentence: "ein" of "einfügen".</summary>
    public string[] Particles { get; }

    /// <summary>The letters of a line, such as those that only Traditional Chinese has.</summary>
    public string LettersOf(string line) => string.Concat(Items(line));

    public bool IsEnding(ReadOnlySpan<char> letters) => letters.IsEmpty || ending.IsMatch(letters);

    /// <summary>Under a loose pattern, a short stem with any ending would start a good share of all words.</summary>
    public bool MayTake(string stem, ReadOnlySpan<char> letters) => hasSuffixes || letters.Length <= 2 * stem.Length;

    /// <summary>Whether an ending in place of a stem's cut letters inflects a word, and makes no other.</summary>
    public bool Inflects(Stem stem, ReadOnlySpan<char> letters) =>
        forms?.IsMatch($"{stem.Letters}{stem.Cut}>{letters}".AsSpan(), stem.Letters.Length)
        ?? (IsEnding(letters) && MayTake(stem.Letters, letters) && (!takesAnyEnding
            || letters.Length <= Math.Max(LongestGuessedEnding, stem.Letters.Length - ShortestStem)));

    /// <summary>Whether the letters are articles or prepositions that the language joins to the next word.</summary>
    public bool IsPrefix(ReadOnlySpan<char> letters) => letters.IsEmpty || prefix.IsMatch(letters);

    /// <summary>A word without what writers vary: capitals, accents, vowel points, hyphens and letter width.</summary>
    public string KeyOf(string word) => KeyOf(word, lines.Contains("accents"));

    public string KeyOf(string word, bool keepsAccents)
    {
        var plain = word.NormalizeSafely(NormalizationForm.FormKC);
        var key = keepsAccents ? Folding.Case(plain) : Folding.CaseAndAccents(plain);
        key = key.Any(IsOptional) ? string.Concat(key.Where(letter => !IsOptional(letter))) : key;
        foreach (var spelling in spellings)
        {
            key = key.Replace(spelling[0], spelling[1], StringComparison.Ordinal);
        }

        return key.Length > 0 ? key : word;
    }

    /// <summary>What the forms of a word may start with. The first is the key itself.</summary>
    public string[] StemsOf(string key) => [.. CutsOf(key).Select(stem => stem.Letters).Distinct()];

    /// <summary>The same, each with what was cut from the key to leave it.</summary>
    public Stem[] CutsOf(string key)
    {
        var shortest = Scripts.Of(key[0]) switch
        {
            Script.Han => 1,
            Script.Hangul => 2,
            _ => hasSuffixes ? ShortestStem - 1 : ShortestStem,
        };
        List<Stem> stems = [new(key, "")];
        for (var length = key.Length - 1; length >= shortest; length--)
        {
            if (strip.IsMatch(key.AsSpan(length)))
            {
                stems.Add(new(key[..length], key[length..]));
            }
        }

        // Korean endings change the letters within a syllable.
        var form = Scripts.Of(key[0]) == Script.Hangul ? NormalizationForm.FormD : NormalizationForm.FormC;
        var changed = from stem in stems
                      from change in changes
                      let other = change.From.Replace(stem.Letters.NormalizeSafely(form), change.To)
                      where other.Length > 1 && other.Length >= Math.Min(shortest, key.Length - 2)
                      select stem with { Letters = other.NormalizeSafely(NormalizationForm.FormC) };
        return [.. stems.Union(changed)];
    }

    /// <summary>The consonants that a word may be built on, which the broken plurals of Arabic keep.</summary>
    public string[] RootsOf(string key) => weakLetters.Length == 0 || key.Length > Lexicon.LongestWord ? [] :
    [
        .. Enumerable.Range(0, key.Length).Where(start => IsPrefix(key.AsSpan(0, start)))
            .SelectMany(start => StemsOf(key[start..]))
            .Select(stem => string.Concat(stem.Where(letter => !weakLetters.Contains(letter))))
            .Where(root => root.Length >= ShortestStem).Distinct(),
    ];

    // Hyphens, stops, joiners, the vowel points of Hebrew and Arabic, the stroke that stretches an Arabic word, and
    // the dot that marks a borrowed sound in Devanagari.
    private static bool IsOptional(char letter) => letter is '-' or '.' or '・' or '\u200C' or '\u200D'
        or (>= '\u0591' and <= '\u05C7') or '\u0640' or (>= '\u064B' and <= '\u065F') or '\u093C';

    private static Regex Pattern(string pattern) => new(
        Regex.Replace(pattern, "[VC](?![A-Za-z]*})", name => name.Value == "V" ? $"[{Vowels}]" : $"[^{Vowels}]"),
        RegexOptions.CultureInvariant);

    private static ILookup<string, string[]> Read(string language)
    {
        var (own, general) = (new List<string[]>(), new List<string[]>());
        List<string[]>? section = null;
        foreach (var line in Language.ReadLines(Language.OpenResource("inflections.txt")))
        {
            if (line is ['[', .. var codes, ']'])
            {
                section = codes == "*" ? general : codes.Split(' ').Contains(language) ? own : null;
            }
            else
            {
                section?.Add(line.Split(' ', StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return own.Concat(general.ExceptBy(own.Select(line => line[0]), line => line[0]))
            .ToLookup(line => line[0], line => line[1..]);
    }

    private IEnumerable<string> Items(string name) => lines[name].SelectMany(items => items);
}
