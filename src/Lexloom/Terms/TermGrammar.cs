using System.Collections.Concurrent;
using System.Globalization;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>A sequence of word classes that a term may have.</summary>
/// <param name="Weight">How likely such a sequence is to be a term, from 0 to 1.</param>
/// <param name="Head">The offset of the word that the others qualify.</param>
internal sealed record TermPattern(double Weight, int Head);

/// <summary>Says that a match is a variant of the term that <paramref name="Parts"/> spell.</summary>
internal sealed record VariantRule(VariantKind Kind, RulePart[] Parts);

/// <summary>A word of a rule's right side.</summary>
/// <param name="Offset">Of the matched word that it is made from.</param>
/// <param name="Letters">For <see cref="RulePartKind.Letters"/>.</param>
internal readonly record struct RulePart(RulePartKind Kind, int Offset, TermKey Letters = default);

internal enum RulePartKind
{
    /// <summary><c>2</c>: the word itself.</summary>
    Word,

    /// <summary><c>~2</c>: the noun that the word is derived from.</summary>
    Root,

    /// <summary><c>&gt;2</c>: the last part of a compound.</summary>
    CompoundHead,

    /// <summary><c>P</c> for any preposition, or letters such as the linking <c>s</c>.</summary>
    Letters,
}

/// <summary>What terms look like in one language: its <c>terms.txt</c>, which docs/terms.md describes.</summary>
internal sealed class TermGrammar
{
    private const string File = "terms.txt";

    private static readonly ConcurrentDictionary<string, TermGrammar> Known = new();

    private readonly List<string> classNames = ["None", "P", "D", "Not"];
    private readonly Dictionary<string, List<string>> lists = [];

    private TermGrammar(Language language)
    {
        Read(language, _ => true);
        HasOwnPatterns = Classes.Count > 0;
        if (!HasOwnPatterns)
        {
            Read(Language.Of(LanguageCode.Unknown), _ => true);
        }
    }

    /// <summary>False where the general patterns serve, which only guess at a term's head.</summary>
    public bool HasOwnPatterns { get; }

    /// <summary>A word has the first class that takes it.</summary>
    public List<WordClass> Classes { get; } = [];

    /// <summary>The names in patterns that no <c>class</c> line defines, which are slips in the file.</summary>
    public IEnumerable<string> UndefinedClasses =>
        classNames.Where((_, id) => id > WordClass.Negation && !Classes.Exists(known => known.Id == id));

    public PatternTree<TermPattern> Patterns { get; } = new();

    public PatternTree<VariantRule> Variants { get; } = new();

    /// <summary>Letters, and the letters that they are another spelling of.</summary>
    public (string From, string To)[] Spellings => field ??= Pairs("spelling");

    /// <summary>The ending of an adjective, and that of the noun which it comes from.</summary>
    public (string From, string To)[] Derivations => field ??= Pairs("derivation");

    public List<string> NegativePrefixes => List("negative-prefixes");

    /// <summary>
    /// What may stand between the parts of a compound. Empty if the language's compounds are not split.
    /// </summary>
    public List<string> CompoundLinks => List("compound-links");

    /// <summary>Words that look like a part of a compound, but are prefixes or suffixes there.</summary>
    public List<string> Affixes => List("affixes");

    /// <summary>Endings that a base form seldom has, particles included.</summary>
    public List<string> InflectedEndings => field ??= [.. List("inflected-endings"), .. Particles];

    /// <summary>Endings that can be cut from a term's last word with no change to the rest of the term.</summary>
    public List<string> Particles => List("particles");

    /// <summary>
    /// In a language with cases, the articles after which a term is likeliest to be in its base form.
    /// </summary>
    public List<string> BaseAfter => List("base-after");

    /// <summary>
    /// Endings that a plural has, in a language whose adjectives follow their noun and agree with it.
    /// </summary>
    public List<string> PluralEndings => List("plural-endings");

    /// <summary>
    /// Words that formal prose uses in every field: they are seldom terms, and weaken a term that holds them.
    /// </summary>
    public List<string> GeneralWords => List("general-words");

    /// <summary>Pairs of words, as in "en matière", of which the second is no part of a term there.</summary>
    public (string First, string Second)[] SetPhrases => field ??= Pairs("set-phrases");

    public static TermGrammar Of(Language language) => Known.GetOrAdd(language.Code, _ => new(language));

    /// <summary>
    /// The rules for a corpus. Rules that go by endings are of no use where the user has brought tags.
    /// </summary>
    public static TermGrammar Of(TaggedCorpus corpus)
    {
        var own = Of(corpus.Language);
        var knowsTags = own.Classes.Exists(wordClass => wordClass.Takes("", "", PartOfSpeech.Noun));
        return corpus.HasTags && !knowsTags ? Of(Language.Of("und")) : own;
    }

    private List<string> List(string name) => lists.GetValueOrDefault(name) ?? [];

    private (string, string)[] Pairs(string name) =>
        [.. List(name).Select(pair => pair.Split('>', '+')).Select(pair => (pair[0], pair[1]))];

    private void Read(Language language, Func<string, bool> isWanted)
    {
        foreach (var line in language.ReadLines(File))
        {
            switch (line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                case [var keyword, ..] when !isWanted(keyword):
                    break;
                case ["class", var name, .. var items]:
                    Classes.Add(new(ClassOf(name), items));
                    break;
                case ["term", var weight, .. var slots]:
                    AddPattern(double.Parse(weight, CultureInfo.InvariantCulture), slots);
                    break;
                case ["variant", var kind, .. var sides]:
                    var arrow = Array.IndexOf(sides, "=");
                    AddRule(Enum.Parse<VariantKind>(kind), sides[..arrow], sides[(arrow + 1)..]);
                    break;
                case ["patterns-of", var code]:
                    Read(Language.Of(code), keyword => keyword is "term" or "variant");
                    break;
                case [var name, .. var items]:
                    lists[name] = [.. List(name), .. items.Select(Folding.Case)];
                    break;
            }
        }
    }

    private byte ClassOf(string name)
    {
        if (!classNames.Contains(name))
        {
            classNames.Add(name);
        }

        return (byte)classNames.IndexOf(name);
    }

    private Slot[] Slots(string[] slots) => Array.ConvertAll(slots, slot =>
        new Slot(Array.ConvertAll(slot.Trim('[', ']', '?').Split('|'), ClassOf), slot.EndsWith('?')));

    private void AddPattern(double weight, string[] slots)
    {
        var head = Array.FindIndex(slots, slot => slot.StartsWith('['));
        Patterns.Add(Slots(slots), offsets => new(weight, offsets[head]));
    }

    private void AddRule(VariantKind kind, string[] slots, string[] parts) => Variants.Add(Slots(slots), offsets =>
        new(kind, Array.FindAll(Array.ConvertAll(parts, part => Part(part, offsets)), part => part.Offset >= 0)));

    private static RulePart Part(string part, int[] offsets) => part switch
    {
        "P" => new(RulePartKind.Letters, 0, TermKey.Preposition),
        [>= '1' and <= '9' and var slot] => new(RulePartKind.Word, offsets[slot - '1']),
        ['~', var slot] => new(RulePartKind.Root, offsets[slot - '1']),
        ['>', var slot] => new(RulePartKind.CompoundHead, offsets[slot - '1']),
        _ => new(RulePartKind.Letters, 0, TermKey.Of(part)),
    };
}
