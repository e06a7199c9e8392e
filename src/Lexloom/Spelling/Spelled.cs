using System.Numerics;
using System.Text;
using Lexloom.Text;

namespace Lexloom.Spelling;

/// <summary>A word made ready to be compared with many others by spelling, across Latin, Greek and Cyrillic.</summary>
internal readonly struct Spelled
{
    // Beyond this a "word" is a URL or a hash, and comparing it letter by letter would only cost time.
    private const int Longest = 40;

    private const string Greek = "αβγδεζηθικλμνξοπρστυφχψω";
    private const string Cyrillic = "абвгдежзиклмнопрстуфхцчшщъыьэюяієґђјљњћџ";

    // For the Greek letters and then the Cyrillic ones. The hard and soft signs become nothing.
    private static readonly string[] Latin =
        ("a b g d e z e th i c l m n x o p r s t y ph ch ps o "
        + "a b v g d e g z i c l m n o p r s t u f h c ch sh sh  y  e u a i e g d j l n c g").Split(' ');

    private readonly string letters;

    // One bit for each pair of neighbouring letters, and for the first letter.
    private readonly ulong pairs;

    /// <param name="folded">A word that has been through <see cref="Folding.CaseAndAccents"/>.</param>
    public Spelled(string folded)
    {
        letters = folded.AsSpan().ContainsAnyInRange('α', 'ӿ') ? Romanize(folded) : folded;
        var before = ' ';
        foreach (var letter in letters)
        {
            // The top six bits of a multiplicative hash choose the bit.
            pairs |= 1UL << (int)((before * 0x9E3779B1u + letter) * 0x85EBCA6Bu >> 26);
            before = letter;
        }
    }

    /// <summary>The word in Latin letters, if it was in Greek or Cyrillic ones.</summary>
    public string Romanized => letters;

    /// <summary>
    /// <see cref="EditDistance.Likeness"/>, or 0 for words too short or too unlike for it to mean anything.
    /// </summary>
    public float Likeness(in Spelled other)
    {
        if (pairs == other.pairs && letters == other.letters)
        {
            return 1;
        }

        var shorter = Math.Min(letters.Length, other.letters.Length);
        var longer = Math.Max(letters.Length, other.letters.Length);
        var sharesEnough = BitOperations.PopCount(pairs & other.pairs) >= Math.Max(2, longer / 3);
        return sharesEnough && shorter >= 3 && longer <= Longest
            ? (float)EditDistance.Likeness(letters, other.letters)
            : 0;
    }

    private static string Romanize(string word)
    {
        var latin = new StringBuilder(word.Length);
        foreach (var letter in word)
        {
            var index = (Greek + Cyrillic).IndexOf(letter);
            latin.Append(index >= 0 ? Latin[index].AsSpan() : [letter]);
        }

        return latin.ToString();
    }
}
