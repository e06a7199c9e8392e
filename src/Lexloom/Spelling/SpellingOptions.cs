namespace Lexloom.Spelling;

/// <summary>
/// A way to learn and apply spelling correspondences. All but the first are those of Scherrer (2008).
/// </summary>
public enum SpellingMethod
{
    /// <summary>Edits in context, with word frequency, and with answers that the word list lacks.</summary>
    Context,

    /// <summary>The listed words that are the fewest edits away. It needs no training.</summary>
    Levenshtein,

    /// <summary>A probability for each edit, whatever stands around it.</summary>
    Unigram,

    /// <summary>Two transducers, joined: one also sees the letter before an edit, and one the letter after.</summary>
    Bigram,

    /// <summary>A transducer that sees the letters on both sides of an edit.</summary>
    Trigram,
}

/// <summary>Settings for training a <see cref="SpellingModel"/>.</summary>
public sealed record SpellingOptions
{
    /// <summary>The default is <see cref="SpellingMethod.Context"/>.</summary>
    public SpellingMethod Method
    {
        get;
        init => field = Enum.IsDefined(value) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>
    /// Pairs that are more edits apart are left out. By default 2 for Scherrer's transducers, and else no limit.
    /// </summary>
    public int? MaxDistance { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value ?? 0); field = value; } }

    /// <summary>0, the default, for one on each core. The model is the same for any number.</summary>
    public int Threads { get; init { ArgumentOutOfRangeException.ThrowIfNegative(value); field = value; } }

    internal int DistanceLimit =>
        MaxDistance ?? (Method is SpellingMethod.Context or SpellingMethod.Levenshtein ? int.MaxValue : 2);
}
