using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Tests.Formats;

/// <summary>Draws termbases with every field that a person can fill in.</summary>
internal sealed class RandomGlossary(Random random, string[] pieces)
{
    public static readonly string[] Plain = ["valve", "é", "弁", " "];

    /// <summary>Text that means something in some format, and that all of them must hold.</summary>
    public static readonly string[] Awkward =
        [.. Plain, "=SUM(A1)", "'", "\"", "<b>", "&amp;", "]]>", ",", ";", "|", "#", "-", "+1", "@", "\\", "𝐀",
            "_x0041_", "007", "en", "TRUE"];

    private int count;

    public static Glossary Of(Random random, string[] pieces)
    {
        var draw = new RandomGlossary(random, pieces);
        string[] languages = random.Next(2) == 0 ? ["fr"] : ["fr", "pt-BR"];
        return new("en",
            [.. draw.Some(1, 5, () => new Entry(draw.Term(), draw.Some(1, 2, () => draw.Sense(languages))))]);
    }

    /// <summary>Text with no white space at its ends.</summary>
    public static string Text(Random random, string[] pieces) =>
        string.Concat(random.GetItems(pieces, random.Next(1, 5))).Trim() is { Length: > 0 } text ? text : "x";

    private Sense Sense(string[] languages) =>
        new([.. languages.SelectMany(language => Some(1, 3, () => new Translation(Term(), language)))])
        {
            Id = $"{(random.Next(2) == 0 ? "c" : "")}{count++}",
            Definition = Perhaps(),
            SubjectField = Perhaps(),
            Note = Perhaps(),
            Synonyms = Some(0, 2, () => Term()),
            Share = random.Next(3) == 0 ? random.Next(9) / 8.0 : null,
            ContextWords = Some(0, 2, () => Text(random, Plain)),
        };

    // The number keeps terms apart, since a reader may merge those that are the same.
    private Term Term()
    {
        var status = (TermStatus)random.Next(4);
        return new($"{Text(random, pieces)}{count++}{Text(random, pieces)}")
        {
            Status = status,
            IsSuperseded = status == TermStatus.Forbidden && random.Next(2) == 0,
            PartOfSpeech = random.GetItems([PartOfSpeech.Unknown, PartOfSpeech.Noun, PartOfSpeech.Verb], 1)[0],
            IsCaseSensitive = random.Next(4) == 0,
            IsNeverTranslated = random.Next(8) == 0,
            Note = Perhaps(),
            Context = Perhaps(),
        };
    }

    private string Perhaps() => random.Next(3) == 0 ? Text(random, pieces) : null;

    private List<T> Some<T>(int least, int most, Func<T> draw) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => draw())];
}
