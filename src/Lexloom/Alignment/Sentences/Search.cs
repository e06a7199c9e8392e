namespace Lexloom.Alignment.Sentences;

/// <summary>Aligns one pair of documents under one model.</summary>
internal static class Search
{
    // A point that is a few sentences off must not shut out the right path.
    private const int AnchorMargin = 5;
    private const int PathMargin = 2;

    // These keep time and memory linear where there is nothing to hold on to.
    private const long FreeCells = 1_000_000;
    private const long CellsPerSentence = 20;

    /// <param name="earlier">The last round's alignment, if there was one.</param>
    /// <returns>The beads, and the log odds that the documents translate each other.</returns>
    public static (List<Bead> Path, double LogOdds) Run(Model model, Point start, Point end, List<Bead>? earlier,
        CancellationToken cancellationToken)
    {
        var points = earlier is null ? Anchors.Find(model, start, end) : SurePoints(earlier);
        var corridor = Corridor.Through([start, .. points, end], earlier is null ? AnchorMargin : PathMargin,
            FreeCells + CellsPerSentence * (end.Source - start.Source));
        var shortlist = Shortlist(model, corridor, cancellationToken);
        var lattice = Rescore(model, corridor, shortlist, cancellationToken);
        return (BeadPath.Best(lattice.LikelyBeads(), start, end), lattice.LogOdds);
    }

    private static List<Bead> Shortlist(Model model, Corridor corridor, CancellationToken cancellationToken)
    {
        var (source, target, lexicon) = (model.Source, model.Target, model.Lexicon);
        var forward = new WordEvidence(source, target, lexicon.Forward, corridor, cancellationToken);
        var backward = new WordEvidence(target, source, lexicon.Backward, corridor.Transposed(), cancellationToken);
        return new Lattice(corridor, model.Shapes, Score, cancellationToken).LikelyBeads();

        double Score(int i, int j, int shape)
        {
            var (m, n, _) = ShapeModel.Shapes[shape];
            return model.Score(i, j, shape, forward.Score(i, m, j, n) + backward.Score(j, n, i, m));
        }
    }

    private static Lattice Rescore(Model model, Corridor corridor, List<Bead> shortlist,
        CancellationToken cancellationToken)
    {
        // For each cell, a bit for each shape of bead that may end there.
        var listed = new ushort[corridor.CellCount];
        foreach (var bead in shortlist.Where(bead => bead.IsPair))
        {
            listed[corridor.Cell(bead.SourceEnd, bead.TargetEnd)] |= (ushort)(1 << ShapeModel.ShapeOf(bead));
        }

        var (forward, backward) = (new WordOrder(model.Lexicon.Forward), new WordOrder(model.Lexicon.Backward));
        return new(corridor, model.Shapes, Score, cancellationToken);

        double Score(int i, int j, int shape)
        {
            if ((listed[corridor.Cell(i, j)] >> shape & 1) == 0)
            {
                return double.NegativeInfinity;
            }

            var (m, n, _) = ShapeModel.Shapes[shape];
            var source = model.Source.WordsOf(i - m, m);
            var target = model.Target.WordsOf(j - n, n);
            return model.Score(i, j, shape, forward.Score(source, target) + backward.Score(target, source));
        }
    }

    // Only the middle of a run of sure pairs is trusted; between such points the search starts afresh.
    private static List<Point> SurePoints(List<Bead> path) =>
    [
        .. path.Where((_, i) => i >= 2 && i + 2 <= path.Count
                && path[(i - 2)..(i + 2)].TrueForAll(bead => bead is { IsPair: true, Confidence: > 0.8 }))
            .Select(bead => new Point(bead.SourceStart, bead.TargetStart)),
    ];
}
