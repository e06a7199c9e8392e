namespace Lexloom.Senses;

/// <summary>How translations are grouped into senses.</summary>
internal enum SenseMethod
{
    /// <summary>See <see cref="Contrast"/>.</summary>
    Contrast,

    /// <summary>See <see cref="Senses.Apidianaki"/>.</summary>
    Apidianaki,

    /// <summary>See <see cref="SemanticMirrors"/>.</summary>
    Mirrors,
}

/// <summary>The side of the memory whose words Apidianaki's method compares.</summary>
internal enum ContextSide
{
    Source,
    Target,
}

/// <summary>A way to find senses.</summary>
internal sealed record SenseSettings(SenseMethod Method = SenseMethod.Contrast, ContextSide Side = ContextSide.Source)
{
    /// <summary>Each sense as the indices of its equivalents, in rising order. Senses may overlap.</summary>
    public List<int[]> Group(Usage usage) => usage.Equivalents.Count switch
    {
        0 => [],
        1 => [[0]],
        _ => Method switch
        {
            SenseMethod.Apidianaki => Apidianaki.Senses(Apidianaki.Similarities(Apidianaki.Profiles(usage, Side))),
            SenseMethod.Mirrors => SemanticMirrors.Senses(usage.Equivalents),
            _ => Contrast.Senses(usage, mayOverlap: true),
        },
    };
}
