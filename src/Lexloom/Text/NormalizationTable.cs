using System.Globalization;

namespace Lexloom.Text;

/// <summary>The Unicode data that <see cref="Normalization"/> needs, read on first use.</summary>
internal static class NormalizationTable
{
    // No later code point has a combining class or a decomposition.
    private const int End = 0x30000;

    private static readonly byte[] Classes = new byte[End];
    private static readonly Traits[] TraitsByCode = new Traits[End];
    private static readonly Dictionary<int, int[]> Parts = new(6000);
    private static readonly Dictionary<long, int> Composites = new(1000);

    static NormalizationTable()
    {
        using var reader = new StreamReader(
            typeof(NormalizationTable).Assembly.GetManifestResourceStream("Lexloom.Text.normalization.tsv")!);
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#')
            {
                Add(line.Split('\t', ' '));
            }
        }

        TraitsByCode.AsSpan(Hangul.Syllables).Fill(Traits.Canonical);
        TraitsByCode.AsSpan(Hangul.VowelsAndFinals).Fill(Traits.Joins);
    }

    [Flags]
    public enum Traits : byte
    {
        None = 0,

        /// <summary>It has a combining class, so it may change places with its neighbour.</summary>
        Mark = 1,

        /// <summary>It may compose with a character before it.</summary>
        Joins = 2,

        /// <summary>It has a canonical decomposition.</summary>
        Canonical = 4,

        /// <summary>It never composes again from that.</summary>
        Excluded = 8,

        /// <summary>It has a decomposition for compatibility.</summary>
        Compatible = 16,
    }

    public static Traits TraitsOf(int code) => code < End ? TraitsByCode[code] : Traits.None;

    public static int ClassOf(int code) => code < End ? Classes[code] : 0;

    /// <summary>One step of a character's decomposition. Its parts may decompose further.</summary>
    public static int[] PartsOf(int code) => Hangul.PartsOf(code) ?? Parts[code];

    /// <summary>The character that two compose to, or 0.</summary>
    public static int CompositeOf(int first, int second) =>
        Composites.TryGetValue(Pair(first, second), out var composite) ? composite : Hangul.CompositeOf(first, second);

    private static long Pair(int first, int second) => ((long)first * End) + second;

    private static int Hex(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    private static void Add(string[] cells)
    {
        var code = Hex(cells[0]);
        Classes[code] = byte.Parse(cells[1], CultureInfo.InvariantCulture);
        TraitsByCode[code] |= Classes[code] > 0 ? Traits.Mark : Traits.None;
        if (cells.Length == 2)
        {
            return;
        }

        var parts = Parts[code] = Array.ConvertAll(cells[3..], Hex);
        TraitsByCode[code] |= cells[2] switch
        {
            "C" => Traits.Canonical,
            "D" => Traits.Canonical | Traits.Excluded,
            _ => Traits.Compatible,
        };
        if (cells[2] == "C")
        {
            Composites[Pair(parts[0], parts[1])] = code;
            TraitsByCode[parts[1]] |= Traits.Joins;
        }
    }
}
