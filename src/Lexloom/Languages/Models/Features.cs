using System.Numerics;
using System.Runtime.CompilerServices;

namespace Lexloom.Languages.Models;

/// <summary>The tagger's features, as hashes. A change here needs a new model format version.</summary>
internal static class Features
{
    /// <summary>How many words on each side of a token are looked at.</summary>
    public const int Reach = 2;

    /// <summary>The most features that one call gives.</summary>
    public const int Most = 96;

    /// <summary>The features that a word gives a token when it stands at an offset from it.</summary>
    /// <returns>How many were written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int OfWord(WordProfile word, int offset, Span<uint> features)
    {
        var list = new List(features, 100 * (uint)(offset + Reach + 1));
        list.Add(word.Word);
        list.Add(word.Class);
        if (Math.Abs(offset) == Reach)
        {
            return list.Count;
        }

        var form = word.Form.AsSpan();
        list.Add(word.Shape);
        list.Add(word.Entry);
        list.Add((uint)word.Likeliest);
        list.Add(word.Suffix);
        list.Add(Hash(form[Math.Max(0, form.Length - 3)..]));
        if (offset != 0)
        {
            return list.Count;
        }

        list.Add(0);
        list.Add(word.Entry, word.Suffix);
        list.Add(word.Entry, (uint)word.Likeliest);
        list.Add((uint)Math.Min(form.Length, 12));
        list.Add(form.Contains('-') ? Hash(form[form.LastIndexOf('-')..]) : 0);
        foreach (var length in (ReadOnlySpan<int>)[1, 4, 5])
        {
            list.Add(form.Length > length ? Hash(form[^length..]) : 0);
        }

        for (var length = 1; length <= 4; length++)
        {
            list.Add(form.Length > length ? Hash(form[..length]) : 0);
        }

        list.AddBits(word.Seen);
        list.AddBits(word.Listed);
        list.AddBits(word.Head);
        return list.Count;
    }

    /// <summary>The features that join a token to its neighbours and to the tags before it.</summary>
    /// <param name="words">A sentence, with <see cref="Reach"/> boundaries on each side.</param>
    /// <param name="verb">
    /// The last verb, auxiliary or subordinator before the token, which tells what is yet to come.
    /// </param>
    /// <returns>How many were written.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int InContext(ReadOnlySpan<WordProfile> words, ReadOnlySpan<Casing> casings,
        ReadOnlySpan<PartOfSpeech> tags, int at, PartOfSpeech verb, Span<uint> features)
    {
        var (previous, word, next) = (words[at - 1], words[at], words[at + 1]);
        var (tag, casing) = ((uint)tags[at - 1], (uint)casings[at]);
        var list = new List(features, 0);
        list.Add(tag);
        list.Add(tag, (uint)tags[at - 2]);
        list.Add(tag, word.Word);
        list.Add(tag, word.Class);
        list.Add(tag, word.Suffix);
        list.Add(tag, next.Class);
        list.Add(previous.Word, word.Class);
        list.Add(word.Word, next.Word);
        list.Add(word.Word, (uint)next.Likeliest);
        list.Add(word.Class, next.Class);
        list.Add((uint)next.Likeliest, (uint)words[at + 2].Likeliest | (tag << 8));
        list.Add((uint)verb | ((uint)next.Likeliest << 8), word.Class);
        list.Add(casing, tag);
        list.Add(casing, word.Class);
        list.Add(casing, word.Entry);
        list.Add(casing, (uint)casings[at - 1] | ((uint)casings[at + 1] << 8));
        return list.Count;
    }

    /// <summary>The <c>verb</c> of <see cref="InContext"/> for the token after one with this tag.</summary>
    public static PartOfSpeech LastVerb(PartOfSpeech verb, PartOfSpeech tag) =>
        tag is PartOfSpeech.Verb or PartOfSpeech.Auxiliary or PartOfSpeech.SubordinatingConjunction ? tag : verb;

    /// <summary>FNV-1a. The hash of .NET's strings changes from run to run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static uint Hash(ReadOnlySpan<char> text)
    {
        var hash = 2166136261;
        foreach (var character in text)
        {
            hash = (hash ^ character) * 16777619;
        }

        return hash;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint first, uint second)
    {
        var product = ((((ulong)first << 32) | second) + 1) * 0x9E3779B97F4A7C15;
        return (uint)(((product ^ (product >> 32)) * 0xD6E8FEB86659FD93) >> 32);
    }

    /// <summary>
    /// Numbers the templates in the order that they are added, so that equal values of two stay apart.
    /// </summary>
    private ref struct List(Span<uint> features, uint template)
    {
        private readonly Span<uint> features = features;

        public int Count { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(uint value) => features[Count++] = Mix(template++, value) | 1;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(uint first, uint second) => Add(Mix(first, second));

        public void AddBits(ulong bits)
        {
            for (; bits != 0; bits &= bits - 1)
            {
                features[Count++] = Mix(template, (uint)BitOperations.TrailingZeroCount(bits)) | 1;
            }

            template++;
        }
    }
}
