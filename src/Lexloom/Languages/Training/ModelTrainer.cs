using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Languages.Training;

/// <summary>What a model is learned from.</summary>
/// <param name="Treebank">Sentences in which every word has a part of speech. At least one.</param>
internal sealed record TrainingData(IReadOnlyList<AnnotatedSentence> Treebank)
{
    /// <summary>More tagged sentences, which are not counted as general language.</summary>
    public IReadOnlyList<AnnotatedSentence> Examples { get; init; } = [];

    /// <summary>Forms with their lemmas and parts of speech.</summary>
    public IReadOnlyList<AnnotatedWord> Dictionary { get; init; } = [];

    /// <summary>How often forms occur in a large general corpus.</summary>
    public IReadOnlyList<(string Form, double Count)> Frequencies { get; init; } = [];
}

/// <summary>Learns a <see cref="LanguageModel"/>. The same data gives the same model.</summary>
internal static class ModelTrainer
{
    // A treebank is small and keeps to a few topics, so a frequency list counts for more.
    private const double TreebankShare = 0.25;

    public static LanguageModel Train(TrainingData data, Language language, Job job)
    {
        job.Report("Preparing", 0);
        var random = new Random(1);
        var sentences = data.Treebank.Select(sentence => SentenceViews.Of(sentence, language, random)).ToArray();
        var examples = data.Examples.Select(sentence => SentenceViews.Of(sentence, language, random)).ToArray();
        var forms = FormFrequencies(sentences, data.Frequencies);

        var seen = LexiconLearner.FromTreebank(sentences);
        var listed = LexiconLearner.FromDictionary(data.Dictionary, forms);
        LexiconLearner.Correct(seen, listed);
        var (treebank, dictionary) = (Pack(seen), Pack(listed));
        var endings = Pack(LexiconLearner.Endings(seen.Concat(listed.Where(form => !seen.ContainsKey(form.Key)))));
        var weights = TaggerTrainer.Train(sentences, examples, dictionary, job);

        var lemmas = new Dictionary<string, double>();
        foreach (var (form, frequency) in forms)
        {
            // A form counts for each of its lemmas, since the list does not say which was meant.
            var readings = seen.GetValueOrDefault(form) ?? listed.GetValueOrDefault(form) ?? [];
            var own = readings.Select(reading => reading.LemmaOf(form)).DefaultIfEmpty(form).Distinct().ToArray();
            foreach (var lemma in own)
            {
                lemmas[lemma] = lemmas.GetValueOrDefault(lemma) + (frequency / own.Length);
            }
        }

        return new(language.Code, weights, treebank, dictionary, endings, WordFrequencies.Build(forms),
            WordFrequencies.Build(lemmas));
    }

    private static Lexicon Pack(Dictionary<string, Reading[]> readings) =>
        Lexicon.Build(readings.Select(form => (form.Key, form.Value)));

    private static Dictionary<string, double> FormFrequencies(SentenceViews[] sentences,
        IReadOnlyList<(string Form, double Count)> list)
    {
        var perMillion = new Dictionary<string, double>();
        var share = list.Count == 0 ? 1 : TreebankShare;
        Add([.. sentences.SelectMany(views => views.Whole[^1]).Select(word => (word.Form, 1.0))], share);
        Add(list, 1 - share);
        return perMillion;

        void Add(IReadOnlyList<(string Form, double Count)> counts, double weight)
        {
            var words = counts.Where(word => word.Form.Any(char.IsLetter)).ToArray();
            var scale = weight * 1e6 / words.Sum(word => word.Count);
            foreach (var (form, count) in words)
            {
                var folded = Folding.Case(form);
                perMillion[folded] = perMillion.GetValueOrDefault(folded) + (count * scale);
            }
        }
    }
}
