using Lexloom.Corpora;

namespace Lexloom.Alignment.Words;

/// <summary>Trains the word aligner by expectation maximisation.</summary>
/// <remarks>
/// Word order and common words are learned as well from a sample as from the whole of a large text. So most rounds
/// read only a sample, and the last one, which is there for the rare words, reads everything.
/// </remarks>
internal sealed class AlignerTraining
{
    private const int DiagonalRounds = 2;
    private const int JumpRounds = 5;
    private const long CellsInSample = 3_000_000;

    private readonly EncodedCorpus source;
    private readonly EncodedCorpus target;
    private readonly CutWords[] sourceCuts;
    private readonly CutWords[] targetCuts;
    private readonly Job job;
    private readonly Piece[] pieces;

    // One piece in so many is in the sample.
    private readonly int spacing;

    // Progress, in passes over the sample.
    private readonly double passesInAll;
    private double passesDone;

    private AlignmentModel model;

    private AlignerTraining(EncodedCorpus source, EncodedCorpus target, Job job)
    {
        (this.source, this.target, this.job) = (source, target, job);
        var cuts = new CutWords[2 * Cut.All.Length];
        job.For(cuts.Length, index => cuts[index] =
            CutWords.Learn((index < Cut.All.Length ? source : target).Vocabulary, Cut.All[index % Cut.All.Length]));
        (sourceCuts, targetCuts) = (cuts[..Cut.All.Length], cuts[Cut.All.Length..]);
        pieces = Piece.Cut(source, target);
        spacing = (int)Math.Max(pieces.Sum(piece => (long)piece.CellCount) / CellsInSample, 1);
        passesInAll = DiagonalRounds + JumpRounds + spacing * (spacing > 1 ? 2 : 1);
        model = new([.. sourceCuts.Select(cut => cut.Keys)], [.. targetCuts.Select(cut => cut.Keys)], [],
            JumpModel.Initial(sourceCuts[Cut.Main].Keys.Count), JumpModel.Initial(targetCuts[Cut.Main].Keys.Count));
    }

    private enum Round
    {
        Diagonal,
        Jumps,
        WordsOnly,
    }

    /// <summary>The model, and the links that it gives the text that it was trained on.</summary>
    /// <param name="source">Words that have been through <see cref="Text.Folding.CaseAndAccents"/>.</param>
    /// <param name="threshold">The links kept are those whose probability is above it.</param>
    public static (AlignmentModel Model, CorpusLinks Links) Run(EncodedCorpus source, EncodedCorpus target,
        float threshold, Job job)
    {
        job.Report(AlignmentModel.Stage, 0);
        var training = new AlignerTraining(source, target, job);
        var text = training.Train();
        return (training.model, CorpusLinks.Find(text, training.model, threshold, job,
            fraction => training.Report(fraction * training.spacing)));
    }

    /// <summary>The model alone.</summary>
    public static AlignmentModel Train(EncodedCorpus source, EncodedCorpus target, Job job)
    {
        var training = new AlignerTraining(source, target, job);
        training.Train();
        return training.model;
    }

    private WeighedText Train()
    {
        Round[] first = [.. Enumerable.Repeat(Round.Diagonal, DiagonalRounds),
            .. Enumerable.Repeat(Round.Jumps, JumpRounds)];
        if (spacing == 1)
        {
            return Train(pieces, first, 1);
        }

        Train([.. pieces.Where((_, index) => index % spacing == 0)], first, 1);
        return Train(pieces, [Round.WordsOnly], spacing);
    }

    private WeighedText Train(Piece[] part, Round[] rounds, int passesInRound)
    {
        var table = new CellTable(source, target, part, job);
        var text = new WeighedText(table, sourceCuts, targetCuts, job);
        var counts = new LinkCounts(table);
        var workers = new Worker?[job.Threads];
        text.Weigh(model.Lexicons);
        foreach (var round in rounds)
        {
            job.For(table.BlockCount, (block, worker) =>
            {
                Count(table.Block(block), round, workers[worker] ??= new(new(text), model), counts);
                Report(passesInRound * (block + 1.0) / table.BlockCount);
            });
            passesDone += passesInRound;

            var words = counts.Take();
            var lexicons = new CutLexicon[Cut.All.Length];
            job.For(lexicons.Length, cut => lexicons[cut] = CutLexicon.Estimate(
                KeyCounts.None.Plus(words, sourceCuts[cut], targetCuts[cut],
                    spare: model.Lexicons.ElementAtOrDefault(cut)?.Links),
                discounts: round != Round.Diagonal));
            model = model with { Lexicons = lexicons };
            if (round == Round.Jumps && workers.OfType<Worker>().ToArray() is { Length: > 0 } active)
            {
                model = model with
                {
                    SourceJumps = JumpModel.Estimate([.. active.Select(worker => worker.SourceJumps)]),
                    TargetJumps = JumpModel.Estimate([.. active.Select(worker => worker.TargetJumps)]),
                };
            }

            text.Weigh(lexicons);
        }

        return text;
    }

    private void Count((int Start, int End) block, Round round, Worker worker, LinkCounts counts)
    {
        for (var piece = block.Start; piece < block.End; piece++)
        {
            switch (round)
            {
                case Round.Diagonal:
                    worker.Aligner.AlignByDiagonal(piece);
                    break;
                case Round.Jumps:
                    worker.Aligner.AlignByJumps(piece, model, worker.SourceJumps, worker.TargetJumps);
                    break;
                default:
                    worker.Aligner.AlignByJumps(piece, model);
                    break;
            }

            worker.Aligner.CountLinks(piece);
        }

        worker.Aligner.Flush(counts);
    }

    private void Report(double passes) => job.Report(AlignmentModel.Stage, (passesDone + passes) / passesInAll);

    private sealed class Worker(PieceAligner aligner, AlignmentModel model)
    {
        public PieceAligner Aligner => aligner;

        public JumpCounts SourceJumps => field ??= new(model.SourceKeys[Cut.Main].Count);

        public JumpCounts TargetJumps => field ??= new(model.TargetKeys[Cut.Main].Count);
    }
}
