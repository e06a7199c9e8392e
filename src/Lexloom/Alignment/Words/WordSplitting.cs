using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Alignment.Words;

/// <summary>
/// How an aligner finds the words of its text. A model keeps it, so that new text is split the same way.
/// </summary>
internal sealed record WordSplitting(string SourceLanguage, string TargetLanguage, bool IsTokenized)
{
    /// <summary>The words of each side as they are written.</summary>
    public (EncodedCorpus Source, EncodedCorpus Target) Split(IReadOnlyList<SegmentPair> pairs, Job job)
    {
        var sides = new EncodedCorpus[2];
        job.For(sides.Length, side =>
        {
            string[] segments = [.. pairs.Select(pair => side == 0 ? pair.Source : pair.Target)];
            sides[side] = IsTokenized
                ? AtSpaces(segments)
                : Corpus.Tokenize(segments, side == 0 ? SourceLanguage : TargetLanguage).Forms;
        });
        return (sides[0], sides[1]);
    }

    /// <summary>The same words of one side, with their lemmas and parts of speech.</summary>
    public TaggedCorpus Tag(string[] segments, string language, Job job)
    {
        if (!IsTokenized)
        {
            return TaggedCorpus.Create(segments, language, job);
        }

        var words = AtSpaces(segments);
        var sentences = Enumerable.Range(0, segments.Length).Select(segment =>
            Array.ConvertAll(words[segment].ToArray(),
                word => new AnnotatedWord(words.Vocabulary[word], null, default)));
        return TaggedCorpus.Create(Corpus.OfWords([.. sentences], language), Language.Of(language), job);
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(SourceLanguage);
        writer.Write(TargetLanguage);
        writer.Write(IsTokenized);
    }

    public static WordSplitting Read(BinaryReader reader) =>
        new(reader.ReadString(), reader.ReadString(), reader.ReadBoolean());

    private static EncodedCorpus AtSpaces(string[] segments)
    {
        var vocabulary = new Vocabulary();
        var ids = new List<int>(segments.Sum(segment => segment.AsSpan().Count(' ') + 1));
        var starts = new int[segments.Length + 1];
        for (var segment = 0; segment < segments.Length; segment++)
        {
            AddWords(segments[segment], vocabulary, ids);
            starts[segment + 1] = ids.Count;
        }

        return new(vocabulary, [.. ids], starts);
    }

    // Other aligners split at spaces and tabs only, and a no-break space must not shift the indices against theirs.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddWords(ReadOnlySpan<char> text, Vocabulary vocabulary, List<int> ids)
    {
        var start = 0;
        for (var end = 0; end <= text.Length; end++)
        {
            if (end == text.Length || text[end] is ' ' or '\t')
            {
                if (end > start)
                {
                    ids.Add(vocabulary.Add(text[start..end]));
                }

                start = end + 1;
            }
        }
    }
}
