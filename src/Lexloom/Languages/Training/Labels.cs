namespace Lexloom.Languages.Training;

/// <summary>Cuts labels and headings from a treebank's sentences, since it has few of its own.</summary>
internal static class Labels
{
    private const int Longest = 5;
    private const double Share = 0.25;

    /// <summary>
    /// Some of its noun phrases less their articles, and in English some of its verbs with their objects.
    /// </summary>
    public static IEnumerable<IReadOnlyList<AnnotatedWord>> CutFrom(IReadOnlyList<AnnotatedWord> words,
        Language language, Random random)
    {
        var isEnglish = language.Code == "en";
        for (var head = 0; head < words.Count; head++)
        {
            if (words[head] is not { Tag: PartOfSpeech.Noun, Relation: not (null or "compound" or "fixed") } noun
                || random.NextDouble() >= Share || NounPhrase(words, head) is not { Count: <= Longest } label)
            {
                continue;
            }

            if (isEnglish && noun is { Relation: "obj", Head: >= 0 }
                && words[noun.Head] is { Tag: PartOfSpeech.Verb, Lemma: { } imperative } verb)
            {
                label.Insert(0, verb with { Form = imperative });
            }

            var isTitle = isEnglish && random.Next(2) == 0;
            yield return [.. label.Select((word, index) => index == 0 || (isTitle && !word.Tag.IsFunctionWord())
                ? word with { Form = char.ToUpperInvariant(word.Form[0]) + word.Form[1..] }
                : word)];
        }
    }

    /// <summary>A noun with the adjectives and nouns that stand next to it and describe it.</summary>
    private static List<AnnotatedWord> NounPhrase(IReadOnlyList<AnnotatedWord> words, int head)
    {
        var (start, end) = (head, head + 1);
        while (start > 0 && Describes(start - 1))
        {
            start--;
        }

        while (end < words.Count && (Describes(end) || (end + 1 < words.Count && words[end].Head == end + 1
            && words[end].Relation == "case" && words[end + 1] is { Relation: "nmod" } noun && noun.Head == head)))
        {
            end += Describes(end) ? 1 : 2;
        }

        return [.. words.Take(start..end)];

        bool Describes(int index) => words[index].Relation is "amod" or "compound"
            && words[index].Head >= start && words[index].Head < end;
    }
}
