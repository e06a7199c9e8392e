using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Senses;

namespace Lexloom.Parallel;

/// <summary>One sense of a term, as one target language shows it.</summary>
internal sealed class LanguageSense
{
    /// <summary>Those that are listed, the best first.</summary>
    public required List<Translation> Translations { get; init; }

    /// <summary>The occurrences of the term that have one of its translations.</summary>
    public required Phrase[] Uses { get; init; }

    /// <summary>
    /// Its part of the uses that have a sense. A translation of several senses gives each an equal part.
    /// </summary>
    public required double Share { get; init; }

    /// <summary>Whether more than one of its translations is in real use.</summary>
    public required bool IsInconsistent { get; init; }

    /// <summary>Groups a term's translations. Those with too few uses to judge go with the best one.</summary>
    /// <param name="study">Null for a glossary's senses, which never overlap.</param>
    public static List<LanguageSense> Of(List<Offer> offers, Contexts source, Contexts target, SenseSettings? study)
    {
        var judged = offers.FindAll(offer => offer.HasSense);
        var usage = new Usage(source, target, judged.ConvertAll(offer => offer.Equivalent!));
        var groups = judged is [] ? [[]] : study?.Group(usage) ?? Contrast.Senses(usage, mayOverlap: false);
        var total = Math.Max(usage.Equivalents.Sum(equivalent => equivalent.Uses.Length), 1);
        return offers is [] ? [] : [.. groups.Select((group, number) =>
        {
            var members = offers.FindAll(offer => offer.HasSense ? group.Contains(judged.IndexOf(offer)) : number == 0);
            return new LanguageSense
            {
                Translations = [.. members.Select(offer => offer.Translation).OfType<Translation>()],
                Uses = [.. group.SelectMany(member => usage.Equivalents[member].Uses, (_, use) => use.Source)],
                Share = group.Sum(member =>
                    (double)usage.Equivalents[member].Uses.Length / groups.Count(other => other.Contains(member)))
                        / total,
                IsInconsistent = members.Count(offer => offer.Standing == Standing.InUse) > 1,
            };
        })];
    }
}
