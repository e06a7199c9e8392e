using System.Collections.Concurrent;
using Lexloom.Languages.Models;
using Lexloom.Text;

namespace Lexloom.Languages;

/// <summary>What is known of one language: the files of its folder, and its stemmer. Any code gives one.</summary>
internal sealed class Language
{
    private static readonly ConcurrentDictionary<string, Language> Known = new();

    private readonly Lazy<Tokenizer> tokenizer;
    private readonly Lazy<WordSet> stopWords;
    private readonly Lazy<LanguageModel?> model;

    private Language(string code, LanguageModel? ownModel = null)
    {
        Code = code;
        model = new(() => ownModel ?? ReadModel());
        var abbreviations = new WordSet(ReadWords("abbreviations.txt"));
        tokenizer = new(() => new(new(ReadWords("clitics.txt")), abbreviations,
            Open("words.model") is { } list ? new(list) : null));
        SentenceSplitter = new(abbreviations, code is "de" or "cs" or "da" or "et" or "fi" or "hr" or "hu" or "is"
            or "lv" or "no" or "pl" or "sk" or "sl" or "sr" or "tr");
        stopWords =
            new(() => new(ReadWords("stop-words.txt") is { Length: > 0 } own ? own : LuceneLanguages.StopWords(code)));
    }

    /// <summary>The language alone, in lower case: <c>pt</c> for <c>pt-BR</c>.</summary>
    public string Code { get; }

    public Tokenizer Tokenizer => tokenizer.Value;

    public SentenceSplitter SentenceSplitter { get; }

    /// <summary>Articles, prepositions, pronouns and the like. Empty for a language that has no list.</summary>
    public WordSet StopWords => stopWords.Value;

    /// <summary>Its tagger and lemmatiser, loaded on first use. Null for a language that has none.</summary>
    public LanguageModel? Model => model.Value;

    /// <summary>How common case-folded forms are in general language, if that is known.</summary>
    public WordFrequencies? FormFrequencies => Model?.FormFrequencies;

    /// <summary>The same for lemmas, each with all its forms.</summary>
    public WordFrequencies? LemmaFrequencies => Model?.LemmaFrequencies;

    private EndingStemmer Endings => field ??= new(ReadWords("endings.txt"));

    /// <summary>
    /// The language that a user's model was trained for, with that model in place of any shipped one.
    /// </summary>
    public static Language Of(LanguageModel model) => new(model.Language, model);

    /// <param name="code">Such as <c>fr</c>, <c>pt-BR</c> or <c>und</c>.</param>
    public static Language Of(string code)
    {
        var primary = LanguageCode.Primary(code);
        return Known.GetOrAdd(primary is "nb" or "nn" ? "no" : primary, static key => new(key));
    }

    /// <summary>A file of the folder that holds the languages.</summary>
    public static Stream? OpenResource(string name) =>
        typeof(Language).Assembly.GetManifestResourceStream($"Lexloom.Languages.{name}");

    public static string[] ReadLines(Stream? stream)
    {
        using var reader = new StreamReader(stream ?? Stream.Null);
        return Array.FindAll(
            reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
            line => line[0] != '#');
    }

    /// <summary>A function from a case-folded word to its stem, for one thread. With no stemmer, words stay.</summary>
    public Func<string, string> CreateStemmer() => LuceneLanguages.Stemmer(Code) ?? Endings.Stem;

    /// <summary>A file of the language's folder, or null if it has none of that name.</summary>
    public Stream? Open(string file) => OpenResource($"{Code}.{file}");

    /// <summary>The lines of a file in the language's folder, less empty ones and those that start with #.</summary>
    /// <returns>No lines if there is no such file.</returns>
    public string[] ReadLines(string file) => ReadLines(Open(file));

    /// <summary>The words of such a file, which spaces and line breaks separate.</summary>
    public string[] ReadWords(string file) =>
        string.Join(' ', ReadLines(file)).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private LanguageModel? ReadModel()
    {
        using var stream = Open("tagger.model");
        return stream is null ? null : LanguageModel.Read(stream, $"{Code}/tagger.model");
    }
}
