namespace Lexloom.Alignment.Kraif;

/// <summary>
/// The choices that Kraif compares in "Extraction automatique de correspondances lexicales". The defaults are its best.
/// </summary>
internal sealed record KraifSettings
{
    public PairIndex Index { get; init; } = PairIndex.Pc;

    public Pairing Pairing { get; init; } = Pairing.OneToOne;

    public UnitKind Units { get; init; } = UnitKind.Lemma;

    public PairFilter Filter { get; init; } = PairFilter.None;

    /// <summary>The filter's factor or share; null for its usual one.</summary>
    public double? Level { get; init; }

    /// <summary>Units that occur more often are left out, as in the paper: they are function words.</summary>
    public int MostOccurrences { get; init; } = 5000;
}

/// <summary>How strongly two units are taken to translate each other.</summary>
internal enum PairIndex
{
    Mi,
    TScore,
    Llr,
    P0,
    Cognate,

    /// <summary>The sum of <see cref="P0"/> and <see cref="Cognate"/>.</summary>
    Pc,
}

internal enum Pairing
{
    /// <summary>Each source unit takes its best target.</summary>
    Max,

    /// <summary>The best pair is taken, its two units are struck out, and so on.</summary>
    OneToOne,
}

internal enum UnitKind
{
    /// <summary>Words as they are written.</summary>
    Form,

    /// <summary>Words and multi-word terms.</summary>
    Lexical,

    /// <summary>The same, lemmatised.</summary>
    Lemma,
}

internal enum PairFilter
{
    None,

    /// <summary>Keeps pairs whose index is above a factor times the mean over all pairs.</summary>
    Threshold,

    /// <summary>Keeps the best share of each segment's pairs.</summary>
    Relative,

    /// <summary>
    /// Keeps pairs whose index is at least a factor times that of the source unit's next best target.
    /// </summary>
    Differential,
}
