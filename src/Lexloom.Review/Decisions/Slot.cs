using Lexloom.Glossaries;

namespace Lexloom.Review.Decisions;

/// <summary>Names a translation within its entry. It goes by the text, since a later run may add others.</summary>
internal sealed record Slot(int Sense, string Language, string Text)
{
    /// <summary>Null if the entry has no such translation.</summary>
    public Translation? In(Entry entry) => entry.Senses.ElementAtOrDefault(Sense)?.Translations.FirstOrDefault(Names);

    /// <summary>The entry with others in the translation's place; null if it has no such translation.</summary>
    public Entry? Replace(Entry entry, Func<Translation, IEnumerable<Translation>> replace) => In(entry) is null
        ? null
        : ChangeSense(entry, Sense, sense => sense with
        {
            Translations = [.. sense.Translations.SelectMany(one => Names(one) ? replace(one) : [one])],
        });

    /// <summary>The entry with one sense changed; null if it has no such sense. A first is made if need be.</summary>
    public static Entry? ChangeSense(Entry entry, int index, Func<Sense, Sense> change)
    {
        List<Sense> senses = [.. entry.Senses.DefaultIfEmpty(new([]))];
        if (index < 0 || index >= senses.Count)
        {
            return null;
        }

        senses[index] = change(senses[index]);
        return entry with { Senses = senses };
    }

    private bool Names(Translation translation) => translation.Language == Language && translation.Term.Text == Text;
}
