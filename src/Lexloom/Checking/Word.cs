using Lexloom.Languages;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>How near a word of the text is to a word of a term. Each is nearer than the one before.</summary>
internal enum Closeness
{
    None,

    /// <summary>A word that has its letters, but may be no compound of it: "プロファイル" for "ファイル".</summary>
    Buried,

    /// <summary>Another spelling, or a word derived from it.</summary>
    Related,

    /// <summary>A compound that holds it.</summary>
    Part,
    Inflected,

    /// <summary>The same but for capitals.</summary>
    Exact,
}

/// <summary>A word out of context, with all that is needed to compare it with another.</summary>
/// <param name="Folded">Through <see cref="Folding.Case(string)"/>.</param>
/// <param name="Key">Through <see cref="Inflections.KeyOf(string)"/>.</param>
/// <param name="Stem">The id of what the language's stemmer leaves of it.</param>
/// <param name="Lemmas">The id of each lemma that it may have.</param>
/// <param name="Roots">The ids of its <see cref="Inflections.RootsOf"/>.</param>
/// <param name="Readings">What the language's model lists for it, the likeliest first.</param>
/// <param name="Pieces">The words between its hyphens, apostrophes and stops, if it has any.</param>
internal sealed record Word(string Folded, string Key, int Stem, int[] Lemmas, int[] Roots, Reading[] Readings,
    Word[] Pieces)
{
    /// <summary>A bit for each letter of the key. Most pairs of words are told apart by these alone.</summary>
    public ulong Letters { get; } = LettersOf(Key);

    /// <summary>A bit for each id that it or a piece has.</summary>
    public ulong Marks { get; } = Lemmas.Concat(Roots).Append(Stem).Select(id => 1UL << (id & 63))
        .Concat(Pieces.Select(piece => piece.Marks)).Aggregate((one, other) => one | other);

    /// <summary>Whether its script lets a word start and end anywhere in a run of letters.</summary>
    public bool IsUnspaced { get; } = Key.Any(letter => Scripts.Of(letter) != Script.Spaced);

    public PartOfSpeech LikeliestTag => Readings is [var first, ..] ? first.Tag : PartOfSpeech.Unknown;

    public bool IsInfinitive => Array.Exists(Readings, one => one is { Tag: PartOfSpeech.Verb, IsBaseForm: true });

    public static ulong LettersOf(string key) => key.Aggregate(0UL, (bits, letter) => bits | (1UL << (letter & 63)));

    public static Reading[] ReadingsOf(string folded, LanguageModel? model) =>
        model is null ? [] : [.. model.Treebank[folded], .. model.Dictionary[folded]];

    public bool MayBe(PartOfSpeech tag) => Array.Exists(Readings, reading => reading.Tag == tag);
}

/// <summary>A word of a term, with what its forms may start with.</summary>
/// <param name="Written">As the glossary has it.</param>
internal sealed record TermWord(string Written, Word Word, string[] Stems)
{
    /// <summary>The <see cref="Word.Letters"/> that all the stems have.</summary>
    public ulong Letters { get; } = Stems.Aggregate(ulong.MaxValue, (bits, stem) => bits & Word.LettersOf(stem));
}
