namespace Lexloom.Formats.Inputs;

/// <summary>
/// Bounds far above real use, past which a file is refused rather than allowed to exhaust the machine.
/// </summary>
internal static class Limits
{
    /// <summary>Characters in one segment, cell or line.</summary>
    public const int SegmentLength = 10_000_000;

    /// <summary>Levels of XML elements or JSON objects.</summary>
    public const int Depth = 200;

    /// <summary>How many times its own size an archive may unpack to. Real text reaches about 40.</summary>
    public const int Expansion = 500;

    /// <summary>Bytes that any archive may unpack to, however small it is.</summary>
    public const long FreeExpansion = 64L << 20;

    /// <summary>Bytes in a file of a format that must be held in memory whole.</summary>
    public const int WholeFile = 1 << 30;

    public static long Unpacked(long packed) => Math.Max(FreeExpansion, packed * Expansion);

    public static InputException TooLong(Place place) => new(place,
        $"A line or segment here is longer than the limit of {SegmentLength / 1_000_000} million characters.",
        "Check that this is the right file, and split the text into sentences.");

    public static InputException TooDeep(Place place) => new(place,
        $"The nesting here is deeper than the limit of {Depth} levels.", "Check that this is the right file.");

    public static InputException TooExpanded(Place place) => new(place,
        $"The archive unpacks to more than the limit of {Expansion} times its size.",
        "If you trust it, unpack it and give the files.");
}
