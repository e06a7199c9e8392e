using Lexloom.Alignment.Words;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Finds what a translator wrote in a term's place, by aligning the words of the text.</summary>
internal sealed class Replacements
{
    // More pairs than this add time, and little to what the aligner knows.
    private const int MostOtherPairs = 100_000;

    private const float LeastLink = 0.02f;
    private const float SureLink = 0.5f;
    private const float WeightOfUnexplained = 0.4f;

    // The link weight that the likeliest word needs, and the share of that weight which its neighbours need.
    private const float LeastWeight = 0.25f;
    private const float LeastShare = 0.7f;

    private readonly TaggedCorpus source;
    private readonly TargetText target;
    private readonly Dictionary<int, int> rowOfPair;
    private readonly CorpusLinks links;

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each target segment translates.</param>
    /// <param name="wanted">The pairs that will be asked about.</param>
    /// <param name="guide">Terms with their translations.</param>
    public Replacements(TaggedCorpus source, int[] sourceOfPair, TargetText target, IEnumerable<int> wanted,
        IEnumerable<SegmentPair> guide, Job job)
    {
        (this.source, this.target) = (source, target);
        var spacing = (sourceOfPair.Length - 1) / MostOtherPairs + 1;
        int[] pairs = [.. Enumerable.Range(0, sourceOfPair.Length).Where(pair => pair % spacing == 0).Union(wanted)];
        rowOfPair = pairs.Index().ToDictionary(row => row.Item, row => row.Index);
        SegmentPair[] text =
        [
            .. pairs.Select(pair =>
                new SegmentPair(source.Corpus.Segments[sourceOfPair[pair]], target.Corpus.Segments[pair])),
            .. guide.SelectMany(pair => Enumerable.Repeat(pair, WordAligner.WeightOfGuide)),
        ];
        var bitext = new Bitext(text, source.Corpus.Language, target.Corpus.Language);
        links = WordAligner.TrainAndAlign(bitext, isTokenized: false, LeastLink, job).Text.Links;
    }

    /// <summary>The words of a pair's target that stand for a source phrase; null if none seem to.</summary>
    public Phrase? Of(Phrase term, int pair)
    {
        var offset = target.Corpus.Forms.Start(pair);
        var weights = Weigh(term, pair);
        if (weights.DefaultIfEmpty().Max() is not (>= LeastWeight and var most))
        {
            return null;
        }

        var best = Array.IndexOf(weights, most);
        var (start, end) = (Reach(-1), Reach(1) + 1);
        return new(pair, offset + start, end - start);

        // Goes on over linked words, and over the function words between them.
        int Reach(int step)
        {
            var edge = best;
            for (var next = best + step; next >= 0 && next < weights.Length; next += step)
            {
                if (weights[next] >= LeastShare * Math.Min(most, 1))
                {
                    edge = next;
                }
                else if (target.IsContent(offset + next) || target.Corpus.Tokens[offset + next].Kind != TokenKind.Word)
                {
                    break;
                }
            }

            return edge;
        }
    }

    /// <summary>Whether target words stand for other source words than a term.</summary>
    /// <param name="isCompound">If so, it may be linked to any word that it joins: "start of the document".</param>
    public bool AreOfOthers(Phrase words, Phrase term, bool isCompound)
    {
        var (first, offset) = (source.Folded.Start(term.Segment), target.Corpus.Forms.Start(words.Segment));
        var (start, last) = isCompound ? (Edge(term.Start, -1), Edge(term.End - 1, 1)) : (term.Start, term.End - 1);
        var (own, others) = (0f, 0f);
        foreach (var link in links[rowOfPair[words.Segment]])
        {
            if (offset + link.Target >= words.Start && offset + link.Target < words.End)
            {
                var position = first + link.Source;
                var isOwn = position >= start && position <= last;
                own += isOwn ? link.Probability : 0;
                others += !isOwn && IsContent(position) ? link.Probability : 0;
            }
        }

        return own < SureLink && others > SureLink;

        // The next content word, if only a preposition and an article stand before it.
        int Edge(int position, int step)
        {
            var next = position + step;
            while (IsInSegment(next) && source.Tags[next] is PartOfSpeech.Adposition or PartOfSpeech.Determiner)
            {
                next += step;
            }

            return IsInSegment(next) && IsContent(next) ? next : position;
        }

        bool IsInSegment(int position) => position >= first && position < source.Folded.Start(term.Segment + 1);
    }

    private bool IsContent(int position) =>
        !source.FunctionWords[position] && source.Corpus.Tokens[position].Kind != TokenKind.Punctuation;

    /// <summary>How likely each target word is to stand for the term.</summary>
    /// <remarks>
    /// A wrong word is often one that the aligner has never seen beside the term. So a word that no other source
    /// word explains counts too, the more the nearer it is to the translations of the term's neighbours.
    /// </remarks>
    private float[] Weigh(Phrase term, int pair)
    {
        var (first, offset) = (source.Folded.Start(term.Segment), target.Corpus.Forms.Start(pair));
        var weights = new float[target.Corpus.Forms[pair].Length];
        var explained = new float[weights.Length];
        var (left, right) = (-1, weights.Length);
        foreach (var link in links[rowOfPair[pair]])
        {
            var position = first + link.Source;
            if (position >= term.Start && position < term.End)
            {
                weights[link.Target] += link.Probability;
            }
            else if (IsContent(position))
            {
                explained[link.Target] += link.Probability;
                left = position < term.Start && link.Probability > SureLink ? link.Target : left;
                right = position >= term.End && link.Probability > SureLink && right == weights.Length
                    ? link.Target
                    : right;
            }
        }

        for (var word = 0; word < weights.Length; word++)
        {
            var distance = Math.Max(1, Math.Min(Math.Abs(word - left), Math.Abs(word - right)));
            var unexplained = WeightOfUnexplained * Math.Max(0, 1 - explained[word]) / MathF.Sqrt(distance);
            weights[word] = target.IsContent(offset + word) ? weights[word] + unexplained : 0;
        }

        return weights;
    }
}
