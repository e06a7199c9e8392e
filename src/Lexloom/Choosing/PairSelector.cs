using Lexloom.Corpora;
using Lexloom.Senses;

namespace Lexloom.Choosing;

/// <summary>
/// Apidianaki's prediction: a context gets the linked pair whose words it matches with the most weight.
/// </summary>
/// <remarks>
/// The words that the two share choose the pair, and those that only one has choose between them. The chances are
/// shares of the matched weight, and no probabilities.
/// </remarks>
internal sealed class PairSelector : ISelector
{
    private readonly Dictionary<ulong, double>[] profiles;
    private readonly List<(int One, int Other)> links;

    /// <param name="side">Whose contexts link the pairs. A new sentence has only a source side to match.</param>
    public PairSelector(Usage usage, ContextSide side)
    {
        profiles = Apidianaki.Profiles(usage, ContextSide.Source);
        links = Apidianaki.Links(Apidianaki.Similarities(Apidianaki.Profiles(usage, side)));
    }

    public Selection? Select(Contexts contexts, Phrase phrase)
    {
        var words = contexts.Words(phrase);
        var (one, other) = links.DefaultIfEmpty().MaxBy(link => Shared(link.One, link.Other));
        if (links is [] || Shared(one, other) == 0)
        {
            return null;
        }

        var chances = new double[profiles.Length];
        var (forOne, forOther) = (Shared(one, other) + Own(one, other), Shared(one, other) + Own(other, one));
        (chances[one], chances[other]) = (forOne / (forOne + forOther), forOther / (forOne + forOther));
        var best = forOne >= forOther ? one : other;
        return new(chances,
            [.. words.Where(word => Weight(best, word) > 0).OrderByDescending(word => Weight(best, word))]);

        double Weight(int equivalent, int word) => profiles[equivalent].GetValueOrDefault(contexts.KeyAt(word));

        double Shared(int first, int second) => words.Sum(word => Math.Min(Weight(first, word), Weight(second, word)));

        double Own(int first, int second) => words.Sum(word => Weight(second, word) == 0 ? Weight(first, word) : 0);
    }
}
