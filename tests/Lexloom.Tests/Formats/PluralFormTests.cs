using Lexloom.Formats;

namespace Lexloom.Tests.Formats;

public sealed class PluralFormTests : IDisposable
{
    private const string Xcode = """
        {"sourceLanguage": "en", "strings": {"n": {"localizations": {
          "ru": {"variations": {"plural": {"few": {"stringUnit": {"value": "дня"}},
            "one": {"stringUnit": {"value": "день"}}, "other": {"stringUnit": {"value": "дней"}}}}},
          "en": {"variations": {"plural": {
            "one": {"stringUnit": {"value": "day"}}, "other": {"stringUnit": {"value": "days"}}}}}}}}}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("day день|days дня", "days дней", "ru.po",
        "msgid \"day\"\nmsgid_plural \"days\"\nmsgstr[0] \"день\"\nmsgstr[1] \"дня\"\nmsgstr[2] \"дней\"\n")]
    [InlineData("day(s) день", "day(s) дня", "ru.ts", """
        <TS language="ru"><context><message numerus="yes"><source>day(s)</source>
        <translation><numerusform>день</numerusform><numerusform>дня</numerusform></translation>
        </message></context></TS>
        """)]
    [InlineData("day день|days дней", "days дня",
        "en.json", """{"n_one": "day", "n_other": "days"}""",
        "ru.json", """{"n_one": "день", "n_few": "дня", "n_other": "дней", "gone_few": "лишнее"}""")]
    [InlineData("days дней", "days дня",
        "values/strings.xml",
        """<resources><plurals name="n"><item quantity="other">days</item></plurals></resources>""",
        "values-ru/strings.xml", """
        <resources><plurals name="n">
        <item quantity="few">дня</item><item quantity="other">дней</item></plurals></resources>
        """)]
    [InlineData("day день|days дней", "days дня", "app.xcstrings", Xcode)]
    public void Forms_that_the_source_lacks_are_read_with_its_plural_if_asked_for(string usual, string further,
        params string[] files)
    {
        Array.ForEach([.. files.Chunk(2)], file => scratch.Write(file[0], file[1]));
        var summary = new List<string>();
        Assert.Equal(usual, Read(new() { OnSummary = summary.Add }));
        Assert.Contains("further plural form", string.Concat(summary));
        Assert.Equal($"{usual}|{further}", Read(new() { AllPluralForms = true }));
    }

    private string Read(ReadOptions options) =>
        string.Join('|', BitextFile.Read(scratch.Folder, options).Pairs.Select(pair => $"{pair.Source} {pair.Target}"));
}
