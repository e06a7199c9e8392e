using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Moves the boundaries between Chinese characters to where a corpus's own words have them.</summary>
/// <remarks>
/// The word list is of general language, where 菜 (dish) and 单项 (single event) are likelier than 菜单 (menu) and 项
/// (item). A manual shows otherwise wherever it has those words apart.
/// </remarks>
internal sealed class WordBoundaries
{
    private readonly Corpus corpus;
    private readonly WordSegmenter segmenter;
    private readonly int[] counts;

    private WordBoundaries(Corpus corpus, WordSegmenter segmenter) =>
        (this.corpus, this.segmenter, counts) = (corpus, segmenter, corpus.Forms.Frequencies());

    /// <summary>The corpus itself, if its language is written with spaces.</summary>
    public static Corpus Adapt(Corpus corpus) => Language.Of(corpus.Language).Tokenizer.Segmenter is { } segmenter
        ? new WordBoundaries(corpus, segmenter).Adapt()
        : corpus;

    private Corpus Adapt()
    {
        List<int> joints = [.. Joints()];
        var meetings = joints.CountBy(PairAt).ToDictionary();
        var cuts = meetings.ToDictionary(pair => pair.Key, pair => BestCut(pair.Key, pair.Value));
        var tokens = corpus.Tokens.ToArray();
        foreach (var position in joints)
        {
            // A word that has just gained or lost characters is no longer the one that was judged.
            var (first, second) = (tokens[position - 1], tokens[position]);
            if (first == corpus.Tokens[position - 1])
            {
                var cut = cuts[PairAt(position)];
                tokens[position - 1] = first with { Length = cut };
                tokens[position] = second with { Start = first.Start + cut, Length = second.End - first.Start - cut };
            }
        }

        return corpus.With(tokens);
    }

    /// <summary>The positions of words that touch the one before, where both are all Chinese characters.</summary>
    private IEnumerable<int> Joints()
    {
        var forms = corpus.Forms;
        bool[] isHan = [.. forms.Vocabulary.Words.Select(word => word.All(letter => Scripts.Of(letter) == Script.Han))];
        for (var segment = 0; segment < forms.SegmentCount; segment++)
        {
            for (var position = forms.Start(segment) + 1; position < forms.Start(segment + 1); position++)
            {
                var (first, second) = (corpus.Tokens[position - 1], corpus.Tokens[position]);
                if (isHan[forms.Ids[position - 1]] && isHan[forms.Ids[position]] && first.End == second.Start
                    && !first.HasMarks && !second.HasMarks)
                {
                    yield return position;
                }
            }
        }
    }

    private (int First, int Second) PairAt(int position) =>
        (corpus.Forms.Ids[position - 1], corpus.Forms.Ids[position]);

    /// <returns>The length of the first word.</returns>
    private int BestCut((int First, int Second) pair, int meetings)
    {
        var first = corpus.Forms.Vocabulary[pair.First];
        var both = first + corpus.Forms.Vocabulary[pair.Second];
        return Enumerable.Range(1, both.Length - 1).Prepend(first.Length).MaxBy(Likelihood);

        // The uses in question cannot speak for themselves.
        double Likelihood(int cut) => cut == first.Length
            ? Uses(both[..cut], less: meetings) * Uses(both[cut..], less: meetings)
            : Uses(both[..cut], less: 0) * Uses(both[cut..], less: 0);
    }

    /// <summary>How often a word occurs in the corpus, and in as much general text.</summary>
    private double Uses(string word, int less) =>
        (corpus.Forms.Vocabulary.Find(word) is >= 0 and var id ? counts[id] - less : 0)
        + (segmenter.PerMillion(word) * corpus.Tokens.Length / 1e6);
}
