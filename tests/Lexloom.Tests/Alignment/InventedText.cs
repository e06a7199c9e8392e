namespace Lexloom.Tests.Alignment;

/// <summary>Sentences of two invented languages that translate each other word for word, and share no letter.</summary>
internal static class InventedText
{
    public static (List<string> Source, List<string> Target) Of(int sentences, int seed)
    {
        var random = new Random(seed);
        var meanings = Enumerable.Range(0, sentences)
            .Select(_ => Enumerable.Range(0, random.Next(3, 25)).Select(_ => (int)Math.Pow(2000, random.NextDouble()))
                .ToArray())
            .ToList();
        return (meanings.ConvertAll(words => Sentence(words, "bdfglmnprst", "aeiou")),
            meanings.ConvertAll(words => Sentence(words, "ბგდვზთკლმ", "აეიოუ")));
    }

    private static string Sentence(int[] words, string consonants, string vowels) =>
        string.Join(' ', words.Select(word => Word(word, consonants, vowels))) + ".";

    private static string Word(int number, string consonants, string vowels) => number == 0 ? ""
        : $"{consonants[number % consonants.Length]}{vowels[number / consonants.Length % vowels.Length]}"
            + Word(number / consonants.Length / vowels.Length, consonants, vowels);
}
