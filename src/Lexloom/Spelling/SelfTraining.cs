using Lexloom.Spelling.Contexts;
using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling;

/// <summary>Finds training pairs where there are none: look-alikes first, then a model's own surest answers.</summary>
internal static class SelfTraining
{
    private const int MostWords = 4000;
    private const int Rounds = 3;
    private const double SureEnough = 0.45;

    // A short word is one edit away from many that have nothing to do with it.
    private const double EditsPerLetter = 0.34;
    private const double MostEdits = 2.5;
    private const double AccentCost = 0.25;
    private const double ScriptCost = 0.05;

    public static WordPair[] GuessPairs(IEnumerable<string> sourceWords, TargetLexicon lexicon, Job job)
    {
        string[] words =
            [.. sourceWords.SelectMany(Letters.Words).Select(Letters.Key).Where(Letters.IsWord).Distinct()];
        new Random(1).Shuffle(words);
        words = [.. words.Take(MostWords)];
        var targets = LookAlikes(words, lexicon, job);
        for (var round = 1; round <= Rounds; round++)
        {
            // A model repeats whatever it was trained on, so each half is judged by a model of the other half.
            var before = (string?[])targets.Clone();
            var middle = words.Length / 2;
            Guess(..middle, middle..);
            Guess(middle.., ..middle);
            job.Report("Guessing pairs", (double)round / Rounds);
            if (Array.TrueForAll(targets, target => target is null))
            {
                return Pairs(words, before);
            }
        }

        return Pairs(words, targets);

        void Guess(Range judged, Range taught)
        {
            var silent = new Job(job.Threads, null, job.CancellationToken);
            var (_, aligned) = AlignedPair.Align(Pairs(words[taught], targets[taught]), silent);
            var translator = new ContextTranslator(new(aligned, null, job.CancellationToken), DraftRanker.Untuned);
            var answers = translator.Translate(words[judged], lexicon, new(1, ListedOnly: true), silent);
            Array.ConvertAll(answers, list => list is [var best] && best.Confidence >= SureEnough ? best.Key : null)
                .CopyTo(targets.AsSpan(judged));
        }
    }

    private static WordPair[] Pairs(string[] words, string?[] targets) =>
        [.. words.Zip(targets).Where(pair => pair.Second is not null)
            .Select(pair => new WordPair(pair.First, pair.Second!))];

    /// <summary>For each word, the nearest listed word if that is near.</summary>
    private static string?[] LookAlikes(string[] words, TargetLexicon lexicon, Job job)
    {
        var forms = words.SelectMany(Letters.Of).Union(lexicon.Alphabet).ToDictionary(letter => letter,
            letter => (Bare: Letters.Bare(letter), Latin: new Spelled(Letters.Text([Letters.Bare(letter)]))));
        var targets = new string?[words.Length];
        job.For(words.Length, index =>
        {
            var word = Letters.Of(words[index]);
            var scorer = new LevenshteinScorer(word, lexicon.Alphabet, Substitution);
            var dearest = Math.Min(MostEdits, EditsPerLetter * word.Length);
            if (TrieSearch.Nearest(scorer, lexicon, 1, dearest) is [var nearest, ..])
            {
                targets[index] = lexicon.Key(nearest.Word);
            }
        });
        return targets;

        double Substitution(int source, int target) => source == target ? 0
            : forms[source].Bare == forms[target].Bare ? AccentCost
            : forms[source].Latin.Likeness(forms[target].Latin) == 1 ? ScriptCost
            : 1;
    }
}
