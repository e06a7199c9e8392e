using Lexloom.Corpora;
using Lexloom.Parallel;
using Lexloom.Senses;
using Lexloom.Storage;

namespace Lexloom.Choosing;

/// <summary>What was learned about one term.</summary>
/// <param name="counts">How often the memory has each translation.</param>
/// <param name="senses">Each as indices of translations.</param>
/// <param name="selector">Null if there is only one translation.</param>
internal sealed class TermChooser(string[] translations, int[] counts, List<int[]> senses, ISelector? selector)
{
    private const int MostDecidingWords = 3;

    private int MostFrequent => Array.IndexOf(counts, counts.Max());

    /// <summary>Null if the term has no translation.</summary>
    public static TermChooser? Train(List<Offer> offers, Contexts source, Contexts target, PassageIndex index,
        SenseSettings settings)
    {
        offers = offers.FindAll(offer => offer is { Translation: not null, Equivalent: not null });
        if (offers is [])
        {
            return null;
        }

        var usage = new Usage(source, target, offers.ConvertAll(offer => offer.Equivalent!));
        var judged = offers.FindAll(offer => offer.HasSense);
        var senses = settings.Group(usage with { Equivalents = judged.ConvertAll(offer => offer.Equivalent!) })
            .ConvertAll(sense => Array.ConvertAll(sense, member => offers.IndexOf(judged[member])));
        ISelector? selector = offers is [_] ? null
            : settings.Method == SenseMethod.Apidianaki ? new PairSelector(usage, settings.Side)
            : new VoteSelector(ClueTrainer.Train(usage), LocalHabits.Of(usage), index);
        return new([.. offers.Select(offer => offer.Translation!.Term.Text)],
            [.. usage.Equivalents.Select(equivalent => equivalent.Uses.Length)], senses, selector);
    }

    public static TermChooser Read(BinaryReader reader, PassageIndex index)
    {
        var counts = reader.ReadArray<int>();
        return new(Array.ConvertAll(counts, _ => reader.ReadString()), counts,
            [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadArray<int>())],
            counts.Length > 1 ? VoteSelector.Read(reader, index) : null);
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(counts);
        Array.ForEach(translations, writer.Write);
        writer.Write(senses.Count);
        senses.ForEach(writer.WriteArray);
        ((VoteSelector?)selector)?.Write(writer);
    }

    /// <summary>The translations that share a sense with one, itself included.</summary>
    public IEnumerable<string> SenseMates(string translation)
    {
        var index = Array.IndexOf(translations, translation);
        return senses.Where(sense => sense.Contains(index))
            .SelectMany(sense => sense, (_, member) => translations[member]).Append(translation);
    }

    public Choice ChooseBlindly() => ChoiceOf(MostFrequent,
        Array.ConvertAll(counts, count => (double)count / counts.Sum()),
        selector is null ? ChoiceBasis.OnlyTranslation : ChoiceBasis.MostFrequent, []);

    /// <param name="phrase">The term in its sentence.</param>
    public Choice Choose(Contexts contexts, Phrase phrase)
    {
        if (selector?.Select(contexts, phrase) is not { } selection)
        {
            return ChooseBlindly();
        }

        int[] telling = [.. selection.Deciding.Where(contexts.IsContent)];
        if (telling is [] && selection.Best == MostFrequent)
        {
            return ChoiceOf(selection.Best, selection.Chances, ChoiceBasis.MostFrequent, []);
        }

        // A rarer translation can also win by grammar: by a function word, or by the term's own form.
        var words = (telling is [] ? selection.Deciding : telling).Take(MostDecidingWords)
            .Select(position => new Phrase(phrase.Segment, position, 1)).DefaultIfEmpty(phrase)
            .Where(word => word.Length > 0).Select(contexts.Corpus.Corpus.TextOf);
        return ChoiceOf(selection.Best, selection.Chances, ChoiceBasis.Context, [.. words]);
    }

    private Choice ChoiceOf(int best, double[] chances, ChoiceBasis basis, List<string> words)
    {
        var sense = senses.Where(one => one.Contains(best)).MaxBy(one => one.Sum(member => chances[member]));
        return new()
        {
            Translation = translations[best],
            Confidence = Math.Round(chances[best], 3),
            Sense = sense is null ? 0 : senses.IndexOf(sense) + 1,
            Synonyms = [.. (sense ?? []).Where(member => member != best).Select(member => translations[member])],
            Basis = basis,
            DecidingWords = words,
        };
    }
}
