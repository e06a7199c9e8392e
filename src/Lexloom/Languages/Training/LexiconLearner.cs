using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Languages.Training;

/// <summary>Collects the readings of forms, and of endings, from a treebank and a word list.</summary>
internal static class LexiconLearner
{
    // A reading of less than this share of a form's tokens is most likely a slip of the annotation.
    private const double LeastShare = 0.01;

    private const int LeastWordsForEnding = 3;
    private const int EditsPerEnding = 3;

    /// <summary>Each form's tags, commonest first, each with its commonest lemma.</summary>
    public static Dictionary<string, Reading[]> FromTreebank(IEnumerable<SentenceViews> sentences) => sentences
        .SelectMany(views => views.Whole is [var split, var written] ? split.Concat(written.Except(split))
            : views.Whole[0])
        .GroupBy(word => Folding.Case(word.Form))
        .ToDictionary(form => form.Key, form => form.GroupBy(word => word.Tag)
            .Where(tag => tag.Count() >= LeastShare * form.Count())
            .OrderByDescending(tag => tag.Count())
            .Select(tag => tag.CountBy(word => ReadingOf(form.Key, word)).MaxBy(reading => reading.Value).Key)
            .ToArray());

    /// <summary>
    /// Each form's tags, each with the lemma that is commonest in general language, or else comes first.
    /// </summary>
    public static Dictionary<string, Reading[]> FromDictionary(IEnumerable<AnnotatedWord> words,
        IReadOnlyDictionary<string, double> frequencies) => words
        .GroupBy(word => Folding.Case(word.Form))
        .ToDictionary(form => form.Key, form => form.Select(word => ReadingOf(form.Key, word))
            .OrderByDescending(reading => frequencies.GetValueOrDefault(reading.LemmaOf(form.Key)))
            .DistinctBy(reading => reading.Tag).OrderBy(reading => reading.Tag).ToArray());

    /// <summary>Where a treebank's lemma is no word but the dictionary has one, takes the dictionary's.</summary>
    /// <remarks>Many treebanks were lemmatised by a program. Its slips would list one term twice.</remarks>
    public static void Correct(Dictionary<string, Reading[]> seen, Dictionary<string, Reading[]> listed)
    {
        foreach (var (form, readings) in seen)
        {
            foreach (ref var reading in readings.AsSpan())
            {
                var (tag, lemma) = (reading.Tag, reading.LemmaOf(form));
                var isWord = listed.GetValueOrDefault(lemma, []).Any(other => other.Tag == tag && other.IsBaseForm)
                    || (lemma != form && seen.ContainsKey(lemma));
                if (tag is PartOfSpeech.Noun or PartOfSpeech.Adjective or PartOfSpeech.Verb && !isWord)
                {
                    reading = listed.GetValueOrDefault(form, []).FirstOrDefault(other => other.Tag == tag, reading);
                }
            }
        }
    }

    /// <summary>For each ending and tag, the commonest edits, unless a shorter ending has the same best one.</summary>
    public static Dictionary<string, Reading[]> Endings(IEnumerable<KeyValuePair<string, Reading[]>> forms)
    {
        var words = forms.SelectMany(form => form.Value.Select(reading => (Form: form.Key, Reading: reading)))
            .Where(word => word.Reading.Tag
                is PartOfSpeech.Noun or PartOfSpeech.Adjective or PartOfSpeech.Verb or PartOfSpeech.ProperNoun);
        var rules = new List<(string Ending, Reading Reading)>();
        foreach (var tag in words.GroupBy(word => word.Reading.Tag))
        {
            Refine([.. tag], 1, null);
        }

        return rules.GroupBy(rule => rule.Ending, rule => rule.Reading)
            .ToDictionary(rule => rule.Key, rule => rule.ToArray());

        void Refine((string Form, Reading Reading)[] alike, int length, Reading? inherited)
        {
            foreach (var ending in alike.Where(word => word.Form.Length > length).GroupBy(word => word.Form[^length..]))
            {
                var edits = ending.CountBy(word => word.Reading).Where(edit => edit.Value >= LeastWordsForEnding)
                    .OrderByDescending(edit => edit.Value).Select(edit => edit.Key).ToArray();

                // An edit may cut only letters that the ending vouches for.
                var usable = edits.Where(edit => edit.Cut <= length).Take(EditsPerEnding).ToArray();
                var best = usable.Length > 0 ? usable[0] : inherited;
                if (best != inherited)
                {
                    rules.AddRange(usable.Select(edit => (ending.Key, edit)));
                }

                if (length < Lemmatizer.LongestEnding && edits.Any(edit => edit != best))
                {
                    Refine([.. ending], length + 1, best);
                }
            }
        }
    }

    private static Reading ReadingOf(string form, AnnotatedWord word) =>
        Reading.Of(form, word.Lemma is null ? form : Folding.Case(word.Lemma), word.Tag);
}
