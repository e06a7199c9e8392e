namespace Lexloom.Spelling.Transducers;

/// <summary>The models of Scherrer (2008), "Transducteurs à fenêtre glissante pour l'induction lexicale".</summary>
/// <param name="transducers">None for Levenshtein distance. The answers of several are joined.</param>
internal sealed class TransducerTranslator(Transducer[] transducers) : ITranslator
{
    private const int Rounds = 50;

    // A confidence is a share among this many and their ties, so that it does not depend on how many were asked for.
    private const int Rivals = 5;

    public static TransducerTranslator Train(SpellingMethod method, IReadOnlyList<WordPair> pairs, Job job)
    {
        Window[] windows = method switch
        {
            SpellingMethod.Unigram => [Window.Letter],
            SpellingMethod.Bigram => [Window.Before, Window.After],
            SpellingMethod.Trigram => [Window.Around],
            _ => [],
        };
        var words = pairs.Select(Letters.Of).ToArray();
        var trained = new Transducer[windows.Length];
        var done = 0;
        job.For(windows.Length, index =>
        {
            var trainer = new TransducerTrainer(windows[index], words, expectUnrelated: false);
            for (var round = 0; round < Rounds; round++)
            {
                trainer.Improve();
                job.Report("Training", (double)Interlocked.Increment(ref done) / (Rounds * windows.Length));
            }

            trained[index] = trainer.Result();
        });
        return new(trained);
    }

    public static TransducerTranslator Read(BinaryReader reader) =>
        new([.. Enumerable.Range(0, reader.ReadByte()).Select(_ => Transducer.Read(reader))]);

    public void Write(BinaryWriter writer)
    {
        writer.Write((byte)transducers.Length);
        Array.ForEach(transducers, transducer => transducer.Write(writer));
    }

    public Answer[][] Translate(IReadOnlyList<string> keys, TargetLexicon lexicon, Wanted wanted, Job job)
    {
        var answers = new Answer[keys.Count][];
        var done = 0;
        job.For(keys.Count, index =>
        {
            answers[index] = Translate(Letters.Of(keys[index]), lexicon, wanted);
            job.Report("Translating", (double)Interlocked.Increment(ref done) / keys.Count);
        });
        return answers;
    }

    private Answer[] Translate(int[] word, TargetLexicon lexicon, Wanted wanted)
    {
        Scorer[] scorers = transducers.Length == 0
            ? [new LevenshteinScorer(word, lexicon.Alphabet)]
            : [.. transducers.Select(model => new TransducerScorer(model, model.Window.Slide(word), lexicon.Alphabet))];
        var matches = scorers.SelectMany(Search).OrderBy(match => match.Cost).DistinctBy(match => match.Word).ToList();
        var total = matches.TakeWhile((match, rank) => rank < Rivals || match.Cost == matches[Rivals - 1].Cost)
            .Sum(Odds);
        return [.. matches.Take(wanted.Count).Select(match =>
            new Answer(lexicon.Key(match.Word), Odds(match) / total,
                [new("spelling", -match.Cost, Math.Log(Odds(match)))]))];

        double Odds(WordCost match) => Math.Exp(matches[0].Cost - match.Cost);

        List<WordCost> Search(Scorer scorer)
        {
            var nearest = TrieSearch.Nearest(scorer, lexicon, Math.Max(wanted.Count, Rivals));
            return wanted.Generated is { } strings
                ? TrieSearch.Generated(nearest, scorer, lexicon.Alphabet.Length, strings)
                : nearest;
        }
    }
}
