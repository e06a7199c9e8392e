namespace Lexloom.Alignment.Sentences;

/// <summary>
/// A part of one pair of documents that is searched alone, so memory stays small and every thread has work.
/// </summary>
/// <param name="Points">From its start to its end, by way of points that the alignment very probably passes.</param>
/// <param name="Margin">How many sentences such a point may be off.</param>
internal sealed record Stretch(Point[] Points, int Margin)
{
    // The two lengths differ so that a later round can mend a cut that was made at a false anchor.
    private const int AnchoredSentences = 1300, SureSentences = 1000;
    private const int AnchorMargin = 5, SureMargin = 2;

    public Point Start => Points[0];

    public Point End => Points[^1];

    /// <summary>For the first round, which has only anchors to go by.</summary>
    public static List<Stretch> Anchored(BeadModel model, Point start, Point end) =>
        Cut([start, .. Anchors.Find(model, start, end), end], AnchoredSentences, AnchorMargin);

    /// <summary>
    /// Only the middle of a run of sure pairs is trusted; between such points the search starts afresh.
    /// </summary>
    public static List<Stretch> Along(List<Bead> path, Point start, Point end)
    {
        var sure = path
            .Where((_, i) => i >= 2 && i + 2 <= path.Count
                && path[(i - 2)..(i + 2)].TrueForAll(bead => bead is { IsPair: true, Confidence: > 0.8 }))
            .Select(bead => new Point(bead.SourceStart, bead.TargetStart));
        return Cut([start, .. sure, end], SureSentences, SureMargin);
    }

    // A cut is final, so it is made at a point that has both its neighbours on its own diagonal.
    private static List<Stretch> Cut(Point[] points, int sentences, int margin)
    {
        var stretches = new List<Stretch>();
        var first = 0;
        for (var i = 1; i + 1 < points.Length; i++)
        {
            if (points[i].Source - points[first].Source >= sentences && Diagonal(i - 1) == Diagonal(i)
                && Diagonal(i) == Diagonal(i + 1))
            {
                stretches.Add(new(points[first..(i + 1)], margin));
                first = i;
            }
        }

        return [.. stretches, new(points[first..], margin)];

        int Diagonal(int index) => points[index].Target - points[index].Source;
    }
}
