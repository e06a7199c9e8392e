using Lexloom.Languages;
using Lexloom.Languages.Models;

namespace Lexloom.Tests.Languages;

public sealed class LanguageTests
{
    [Theory]
    [InlineData("en", "The file cannot be opened, because it is in use.")]
    [InlineData("fr", "Le fichier est introuvable dans ce dossier.")]
    [InlineData("de", "Die Datei kann nicht geöffnet werden.")]
    [InlineData("es", "No se puede abrir el archivo porque está en uso.")]
    [InlineData("pt", "Não é possível abrir o arquivo, que está em uso.")]
    [InlineData("ru", "Это значение не может быть пустым для System.IO.File.")]
    [InlineData("uk", "Це значення є порожнім, і його не буде збережено.")]
    [InlineData("el", "Άνοιγμα αρχείου PDF")]
    [InlineData("ja", "設定ファイルを開く")]
    [InlineData("zh", "打开 Visual Studio 配置文件")]
    [InlineData(null, "12 34 {0}")]
    [InlineData(null, "Xyzzy plugh")]
    [InlineData(null, "")]
    public void The_language_is_detected(string? expected, string text) =>
        Assert.Equal(expected, LanguageDetector.Detect([text]));

    [Theory]
    [InlineData("en", "house", "turbine")]
    [InlineData("fr", "maison", "turbine")]
    [InlineData("de", "haus", "turbine")]
    [InlineData("es", "casa", "turbina")]
    [InlineData("el", "σπίτι", "τουρμπίνα")]
    [InlineData("it", "casa", "turbina")]
    [InlineData("nl", "huis", "turbine")]
    [InlineData("pt", "casa", "turbina")]
    public void A_shipped_model_is_small_and_knows_everyday_words(string code, string everyday, string technical)
    {
        var language = Language.Of(code);
        using var file = language.Open("tagger.model")!;
        Assert.InRange(file.Length, 1, 3_000_000);
        Assert.True(
            language.LemmaFrequencies!.PerMillion(everyday) > 10 * language.LemmaFrequencies.PerMillion(technical));
    }

    [Fact]
    public void A_compound_that_ends_like_an_infinitive_is_the_plural_of_a_word_of_the_text()
    {
        var text = new Lexloom.Text.Vocabulary();
        text.Add("rückverweis");
        Assert.Equal("rückverweis",
            Language.Of("de").Model!.Lemmatizer.Lemma("rückverweisen", PartOfSpeech.Noun, text));
    }

    [Fact]
    public void A_semicolon_ends_a_question_only_in_Greek()
    {
        Assert.Equal(2, Language.Of("el").SentenceSplitter.Split("Θέλετε αποθήκευση; Οι αλλαγές θα χαθούν.").Count);
        Assert.Single(Language.Of("en").SentenceSplitter.Split("Ask Ann; Bob is away."));
    }

    [Fact]
    public void An_automaton_finds_its_words_and_no_others()
    {
        var random = new Random(1);
        string Word() => new(random.GetItems<char>("abcé", random.Next(7)));
        var numbers = Enumerable.Range(0, 1000).Select(_ => Word()).Distinct()
            .ToDictionary(word => word, _ => random.Next(3) * 70_000);
        var automaton = WordAutomaton.Build(numbers);
        Assert.All(Enumerable.Range(0, 5000).Select(_ => Word()),
            word => Assert.Equal(numbers.GetValueOrDefault(word, -1), automaton.Find(word)));
    }
}
