namespace Lexloom.Choosing;

/// <summary>The translation that fits a term in a sentence.</summary>
public sealed class Choice
{
    internal Choice()
    {
    }

    /// <summary>In the form that a glossary would list, not inflected for the sentence.</summary>
    public string Translation { get; internal init; } = "";

    /// <summary>The estimated chance, from 0 to 1, that the memory's translators would have chosen it.</summary>
    public double Confidence { get; internal init; }

    /// <summary>Which of the term's senses it has, counted from 1.</summary>
    /// <remarks>0 for one that fits some sentences but no glossary, such as a verb for a noun.</remarks>
    public int Sense { get; internal init; }

    /// <summary>The other translations of that sense.</summary>
    public IReadOnlyList<string> Synonyms { get; internal init; } = [];

    /// <summary>What the choice rests on.</summary>
    public ChoiceBasis Basis { get; internal init; }

    /// <summary>The words of the sentence that speak for it against the runner-up, the weightiest first.</summary>
    public IReadOnlyList<string> DecidingWords { get; internal init; } = [];
}

/// <summary>What a choice rests on.</summary>
public enum ChoiceBasis
{
    /// <summary>The sentence.</summary>
    Context,

    /// <summary>Nothing in the sentence speaks for a translation, so it is the most frequent one.</summary>
    MostFrequent,

    /// <summary>The memory has no other translation.</summary>
    OnlyTranslation,
}
