using Lexloom.Glossaries;
using Lexloom.Spelling;

namespace Lexloom.Cognates;

/// <summary>Translates by spelling: from a dialect, an old spelling or a close language.</summary>
public static class CognateFinder
{
    // A pair that the user gave is all but certain, and the model's own answers share what is left.
    private const double TaughtConfidence = 0.99;

    /// <summary>
    /// Gives an entry for each distinct term, in order. A term of several words is translated word by word.
    /// </summary>
    /// <remarks>
    /// A term with no answer, such as one with a word of over 80 letters, gets an entry with no senses.
    /// </remarks>
    public static Glossary Translate(SpellingModel model, IEnumerable<string> terms, TargetLexicon lexicon,
        CognateOptions? options = null, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(terms);
        ArgumentNullException.ThrowIfNull(lexicon);
        options ??= new();
        string[] asked = [.. terms.Where(term => !string.IsNullOrWhiteSpace(term)).Distinct()];
        string[] keys = [.. asked.SelectMany(Letters.Words).Select(Letters.Key).Where(Letters.IsWord).Distinct()];
        var wanted = new Wanted(options.Candidates, options.ListedOnly, options.Generated);
        var job = new Job(options.Threads, progress, cancellationToken);
        var answers = keys.Zip(model.Translator.Translate(keys, lexicon, wanted, job)).ToDictionary();

        // Scherrer's methods are left as published, and guessed pairs are no authority.
        var taught = (model is { Method: SpellingMethod.Context, IsSelfTrained: false } ? model.Pairs : [])
            .Where(pair => !options.ListedOnly || lexicon.Holds(pair.TargetKey)).ToLookup(pair => pair.SourceKey);
        var forms = new WrittenForms(model, lexicon);
        return new(options.SourceLanguage, [.. asked.Select(term =>
        {
            string[] words = taught.Contains(Letters.Key(term)) ? [term.Trim()] : Letters.Words(term);
            Translation[] translations = [.. words.Select(Candidates).Aggregate(Join).Select(TranslationOf)];
            return new Entry(new(term), translations.Length > 0 ? [new(translations)] : []);
        })]);

        Candidate[] Candidates(string word)
        {
            var key = Letters.Key(word);
            var given = taught[key].Select(pair => pair.TargetKey).ToList();
            var left = given.Count > 0 ? 1 - TaughtConfidence : 1;
            var found = answers.GetValueOrDefault(key, [])
                .Select(answer => answer with { Confidence = left * answer.Confidence });
            return [.. given.Select(target => new Answer(target, TaughtConfidence / given.Count, [])).Concat(found)
                .DistinctBy(answer => answer.Key).Take(options.Candidates)
                .Select(answer => new Candidate(forms.Of(answer.Key, word), answer.Confidence, answer.Reasons,
                    options.NotesEdits ? model.ChangesBetween(key, answer.Key) : []))];
        }

        Candidate[] Join(Candidate[] beginnings, Candidate[] words) =>
        [
            .. beginnings.SelectMany(_ => words, (beginning, word) => new Candidate($"{beginning.Text} {word.Text}",
                    beginning.Confidence * word.Confidence, [], [.. beginning.Changes, .. word.Changes]))
                .OrderByDescending(phrase => phrase.Confidence).DistinctBy(phrase => phrase.Text)
                .Take(options.Candidates),
        ];

        Translation TranslationOf(Candidate candidate) => new(
            new(candidate.Text) { Note = candidate.Changes.Count > 0 ? string.Join(", ", candidate.Changes) : null },
            options.TargetLanguage)
        {
            Confidence = candidate.Confidence,
            Evidence = new()
            {
                Signals = [.. candidate.Reasons.Select(reason => new Signal(reason.Name, reason.Value, reason.Effect))],
            },
        };
    }

    private sealed record Candidate(string Text, double Confidence, Reason[] Reasons, List<Change> Changes);
}
