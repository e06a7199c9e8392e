using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Languages.Training;

/// <summary>Learns the tagger's weights.</summary>
internal sealed class TaggerTrainer
{
    private const int Epochs = 14;
    private const int Margin = 60;
    private const int MostFeatures = 30_000;

    // Hiding features at random keeps the weights from leaning on one of them.
    private const double Dropout = 0.25;

    // The tags that a word has in the treebank are read from the other parts of it. Were they read from the whole,
    // they would never be wrong or missing, and the tagger would not learn what to do with a new word or a new use.
    private const int Parts = 5;

    private readonly Perceptron perceptron = new(Margin);
    private readonly Random random = new(1);

    private TaggerTrainer()
    {
    }

    /// <param name="sentences">For each sentence of the treebank, the ways that it may be shown to the tagger.</param>
    /// <param name="examples">Made-up sentences, which teach the tagger but say nothing of how common a tag is.</param>
    public static Weights Train(IReadOnlyList<SentenceViews> sentences, IReadOnlyList<SentenceViews> examples,
        Lexicon dictionary, Job job)
    {
        var lessons = new List<Lesson[]>();
        for (var part = 0; part < Parts; part++)
        {
            job.Report("Preparing", (double)part / Parts);
            bool IsInPart(int index) => (long)index * Parts / sentences.Count == part;
            var seen = LexiconLearner.FromTreebank(sentences.Where((_, index) => !IsInPart(index)));
            var profiles = new Dictionary<string, Word>();
            var own = sentences.Where((_, index) => IsInPart(index))
                .Concat(examples.Where((_, i) => i % Parts == part));
            foreach (var views in own)
            {
                lessons.Add([.. views.Whole.Select(words => Lesson.Of(words, WordOf))]);
                lessons.AddRange(views.Fragments.Select(words => new[] { Lesson.Of(words, WordOf) }));
            }

            Word WordOf(string folded) => profiles.TryGetValue(folded, out var known)
                ? known
                : profiles[folded] = new(new(folded, seen.GetValueOrDefault(folded), dictionary));
        }

        return new TaggerTrainer().Run([.. lessons], job);
    }

    private Weights Run(Lesson[][] lessons, Job job)
    {
        for (var epoch = 0; epoch < Epochs; epoch++)
        {
            random.Shuffle(lessons);
            for (var i = 0; i < lessons.Length; i++)
            {
                if (i % 1000 == 0)
                {
                    job.Report("Training", (epoch + ((double)i / lessons.Length)) / Epochs);
                }

                Learn(lessons[i][random.Next(lessons[i].Length)]);
            }
        }

        return perceptron.Average(MostFeatures);
    }

    private void Learn(Lesson lesson)
    {
        Span<uint> features = stackalloc uint[3 * Features.Most];
        var given = new PartOfSpeech[lesson.Words.Length];
        var verb = PartOfSpeech.Unknown;
        for (var at = Features.Reach; at < given.Length - Features.Reach; at++)
        {
            var count = Features.InContext(lesson.Profiles, lesson.Casings, given, at, verb, features);
            for (var offset = -Features.Reach; offset <= Features.Reach; offset++)
            {
                var own = lesson.Words[at + offset].FeaturesAt[offset + Features.Reach];
                own.CopyTo(features[count..]);
                count += own.Length;
            }

            for (var hidden = (int)(count * Dropout); hidden > 0; hidden--)
            {
                features[random.Next(count)] = features[--count];
            }

            given[at] = perceptron.Learn(features[..count], lesson.Tags[at - Features.Reach]);
            verb = Features.LastVerb(verb, given[at]);
        }
    }

    private sealed class Word(WordProfile profile)
    {
        public WordProfile Profile => profile;

        public uint[][] FeaturesAt { get; } =
            [.. Enumerable.Range(-Features.Reach, (2 * Features.Reach) + 1).Select(offset =>
        {
            Span<uint> features = stackalloc uint[Features.Most];
            return features[..Features.OfWord(profile, offset, features)].ToArray();
        })];
    }

    /// <summary>A sentence between boundaries, and the right tags of its words.</summary>
    private sealed record Lesson(Word[] Words, WordProfile[] Profiles, Casing[] Casings, PartOfSpeech[] Tags)
    {
        public static Lesson Of(IReadOnlyList<AnnotatedWord> sentence, Func<string, Word> wordOf)
        {
            var edge = Enumerable.Repeat(WordProfile.Boundary, Features.Reach).ToArray();
            string[] forms = [.. edge, .. sentence.Select(word => word.Form), .. edge];
            var words = Array.ConvertAll(forms, form => wordOf(Folding.Case(form)));
            var profiles = Array.ConvertAll(words, word => word.Profile);
            var casings = Array.ConvertAll(forms, form => Models.Casings.Of(form));
            var inside = Features.Reach..^Features.Reach;
            Models.Casings.MarkPlaces(profiles.AsSpan(inside), casings.AsSpan(inside));
            return new(words, profiles, casings, [.. sentence.Select(word => word.Tag)]);
        }
    }
}
