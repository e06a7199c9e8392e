namespace Lexloom.Spelling.Transducers;

/// <summary>
/// The neighbours that a transducer reads together with each source letter (Scherrer 2008, section 3.4).
/// </summary>
internal enum Window
{
    /// <summary>None: the memoryless transducer.</summary>
    Letter,

    /// <summary>The letter before: the regressive bigram transducer.</summary>
    Before,

    /// <summary>The letter after: the progressive bigram transducer.</summary>
    After,

    /// <summary>Both: the trigram transducer.</summary>
    Around,
}

internal static class Windows
{
    private const int Bits = 21;

    /// <summary>The word as the transducer reads it: the letters of each window packed into one symbol.</summary>
    /// <remarks>A word has one bigram more than it has letters, as in the paper's figure 3.</remarks>
    public static long[] Slide(this Window window, int[] word)
    {
        var symbols = new long[word.Length + (window is Window.Before or Window.After ? 1 : 0)];
        for (var i = 0; i < symbols.Length; i++)
        {
            symbols[i] = window switch
            {
                Window.Before => At(i) | (At(i - 1) << Bits),
                Window.After => At(i - 1) | (At(i) << Bits),
                Window.Around => At(i) | (At(i - 1) << Bits) | (At(i + 1) << (2 * Bits)),
                _ => At(i),
            };
        }

        return symbols;

        long At(int index) => (uint)index < word.Length ? word[index] : Letters.Edge;
    }

    /// <summary>The letter that a symbol stands for, without its neighbours.</summary>
    public static int Focus(long symbol) => (int)(symbol & ((1 << Bits) - 1));
}
