namespace Lexloom.Senses;

/// <summary>Dyvik's Semantic Mirrors: translations that also translate some other word alike have one sense.</summary>
/// <remarks>Two languages are unlikely to have two words with the same accidental ambiguity.</remarks>
internal static class SemanticMirrors
{
    /// <summary>The equivalents, parted into the groups that chains of shared back-translations join.</summary>
    public static List<int[]> Senses(IReadOnlyList<Equivalent> equivalents)
    {
        var senses = new List<int[]>();
        foreach (var (index, equivalent) in equivalents.Index())
        {
            var joined = senses.FindAll(sense => sense.Any(other => Shared(equivalent, equivalents[other]) > 0));
            senses = [.. senses.Except(joined), [.. joined.SelectMany(sense => sense).Append(index).Order()]];
        }

        return [.. senses.OrderBy(sense => sense[0])];
    }

    /// <summary>The share of their occurrences, from 0 to 1, in which both translate the same other words.</summary>
    public static double Shared(Equivalent one, Equivalent other) =>
        one.BackTranslations.Sum(word => Math.Min(word.Value, other.BackTranslations.GetValueOrDefault(word.Key)));
}
