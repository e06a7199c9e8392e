namespace Lexloom.Alignment.Sentences;

/// <summary>Sums over every alignment in a corridor, to give the probability of each bead.</summary>
/// <remarks>
/// A point is reached by a pair, by a source sentence left out, or by a target sentence left out. Where both sides
/// leave sentences out the source's come first, so that no alignment is counted twice.
/// </remarks>
internal sealed class BeadLattice
{
    private const int Paired = 0, SourceGap = 1, TargetGap = 2, States = 3;
    private const double Negligible = 1e-4;

    private readonly Corridor corridor;
    private readonly ShapeModel shapes;
    private readonly Func<int, int, int, double> score;

    // For each cell and state, the log odds of all the ways there; and the same for being ready to start a pair.
    private readonly double[] reached;
    private readonly double[] ready;

    /// <param name="score">The log odds of the pair that ends at a source and a target position, by its shape.</param>
    public BeadLattice(Corridor corridor, ShapeModel shapes, Func<int, int, int, double> score,
        CancellationToken cancellationToken)
    {
        (this.corridor, this.shapes, this.score) = (corridor, shapes, score);
        reached = new double[corridor.CellCount * States];
        ready = new double[corridor.CellCount];
        Span<double> ways = stackalloc double[ShapeModel.Shapes.Length];
        for (var source = corridor.Start.Source; source <= corridor.End.Source; source++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (var target = corridor.First(source); target <= corridor.Last(source); target++)
            {
                var cell = corridor.Cell(source, target);
                reached[cell * States + Paired] = cell == 0 ? 0 : LogSum(Pairs(source, target, ways));
                reached[cell * States + SourceGap] = LogSum(Into(SourceGap, corridor.Cell(source - 1, target), ways));
                reached[cell * States + TargetGap] = LogSum(Into(TargetGap, corridor.Cell(source, target - 1), ways));
                ready[cell] = LogSum(Into(Paired, cell, ways));
            }
        }
    }

    /// <summary>The log odds that the documents translate each other, in any alignment.</summary>
    public double LogOdds => ready[^1];

    /// <summary>
    /// Every bead that has a chance, with its probability, from the end backwards. They hold a whole path.
    /// </summary>
    /// <remarks>
    /// Probability flows back from the end, so only the few cells that it reaches are looked at again.
    /// </remarks>
    public List<Bead> LikelyBeads()
    {
        var beads = new List<Bead>();
        var flow = new float[reached.Length];
        var shares = new double[ShapeModel.Shapes.Length];
        FlowInto(Paired, corridor.CellCount - 1, 1);
        for (var source = corridor.End.Source; source >= corridor.Start.Source; source--)
        {
            for (var target = corridor.Last(source); target >= corridor.First(source); target--)
            {
                var cell = corridor.Cell(source, target);
                if (flow[cell * States + TargetGap] is > 0 and var targetGap)
                {
                    Follow(new(source, 0, target - 1, 1, targetGap), TargetGap);
                }

                if (flow[cell * States + SourceGap] is > 0 and var sourceGap)
                {
                    Follow(new(source - 1, 1, target, 0, sourceGap), SourceGap);
                }

                if (flow[cell * States + Paired] is > 0 and var paired && cell > 0)
                {
                    Divide(paired, Pairs(source, target, shares));
                    for (var shape = 0; shape < shares.Length; shape++)
                    {
                        var (m, n, _) = ShapeModel.Shapes[shape];
                        Follow(new(source - m, m, target - n, n, shares[shape]), Paired);
                    }
                }
            }
        }

        return beads;

        void Follow(Bead bead, int state)
        {
            if (bead.Confidence > 0)
            {
                beads.Add(bead);
                FlowInto(state, corridor.Cell(bead.SourceStart, bead.TargetStart), bead.Confidence);
            }
        }

        void FlowInto(int state, int cell, double amount)
        {
            Span<double> ways = stackalloc double[States];
            Divide(amount, Into(state, cell, ways));
            for (var before = 0; before < States; before++)
            {
                flow[cell * States + before] += (float)ways[before];
            }
        }
    }

    /// <summary>Turns log odds into shares of an amount. A negligible share goes to the others.</summary>
    private static void Divide(double amount, Span<double> ways)
    {
        var (best, total) = (Max(ways), 0.0);
        foreach (ref var way in ways)
        {
            way = way == best || Math.Exp(way - best) * amount > Negligible ? Math.Exp(way - best) : 0;
            total += way;
        }

        foreach (ref var way in ways)
        {
            way *= amount / total;
        }
    }

    /// <summary>The log odds of arriving at a point by each shape of pair.</summary>
    private Span<double> Pairs(int source, int target, Span<double> ways)
    {
        for (var shape = 0; shape < ways.Length; shape++)
        {
            var (m, n, _) = ShapeModel.Shapes[shape];
            var from = corridor.Cell(source - m, target - n);
            ways[shape] = from < 0 ? double.NegativeInfinity : ready[from] + score(source, target, shape);
        }

        return ways;
    }

    /// <summary>
    /// The log odds of leaving a cell for <paramref name="state"/>, from each state that it can be in.
    /// </summary>
    private Span<double> Into(int state, int cell, Span<double> ways)
    {
        if (cell < 0)
        {
            return [];
        }

        var (open, extend, close) = (shapes.OpenGap, ShapeModel.ExtendGap, ShapeModel.CloseGap);
        (ways[Paired], ways[SourceGap], ways[TargetGap]) = state switch
        {
            Paired => (0, close, close),
            SourceGap => (open, extend, double.NegativeInfinity),
            _ => (open, ShapeModel.SwitchGap, extend),
        };
        for (var before = 0; before < States; before++)
        {
            ways[before] += reached[cell * States + before];
        }

        return ways[..States];
    }

    private static double Max(ReadOnlySpan<double> terms)
    {
        var most = double.NegativeInfinity;
        foreach (var term in terms)
        {
            most = term > most ? term : most;
        }

        return most;
    }

    /// <summary>ln Σ exp. Terms far below the largest are passed over, as most are.</summary>
    private static double LogSum(ReadOnlySpan<double> terms)
    {
        var (most, sum) = (Max(terms), 0f);
        foreach (var term in terms)
        {
            sum += term == most ? 1 : term > most - 12 ? MathF.Exp((float)(term - most)) : 0;
        }

        return sum > 1 ? most + MathF.Log(sum) : most;
    }
}
