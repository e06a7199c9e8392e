using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>A training pair, with the edits that turn its source into its target.</summary>
/// <param name="Pair">As the user wrote it.</param>
/// <param name="Edits">Empty if the two words are not related by spelling.</param>
internal sealed record AlignedPair(WordPair Pair, IReadOnlyList<Edit> Edits)
{
    private const int TrustingRounds = 8;
    private const int DoubtingRounds = 4;
    private const double UnrelatedShare = 0.1;

    public string SourceKey { get; } = Letters.Key(Pair.Source);

    public string TargetKey { get; } = Letters.Key(Pair.Target);

    /// <summary>Learns a memoryless transducer from the pairs that are related, and aligns those by it.</summary>
    public static (Transducer Aligner, AlignedPair[] Pairs) Align(IReadOnlyList<WordPair> pairs, Job job)
    {
        var words = pairs.Select(Letters.Of).ToArray();
        var trainer = new TransducerTrainer(Window.Letter, words, expectUnrelated: true);
        for (var round = 1; round <= TrustingRounds + DoubtingRounds; round++)
        {
            trainer.Improve();
            trainer.Doubt(round < TrustingRounds ? 0 : UnrelatedShare);
            job.Report("Aligning letters", (double)round / (TrustingRounds + DoubtingRounds));
        }

        var aligner = trainer.Result();
        return (aligner, [.. pairs.Select((pair, i) => new AlignedPair(pair,
            trainer.Relatedness[i] > 0.5 ? aligner.Align(words[i].Source, words[i].Target) : []))]);
    }
}
