namespace Lexloom.Spelling;

/// <summary>A change that the training pairs make.</summary>
/// <param name="Pairs">Those that make it, the ones with the fewest other changes first.</param>
/// <param name="Share">Their share of the related pairs whose source has the letters that it starts from.</param>
internal sealed record Correspondence(Change Change, WordPair[] Pairs, double Share)
{
    /// <summary>Every change, the commonest first.</summary>
    public static List<Correspondence> Of(SpellingModel model)
    {
        var related = model.Pairs.Where(pair => pair.Edits.Count > 0)
            .Select(pair => (pair.Pair, Source: Change.Edge + pair.SourceKey + Change.Edge,
                Changes: Change.Of(pair.Edits)))
            .OrderBy(row => row.Changes.Count).ToList();
        return
        [
            .. from row in related
               from change in row.Changes.Distinct()
               group row.Pair by change into makers
               let pairs = makers.ToArray()
               let chances = related.Count(row => row.Source.Contains(makers.Key.From, StringComparison.Ordinal))
               orderby pairs.Length descending, chances
               select new Correspondence(makers.Key, pairs, (double)pairs.Length / Math.Max(chances, pairs.Length)),
        ];
    }
}
