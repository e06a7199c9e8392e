namespace Lexloom.Comparable.Papers;

internal enum ContextKind
{
    Window,
    Sentence,
    Syntax,

    /// <summary>Windows and syntax in one table of counts, weighted afterwards.</summary>
    APriori,

    /// <summary>Windows and syntax apart, with their scores combined.</summary>
    APosteriori,
}

internal enum AssociationMeasure
{
    Mi,
    Llr,
    Odds,
}

internal enum Similarity
{
    Cosine,
    Jaccard,
    Tanimoto,
}

internal enum Transfer
{
    Direct,
    Neighbours,
}

/// <summary>How observed counts are re-estimated. The last four need a general corpus.</summary>
internal enum Smoothing
{
    None,
    AddOne,
    Lidstone,
    GoodTuring,
    JelinekMercer,
    Katz,
    KneserNey,
    MeanIncrease,
    Regression,
    Mean,
    Max,
}

/// <summary>One set-up of the context-vector method. The defaults are Hazem and Morin's baseline.</summary>
internal sealed record PaperSetting
{
    /// <summary>Hazem and Morin's choice.</summary>
    public static PaperSetting[] Hazem { get; } =
        [new() { Context = ContextKind.APosteriori, Smoothing = Smoothing.AddOne }];

    /// <summary>The settings that Morin, Dufour-Kowalski and Daille fuse.</summary>
    public static PaperSetting[] Morin { get; } =
    [
        .. from association in new[] { AssociationMeasure.Mi, AssociationMeasure.Llr }
           from size in (int[])[20, 30]
           from similarity in new[] { Similarity.Cosine, Similarity.Jaccard }
           select new PaperSetting
           {
               Context = ContextKind.Sentence,
               Transfer = Transfer.Neighbours,
               Association = association,
               Similarity = similarity,
               VectorSize = size,
               Neighbours = size,
           },
    ];

    public ContextKind Context { get; init; }

    /// <summary>In content words, the unit included: 7 is 3 on each side.</summary>
    public int Window { get; init; } = 7;

    public AssociationMeasure Association { get; init; } = AssociationMeasure.Llr;

    public Similarity Similarity { get; init; } = Similarity.Jaccard;

    public Transfer Transfer { get; init; }

    public Smoothing Smoothing { get; init; }

    /// <summary>How many of its strongest entries a vector keeps; 0 for all.</summary>
    public int VectorSize { get; init; }

    public int Neighbours { get; init; } = 20;

    /// <summary>The window's share in <see cref="ContextKind.APosteriori"/>.</summary>
    public double Lambda { get; init; } = 0.5;

    /// <summary>What <see cref="Smoothing.Lidstone"/> adds.</summary>
    public double Delta { get; init; } = 0.5;

    public bool NeedsGeneralText => Smoothing >= Smoothing.MeanIncrease;
}
