using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>The phrases that fit a pattern and share a key, with what is counted about them.</summary>
internal sealed class Candidate(Phrase first, TermPattern pattern)
{
    private bool isInterchangeable;

    /// <summary>An occurrence that stands for all: the first with the likeliest pattern.</summary>
    public Phrase Example { get; set; } = first;

    /// <summary>The pattern of <see cref="Example"/>.</summary>
    public TermPattern Pattern { get; set; } = pattern;

    public int Count { get; set; }

    /// <summary>The pattern weights of its occurrences, summed.</summary>
    public double Weight { get; set; }

    /// <summary>The occurrences that no adjoining word extends to a longer candidate.</summary>
    public int Whole { get; set; }

    /// <summary>The occurrences that a following or preceding noun takes over as their head.</summary>
    public int Modifying { get; set; }

    /// <summary>The count of the commonest longer candidate that holds it.</summary>
    public int LargestHost { get; set; }

    /// <summary>The occurrences in different surroundings: a repeated message or footer counts once.</summary>
    public int Contexts { get; set; }

    /// <summary>The occurrences that do not start a segment, where a capital means something.</summary>
    public int Inside { get; set; }

    /// <summary>Those of <see cref="Inside"/> that have a word with a capital.</summary>
    public int Capitalized { get; set; }

    public int Documents { get; set; }

    public int LastDocument { get; set; } = -1;

    /// <summary>The term that it is a variant of, if any.</summary>
    public Candidate? Main { get; private set; }

    /// <summary>Whether its occurrences are translated as those of <see cref="Root"/> are.</summary>
    public bool StandsForRoot => Main is null || (isInterchangeable && Main.StandsForRoot);

    /// <summary>The occurrences of the candidates that are variants of it.</summary>
    public int VariantCount { get; private set; }

    /// <summary>Whether the text gives it an acronym, or spells it out.</summary>
    public bool IsDefined { get; set; }

    public double Score { get; set; }

    /// <summary>Its index among the terms that are returned, or −1.</summary>
    public int Rank { get; set; } = -1;

    public Candidate Root => Main?.Root ?? this;

    public void BecomeVariantOf(Candidate main, bool isInterchangeable)
    {
        (Main, this.isInterchangeable) = (main, isInterchangeable);
        main.VariantCount += Count + VariantCount;
    }
}
