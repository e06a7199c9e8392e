namespace Lexloom.Statistics;

internal static class Sampling
{
    /// <summary>Items at even steps through a list, in order: all of them, if it has no more than are wanted.</summary>
    public static IEnumerable<T> Evenly<T>(IReadOnlyList<T> items, int most)
    {
        var count = Math.Min(items.Count, most);
        return Enumerable.Range(0, count).Select(step => items[(int)((long)step * items.Count / count)]);
    }
}
