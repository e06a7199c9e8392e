namespace Lexloom.Alignment.Sentences;

/// <summary>
/// What the ends of sentences say: a heading ends where a heading ends, and a semicolon often ends nothing.
/// </summary>
internal sealed class EndingModel
{
    private const double PriorBeads = 30;
    private static readonly int Kinds = Enum.GetValues<Ending>().Length;

    private readonly Ending[] source;
    private readonly Ending[] target;
    private readonly double[] insideSource;
    private readonly double[] insideTarget;
    private readonly double[] together = new double[Kinds * Kinds];

    /// <param name="pairs">Two-sided beads to learn from, if there are any yet.</param>
    public EndingModel(Side sourceSide, Side targetSide, IReadOnlyList<Bead> pairs)
    {
        (source, target) = (EndingsOf(sourceSide), EndingsOf(targetSide));
        var (sourceShares, targetShares) = (Shares(source), Shares(target));
        insideSource = Inside(sourceShares, pairs.SelectMany(bead => source[bead.SourceStart..(bead.SourceEnd - 1)]));
        insideTarget = Inside(targetShares, pairs.SelectMany(bead => target[bead.TargetStart..(bead.TargetEnd - 1)]));
        foreach (var bead in pairs)
        {
            together[(int)source[bead.SourceEnd - 1] * Kinds + (int)target[bead.TargetEnd - 1]]++;
        }

        var agreeing = sourceShares.Zip(targetShares, Math.Min).ToArray();
        for (var cell = 0; cell < together.Length; cell++)
        {
            var (a, b) = Math.DivRem(cell, Kinds);
            var chance = sourceShares[a] * targetShares[b];
            var expected = (1 - agreeing.Sum() / 2) * chance + (a == b ? agreeing[a] / 2 : 0);

            // Each cell gets at least a bead or two of prior, so that a rare ending is not judged on one case.
            var prior = PriorBeads + 1 / expected;
            together[cell] = Math.Log((together[cell] + prior * expected) / (pairs.Count + prior) / chance);
        }
    }

    private enum Ending : byte
    {
        Stop,
        Question,
        Exclamation,
        Colon,
        Semicolon,
        Unfinished,
        Unmarked,
        Paragraph,
        Heading,
    }

    /// <summary>The log likelihood ratio of the runs that end before the given sentences.</summary>
    public double Score(int sourceEnd, int sourceCount, int targetEnd, int targetCount)
    {
        var score = together[(int)source[sourceEnd - 1] * Kinds + (int)target[targetEnd - 1]];
        for (var back = 2; back <= sourceCount; back++)
        {
            score += insideSource[(int)source[sourceEnd - back]];
        }

        for (var back = 2; back <= targetCount; back++)
        {
            score += insideTarget[(int)target[targetEnd - back]];
        }

        return score;
    }

    private static double[] Inside(double[] shares, IEnumerable<Ending> seen)
    {
        var counts = seen.CountBy(ending => ending).ToDictionary();
        var expected = shares.Select((share, kind) => share * (Ending)kind switch
        {
            Ending.Colon or Ending.Semicolon or Ending.Unfinished => 3,
            Ending.Paragraph => 0.1,
            Ending.Heading => 0.02,
            _ => 1,
        }).ToArray();
        return [.. shares.Select((share, kind) => Math.Log(
            (counts.GetValueOrDefault((Ending)kind) + PriorBeads * expected[kind] / expected.Sum())
            / (counts.Values.Sum() + PriorBeads) / share))];
    }

    private static double[] Shares(Ending[] endings) => [.. Enum.GetValues<Ending>()
        .Select(kind => (endings.Count(ending => ending == kind) + 0.1) / (endings.Length + 0.1 * Kinds))];

    private static Ending[] EndingsOf(Side side) => [.. side.Sentences.Select((sentence, index) =>
        EndingOf(sentence, index + 1 < side.Count ? side.Sentences[index + 1].Text : ""))];

    private static Ending EndingOf(Sentence sentence, string next) => sentence.Closes switch
    {
        Closes.Heading => Ending.Heading,
        Closes.Paragraph => Ending.Paragraph,
        _ => sentence.Text.AsSpan().TrimEnd(" \u00A0\u202F\"'»«”’)」』") switch
        {
            [.., ':' or '：'] => Ending.Colon,
            [.., ';' or '；'] => Ending.Semicolon,
            [.., '?' or '？' or '؟'] => Ending.Question,
            [.., '!' or '！'] => Ending.Exclamation,
            [.., '.' or '。' or '।' or '…'] => next is [var first, ..] && char.IsLower(first)
                ? Ending.Unfinished
                : Ending.Stop,
            _ => Ending.Unmarked,
        },
    };
}
