using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Lexloom.Languages.Models.Features;

namespace Lexloom.Languages.Models;

/// <summary>What the tagger knows of a word before it sees any context. It is worked out once a word.</summary>
internal sealed class WordProfile
{
    /// <summary>Stands for every placeholder, path and address.</summary>
    public const string Slot = "{}";

    /// <summary>Stands before the first word and after the last.</summary>
    public const string Boundary = "";

    private Contributions scores;

    /// <param name="folded">The case-folded form.</param>
    /// <param name="seen">Its readings in the treebank.</param>
    public WordProfile(string folded, ReadOnlySpan<Reading> seen, Lexicon dictionary)
    {
        Form = Normalize(folded);
        Word = Hash(Form);
        Suffix = Hash(Form.AsSpan(Math.Max(0, Form.Length - 2)));
        Shape = ShapeOf(Form);
        IsFunctionWord = !seen.IsEmpty && seen[0].Tag.IsFunctionWord();
        foreach (var reading in seen)
        {
            Seen |= 1u << (int)reading.Tag;
        }

        Likeliest = seen.IsEmpty ? PartOfSpeech.Unknown : seen[0].Tag;
        var listed = dictionary[folded];
        Listed = MaskOf(listed);
        if (listed.IsEmpty)
        {
            var lastPart = dictionary[folded.AsSpan(folded.LastIndexOf('-') + 1)];
            Head = MaskOf(lastPart.IsEmpty ? dictionary.OfHead(folded) : lastPart);
        }

        Entry = listed.IsEmpty ? Mix(Mix(1, (uint)Head), (uint)(Head >> 32)) : Mix((uint)Listed, (uint)(Listed >> 32));
        Class = Seen != 0 ? Mix(Seen, (uint)Likeliest) : Listed != 0 ? Entry : Mix(Shape, Head != 0 ? Entry : Suffix);
    }

    /// <summary>The form, with one digit for all digits and one sign for all quotation marks.</summary>
    public string Form { get; }

    public bool IsFunctionWord { get; }

    /// <summary>Its commonest tag in the treebank.</summary>
    public PartOfSpeech Likeliest { get; }

    /// <summary>A bit for each tag that it has in the treebank.</summary>
    public uint Seen { get; }

    /// <summary>Two bits for each tag that it has in the dictionary: as a base form, and as an inflected one.</summary>
    public ulong Listed { get; }

    /// <summary>The same for the last part of a compound that is not listed.</summary>
    public ulong Head { get; }

    public uint Word { get; }

    public uint Suffix { get; }

    public uint Shape { get; }

    /// <summary>A hash of what the dictionary says.</summary>
    public uint Entry { get; }

    /// <summary>A hash that words with the same possible tags share.</summary>
    public uint Class { get; }

    /// <summary>The summed weights of its own features, for a token that it stands at an offset from.</summary>
    public ref Vector256<short> ScoresAt(int offset) => ref scores[offset + Reach];

    private static ulong MaskOf(ReadOnlySpan<Reading> readings)
    {
        var mask = 0ul;
        foreach (var reading in readings)
        {
            mask |= 1ul << ((2 * (int)reading.Tag) + (reading.IsBaseForm ? 0 : 1));
        }

        return mask;
    }

    private static string Normalize(string form) => form switch
    {
        "“" or "”" or "„" or "«" or "»" => "\"",
        "…" => "...",
        "1" => form,
        _ when form.AsSpan().ContainsAnyInRange('1', '9') =>
            new(Array.ConvertAll(form.ToCharArray(), letter => char.IsAsciiDigit(letter) ? '0' : letter)),
        _ => form,
    };

    // "a-0" for "covid-19". Latin letters are a kind of their own, since in Greek they spell foreign words.
    private static uint ShapeOf(string form)
    {
        var (shape, last) = (0u, '\0');
        foreach (var character in form)
        {
            var kind = !char.IsLetter(character) ? character : character < 'ɐ' ? 'a' : 'α';
            (shape, last) = (kind == last ? shape : Mix(shape, kind), kind);
        }

        return shape;
    }

    [InlineArray((2 * Reach) + 1)]
    private struct Contributions
    {
        private Vector256<short> first;
    }
}
