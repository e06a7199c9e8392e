namespace Lexloom.Text;

/// <summary>Korean syllables, which Unicode composes from their letters by arithmetic and not by a table.</summary>
/// <remarks>The Unicode Standard, section 3.12, "Conjoining Jamo Behavior".</remarks>
internal static class Hangul
{
    private const int FirstSyllable = 0xAC00;
    private const int FirstInitial = 0x1100;
    private const int FirstVowel = 0x1161;

    // Final number 0 stands for none.
    private const int NoFinal = 0x11A7;

    private const int Initials = 19;
    private const int Vowels = 21;
    private const int Finals = 28;
    private const int Count = Initials * Vowels * Finals;

    public static Range Syllables => FirstSyllable..(FirstSyllable + Count);

    public static Range VowelsAndFinals => FirstVowel..(NoFinal + Finals);

    /// <summary>Null for what is no syllable.</summary>
    public static int[]? PartsOf(int code) => (code - FirstSyllable) switch
    {
        < 0 or >= Count => null,
        var index when index % Finals > 0 => [code - (index % Finals), NoFinal + (index % Finals)],
        var index => [FirstInitial + (index / Finals / Vowels), FirstVowel + (index / Finals % Vowels)],
    };

    /// <summary>The syllable that two compose to, or 0.</summary>
    public static int CompositeOf(int first, int second)
    {
        if (first - FirstInitial is >= 0 and < Initials and var initial
            && second - FirstVowel is >= 0 and < Vowels and var vowel)
        {
            return FirstSyllable + (((initial * Vowels) + vowel) * Finals);
        }

        return first - FirstSyllable is >= 0 and < Count and var index && index % Finals == 0
            && second - NoFinal is > 0 and < Finals
                ? first + second - NoFinal
                : 0;
    }
}
