namespace Lexloom.Alignment.Sentences;

/// <summary>Aligns one stretch of text under one model.</summary>
internal static class StretchSearch
{
    // These keep time and memory linear where there is nothing to hold on to.
    private const long FreeCells = 250_000;
    private const long CellsPerSentence = 10;

    /// <returns>The beads, and the log odds that the two sides translate each other.</returns>
    public static (List<Bead> Path, double LogOdds) Run(BeadModel model, Stretch stretch,
        CancellationToken cancellationToken)
    {
        var (start, end) = (stretch.Start, stretch.End);
        var corridor = Corridor.Through(stretch.Points, stretch.Margin,
            FreeCells + CellsPerSentence * (end.Source - start.Source));
        var shortlist = Shortlist(model, corridor, cancellationToken);
        var lattice = Rescore(model, corridor, shortlist, cancellationToken);
        return (BeadPath.Best(lattice.LikelyBeads(), start, end), lattice.LogOdds);
    }

    private static List<Bead> Shortlist(BeadModel model, Corridor corridor, CancellationToken cancellationToken)
    {
        var (source, target, lexicon) = (model.Source, model.Target, model.Lexicon);
        var forward = new WordEvidence(source, target, lexicon.Forward, corridor, cancellationToken);
        var backward = new WordEvidence(target, source, lexicon.Backward, corridor.Transposed(), cancellationToken);
        return new BeadLattice(corridor, model.Shapes, Score, cancellationToken).LikelyBeads();

        double Score(int i, int j, int shape)
        {
            var (m, n, _) = ShapeModel.Shapes[shape];
            return model.Score(i, j, shape, forward.Score(i, m, j, n) + backward.Score(j, n, i, m));
        }
    }

    private static BeadLattice Rescore(BeadModel model, Corridor corridor, List<Bead> shortlist,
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
}
