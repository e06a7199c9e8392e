namespace Lexloom.Senses;

/// <summary>
/// Takes two translations for synonyms, unless the memory shows that it keeps them for different contexts.
/// </summary>
internal static class Contrast
{
    // The separation that two senses reach. Synonyms exceed 0.5 too, since translators have both habits and subjects.
    private const double Distinct = 0.83;
    private const double LeastErrorsFromChance = 3;

    // A term of several words seldom has two senses, and neither have two words of one stem.
    private const double MoreForPhrase = 0.1;
    private const double MoreForStem = 0.07;

    // Two words that also translate some third word alike are likelier to be synonyms, as in Semantic Mirrors. But
    // the third word may be a form of the term that the lemmatiser missed, so clear contexts still overrule it.
    private const double MostForMirrors = 0.1;

    // What is certain to be one sense, and needs no test.
    private static readonly Gap None = new(-1, 0);

    /// <summary>Each sense as the indices of its equivalents, in rising order.</summary>
    /// <remarks>
    /// From the most frequent down, an equivalent joins the nearest sense, or founds one if none is near.
    /// </remarks>
    /// <param name="mayOverlap">Whether it also joins any other sense that it clearly has.</param>
    public static List<int[]> Senses(Usage usage, bool mayOverlap)
    {
        var equivalents = usage.Equivalents;
        var gaps = new Dictionary<(int, int), Gap>();
        var senses = new List<List<int>>();
        foreach (var next in Enumerable.Range(0, equivalents.Count)
            .OrderBy(index => equivalents[index].IsBorrowed).ThenByDescending(index => equivalents[index].Uses.Length))
        {
            if (senses.MinBy(sense => Between(sense, next).Width) is { } nearest && Between(nearest, next).Width <= 0)
            {
                nearest.Add(next);
            }
            else
            {
                senses.Add([next]);
            }
        }

        List<int> joiners = mayOverlap ? [.. senses.SelectMany(sense => sense.Skip(1))] : [];
        return
        [
            .. senses.Select(sense => sense.Union(joiners.Where(joiner => Between(sense, joiner).IsClearlyNone)))
                .Select(sense => sense.Order().ToArray()).OrderBy(sense => sense[0]),
        ];

        Gap Between(List<int> sense, int other) => gaps.TryGetValue((sense[0], other), out var known) ? known
            : gaps[(sense[0], other)] = Measure(usage, equivalents[sense[0]], equivalents[other]);
    }

    private static Gap Measure(Usage usage, Equivalent one, Equivalent other)
    {
        var isPhrase = one.Uses[0].Source.Length > 1;
        var kin = Kinship.Of(usage.Target, one.Example, other.Example, areCompounds: isPhrase);
        if (kin == Kin.Word)
        {
            return None;
        }

        var (area, error) = Separation.Of(usage.Source, one, other);
        var needed = Math.Max(Distinct + (error / 2), 0.5 + (LeastErrorsFromChance * error))
            + (isPhrase ? MoreForPhrase : 0) + (kin == Kin.Stem ? MoreForStem : 0)
            + Math.Min(SemanticMirrors.Shared(one, other), MostForMirrors);

        // The term left as it is can stand for any of its senses, and founds none.
        return new(area - needed - (other.IsBorrowed ? 1 : 0), area + (2 * error));
    }

    /// <param name="Width">Above 0 if the two are different senses.</param>
    /// <param name="MostArea">The highest separation that the evidence allows.</param>
    private readonly record struct Gap(double Width, double MostArea)
    {
        public bool IsClearlyNone => MostArea < Distinct;
    }
}
