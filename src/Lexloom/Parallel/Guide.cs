using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Spelling;

namespace Lexloom.Parallel;

/// <summary>Translations that are known before aligning. The aligner is trained on them as on short segments.</summary>
internal static class Guide
{
    private const double LeastLikeness = 0.5;

    // The aligner finds commoner words without help.
    private const int MostOccurrences = 3;

    /// <summary>A glossary's trusted pairs in one language.</summary>
    public static IEnumerable<SegmentPair> Known(Glossary? glossary, string language) =>
        from pair in glossary?.TrustedPairs() ?? []
        let own = pair.Translation.Language
        where own == Bitext.UnknownLanguage || Language.Of(own).Code == Language.Of(language).Code
        select new SegmentPair(pair.Source, pair.Translation.Term.Text);

    /// <summary>Each rare source word with the word of its pair that a model finds most like it, if any is.</summary>
    public static IEnumerable<SegmentPair> LookAlikes(SpellingModel? model, TaggedCorpus source, int[] sourceOfPair,
        TaggedCorpus target, Job job)
    {
        if (model is null)
        {
            return [];
        }

        var frequencies = source.Folded.Frequencies();
        var found = new SegmentPair[sourceOfPair.Length][];
        job.For(found.Length, pair =>
        {
            string[] others =
                [.. target.Folded[pair].ToArray().Distinct().Select(word => target.Folded.Vocabulary[word])];
            found[pair] =
            [
                .. from word in source.Folded[sourceOfPair[pair]].ToArray()
                   where frequencies[word] <= MostOccurrences && others.Length > 0
                   let text = source.Folded.Vocabulary[word]
                   let best = others.MaxBy(other => model.Likeness(text, other))!
                   where model.Likeness(text, best) >= LeastLikeness
                   select new SegmentPair(text, best),
            ];
        });
        return found.SelectMany(pairs => pairs).Distinct();
    }
}
