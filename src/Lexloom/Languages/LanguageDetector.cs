using Lexloom.Text;

namespace Lexloom.Languages;

/// <summary>Tells a text's language by its script, or else by its commonest words and its letters.</summary>
internal static class LanguageDetector
{
    private const int MostCharacters = 50_000;
    private const int MostOfOneSegment = 5000;

    // Translations are full of Latin names and code, so a smaller share of another script decides.
    private const double LeastShareOfScript = 0.25;

    // In a language that has no profile, a few words match by chance.
    private const double LeastShareOfWords = 0.06;

    private static readonly (char First, char Last, string Code)[] OwnScripts =
    [
        ('\u0370', '\u03FF', "el"), ('\u0530', '\u058F', "hy"), ('\u0590', '\u05FF', "he"), ('\u0980', '\u09FF', "bn"),
        ('\u0A00', '\u0A7F', "pa"), ('\u0A80', '\u0AFF', "gu"), ('\u0B80', '\u0BFF', "ta"), ('\u0C00', '\u0C7F', "te"),
        ('\u0C80', '\u0CFF', "kn"), ('\u0D00', '\u0D7F', "ml"), ('\u0D80', '\u0DFF', "si"), ('\u0E00', '\u0E7F', "th"),
        ('\u0E80', '\u0EFF', "lo"), ('\u1000', '\u109F', "my"), ('\u10A0', '\u10FF', "ka"), ('\u1200', '\u137F', "am"),
        ('\u1780', '\u17FF', "km"), ('\u3041', '\u30FF', "ja"), ('\u3400', '\u9FFF', "zh"), ('\uAC00', '\uD7A3', "ko"),
    ];

    private static readonly Lazy<Profile[]> Profiles =
        new(() => [.. Language.ReadLines(Language.OpenResource("common-words.txt"))
        .Select(line => line.Split(' ')).Select(cells => new Profile(cells[0], cells[1], [.. cells[2..]]))]);

    /// <summary>
    /// A code such as <c>fr</c>, with no region or script; null if the text does not show its language.
    /// </summary>
    /// <param name="segments">A list is sampled from end to end; of any other sequence, only the start is read.</param>
    public static string? Detect(IEnumerable<string> segments)
    {
        var words = Sample(segments);
        var letters = string.Concat(words).CountBy(letter => letter).ToDictionary();
        var total = letters.Values.Sum();
        var scripts = OwnScripts.ToDictionary(script => script.Code,
            script => letters.Where(letter => letter.Key >= script.First && letter.Key <= script.Last)
                .Sum(letter => letter.Value));

        // Japanese is written in Chinese characters too. One of those says as much as three letters.
        var (kana, han) = (scripts["ja"], scripts["zh"]);
        (scripts["ja"], scripts["zh"]) = 10 * kana > han ? (3 * (kana + han), 0) : (0, 3 * han);
        var (code, count) = scripts.MaxBy(script => script.Value);
        if (count > LeastShareOfScript * total)
        {
            return code;
        }

        var isLatin = letters.Where(letter => IsLatin(letter.Key))
            .Sum(letter => letter.Value) >= (1 - LeastShareOfScript) * total;
        return ByWords(words.FindAll(word => IsLatin(word[0]) == isLatin));
    }

    /// <summary>Two or three dozen function words of the language; none if it is not known here.</summary>
    public static IEnumerable<string> CommonWords(string code) =>
        Profiles.Value.Where(profile => profile.Code == code).SelectMany(profile => profile.Words);

    private static bool IsLatin(char letter) => letter is < '\u0370' or (>= '\u1E00' and <= '\u1EFF');

    private static string? ByWords(List<string> words)
    {
        var counts = words.CountBy(word => word).ToDictionary();
        var letters = string.Concat(words).Where(letter => letter > 'z' && char.IsLetter(letter))
            .CountBy(letter => letter).ToArray();

        // Roots keep one frequent word, such as "de", from outweighing several rarer ones.
        var ranked = Profiles.Value.Select(profile => (Profile: profile,
            Score: profile.Words.Sum(word => Math.Sqrt(counts.GetValueOrDefault(word)))
                + (letters.Sum(letter => Math.Sqrt(letter.Value) * (profile.Letters.Contains(letter.Key) ? 1 : -1))
                    / 4)))
            .OrderByDescending(language => language.Score).ToArray();
        var matches = ranked[0].Profile.Words.Sum(counts.GetValueOrDefault);
        return ranked[0].Score > ranked[1].Score && matches >= LeastShareOfWords * words.Count
            ? ranked[0].Profile.Code
            : null;
    }

    private static List<string> Sample(IEnumerable<string> segments)
    {
        if (segments is IReadOnlyList<string> list)
        {
            var step = (int)(list.Sum(segment => (long)Math.Min(segment.Length, MostOfOneSegment)) / MostCharacters)
                + 1;
            segments = list.Where((_, index) => index % step == 0);
        }

        var tokenizer = new Tokenizer(new(["l'", "d'", "n'", "qu'", "dell'"]), new([]));
        var (words, tokens, read) = (new List<string>(), new List<Token>(), 0);
        foreach (var segment in segments.TakeWhile(_ => read < MostCharacters))
        {
            var text = segment[..Math.Min(segment.Length, MostOfOneSegment)];
            read += text.Length;
            tokens.Clear();
            tokenizer.Split(text, tokens);
            words.AddRange(tokens.Where(token => token.Kind == TokenKind.Word)
                .Select(token => Folding.Case(token.FormIn(text).ToString())));
        }

        return words;
    }

    private sealed record Profile(string Code, string Letters, HashSet<string> Words);
}
