using Lexloom.Corpora;
using Lexloom.Senses;

namespace Lexloom.Choosing;

/// <summary>Picks one of a term's equivalents for a new context.</summary>
internal interface ISelector
{
    /// <summary>Null if no word of the context tells anything.</summary>
    Selection? Select(Contexts contexts, Phrase phrase);
}

/// <param name="Chances">For each equivalent. The highest is the choice.</param>
/// <param name="Deciding">The positions of the words that speak for the choice, the weightiest first.</param>
internal sealed record Selection(double[] Chances, int[] Deciding)
{
    public int Best => Array.IndexOf(Chances, Chances.Max());
}
