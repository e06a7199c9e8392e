using Lexloom.Storage;

namespace Lexloom.Spelling.Contexts;

/// <summary>The default method: drafts by edits in context, then ranks the drafts with the word list's help.</summary>
internal sealed class ContextTranslator(ContextModel model, DraftRanker ranker) : ITranslator
{
    public static ContextTranslator Read(BinaryReader reader, AlignedPair[] pairs)
    {
        var ranker = new DraftRanker(reader.ReadArray<double>(), reader.ReadArray<double>());
        return ranker.Weights.Length == DraftRanker.Untuned.Weights.Length
            && ranker.TrustWeights.Length == DraftRanker.Untuned.TrustWeights.Length
            ? new(new(pairs, reader.ReadArray<float>(), default), ranker)
            : throw new InvalidDataException("The weights are not those of these clues.");
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(ranker.Weights);
        writer.WriteArray(ranker.TrustWeights);
        writer.WriteArray(model.Classifier.Weights);
    }

    public Answer[][] Translate(IReadOnlyList<string> keys, TargetLexicon lexicon, Wanted wanted, Job job) =>
        Shortlist.Map(keys, model, lexicon, job, "Translating", list =>
        {
            var confidences = ranker.Confidences(list);
            var best = Enumerable.Range(0, confidences.Length)
                .Where(draft => !wanted.ListedOnly || Clues.IsListed(list.Rows[draft]))
                .OrderByDescending(draft => confidences[draft]).Take(wanted.Count);
            var mean = Clues.Mean(list.Rows);
            return best.Select(draft => new Answer(list.Targets[draft], confidences[draft],
                Clues.Reasons(list.Rows[draft], mean, ranker.Weights))).ToArray();
        });
}
