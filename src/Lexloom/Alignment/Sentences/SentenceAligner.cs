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
        options ??= new();
        return Align([(Plain(source), Plain(target))], options,
            new(options.Threads, progress, cancellationToken))[0].Beads;

        static Sentence[] Plain(IReadOnlyList<string> texts) => [.. texts.Select(text => new Sentence(text))];
    }

    /// <summary>Aligns each pair of documents, with what is learned from all of them.</summary>
    internal static DocumentAlignment[] Align(IReadOnlyList<(Sentence[] Source, Sentence[] Target)> documents,
        SentenceAlignmentOptions options, Job job)
    {
        job.Report(Stage, 0);
        var source = new Side([.. documents.SelectMany(pair => pair.Source)]);
        var target = new Side([.. documents.SelectMany(pair => pair.Target)]);
        var starts = StartsOf(documents);
        var known = KnownPairs.Of(source, target, options.Dictionary);
        var lexicon = BeadLexicon.Learn(source, target, known, beads: [], job);
        var endings = new EndingModel(source, target, pairs: []);
        var (model, found) = LikelyRatios(source, target)
            .Select(ratio => new BeadModel(source, target, new([]), new(source, target, ratio), endings, lexicon))
            .Select(guess => (Model: guess, Found: FirstRound(guess, starts, job)))
            .MaxBy(round => round.Found.Sum(document => document.FirstLogOdds));
        var hopeful = Enumerable.Range(0, found.Length).Where(document => !found[document].IsHopeless).ToArray();
        for (var round = 1; round < Rounds; round++)
        {
            job.Report(Stage, (double)round / Rounds);
            model = model.Learn([.. hopeful.SelectMany(document => found[document].Beads)], known, job);
            var stretches = Array.ConvertAll(hopeful,
                document => Stretch.Along(found[document].Beads, starts[document], starts[document + 1]));
            foreach (var (document, (beads, _)) in hopeful.Zip(SearchAll(model, stretches, job)))
            {
                found[document] = found[document] with { Beads = beads };
            }
        }

        job.Report(Stage, 1);
        return [.. found.Zip(starts, (document, start) => document with
        {
            Beads = document.Beads.ConvertAll(bead => bead with
            {
                SourceStart = bead.SourceStart - start.Source,
                TargetStart = bead.TargetStart - start.Target,
            }),
        })];
    }

    /// <summary>Where each pair of documents begins when all stand end to end, then where the last ends.</summary>
    private static Point[] StartsOf(IReadOnlyList<(Sentence[] Source, Sentence[] Target)> documents)
    {
        var starts = new Point[documents.Count + 1];
        foreach (var (index, (source, target)) in documents.Index())
        {
            starts[index + 1] = new(starts[index].Source + source.Length, starts[index].Target + target.Length);
        }

        return starts;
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

    private static DocumentAlignment[] FirstRound(BeadModel model, Point[] starts, Job job)
    {
        var stretches = new List<Stretch>[starts.Length - 1];
        job.For(stretches.Length,
            document => stretches[document] = Stretch.Anchored(model, starts[document], starts[document + 1]));
        return [.. SearchAll(model, stretches, job)
            .Select(found =>
                new DocumentAlignment(found.Beads, found.LogOdds - model.Lengths.OddsByChance(found.Beads)))];
    }

    /// <summary>Searches every stretch, and puts those of each document together again.</summary>
    private static (List<Bead> Beads, double LogOdds)[] SearchAll(BeadModel model, List<Stretch>[] documents, Job job)
    {
        var stretches = documents.SelectMany(document => document).ToArray();
        var results = new (List<Bead> Beads, double LogOdds)[stretches.Length];
        job.For(stretches.Length,
            index => results[index] = StretchSearch.Run(model, stretches[index], job.CancellationToken));
        var taken = 0;
        return Array.ConvertAll(documents, document =>
        {
            var parts = results[taken..(taken + document.Count)];
            taken += document.Count;
            return (parts.SelectMany(part => part.Beads).ToList(), parts.Sum(part => part.LogOdds));
        });
    }
}
