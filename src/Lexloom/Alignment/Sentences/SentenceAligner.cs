namespace Lexloom.Alignment.Sentences;

/// <summary>Finds which sentences of a text and of its translation belong together.</summary>
/// <remarks>
/// The first round goes by length, numbers, punctuation, cognates and layout. Each later one also uses what the
/// round before taught: word translations, the ratio of lengths, and how freely this translator splits and merges.
/// </remarks>
public static class SentenceAligner
{
    private const string Stage = "Aligning sentences";
    private const int Rounds = 3;

    /// <summary>Beads in the order of both texts, which hold every sentence once.</summary>
    public static IReadOnlyList<Bead> Align(IReadOnlyList<string> source, IReadOnlyList<string> target,
        SentenceAlignmentOptions? options = null, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        return Align([(Plain(source), Plain(target))], options ?? new(), new(0, progress, cancellationToken))[0];

        static Sentence[] Plain(IReadOnlyList<string> texts) => [.. texts.Select(text => new Sentence(text))];
    }

    /// <summary>Aligns each pair of documents, with what is learned from all of them.</summary>
    internal static List<Bead>[] Align(IReadOnlyList<(Sentence[] Source, Sentence[] Target)> documents,
        SentenceAlignmentOptions options, Job job)
    {
        job.Report(Stage, 0);
        var source = new Side([.. documents.SelectMany(pair => pair.Source)]);
        var target = new Side([.. documents.SelectMany(pair => pair.Target)]);
        var starts = new Point[documents.Count + 1];
        foreach (var (index, pair) in documents.Index())
        {
            var start = starts[index];
            starts[index + 1] = new(start.Source + pair.Source.Length, start.Target + pair.Target.Length);
        }

        var known = WordPairs.Known(source, target, options.Dictionary);
        var (lexicon, endings) = (Lexicon.Learn(source, target, known, [], job), new EndingModel(source, target, []));
        var (model, paths, _) = LikelyRatios(source, target)
            .Select(ratio => new Model(source, target, new([]), new(source, target, ratio), endings, lexicon))
            .Select(guess => Round(guess, starts, null, job))
            .MaxBy(round => round.LogOdds);
        for (var round = 1; round < Rounds; round++)
        {
            job.Report(Stage, (double)round / Rounds);
            (model, paths, _) = Round(model.Learn([.. paths.SelectMany(path => path)], known, job), starts, paths, job);
        }

        job.Report(Stage, 1);
        return [.. paths.Zip(starts, (path, start) => path.ConvertAll(bead => bead with
        {
            SourceStart = bead.SourceStart - start.Source,
            TargetStart = bead.TargetStart - start.Target,
        }))];
    }

    // The ratio of the whole texts is wrong if a chapter is missing, and that of their sentences if many are split.
    private static double[] LikelyRatios(Side source, Side target)
    {
        if (source.Count == 0 || target.Count == 0)
        {
            return [1];
        }

        var ofTexts = (double)target.Length(0, target.Count) / source.Length(0, source.Count);
        var ofSentences = ofTexts * source.Count / target.Count;
        return Math.Abs(Math.Log(ofTexts / ofSentences)) < 0.2
            ? [Math.Sqrt(ofTexts * ofSentences)]
            : [ofTexts, ofSentences];
    }

    private static (Model Model, List<Bead>[] Paths, double LogOdds) Round(Model model, Point[] starts,
        List<Bead>[]? earlier, Job job)
    {
        var stretches = new List<Stretch>[starts.Length - 1];
        job.For(stretches.Length, document => stretches[document] = earlier is null
            ? Stretch.Anchored(model, starts[document], starts[document + 1])
            : Stretch.Along(earlier[document], starts[document], starts[document + 1]));
        var work = stretches.Index().SelectMany(document => document.Item, (document, stretch) => (document.Index, stretch)).ToArray();
        var found = new (List<Bead> Path, double LogOdds)[work.Length];
        job.For(work.Length, index => found[index] = Search.Run(model, work[index].stretch, job.CancellationToken));

        var paths = Array.ConvertAll(stretches, _ => new List<Bead>());
        foreach (var ((document, _), (path, _)) in work.Zip(found))
        {
            paths[document].AddRange(path);
        }

        return (model, paths, found.Sum(result => result.LogOdds));
    }
}
