using System.Text.Json.Nodes;

namespace Lexloom.Tests.Cli;

public sealed class CheckTests : IDisposable
{
    private const string Right = "msgid \"Open the folder.\"\nmsgstr \"Ouvrez le dossier.\"\n\n";
    private const string Wrong =
        "msgctxt \"menu\"\nmsgid \"Delete the folder.\"\nmsgstr \"Supprimez le répertoire.\"\n\n";

    private readonly Scratch scratch = new();
    private readonly string glossary;

    public CheckTests() => glossary = scratch.Write("glossary.csv", "en,fr,de\nfolder,dossier,Ordner\n");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_finding_is_a_row_and_makes_the_exit_code_1()
    {
        var file = scratch.Write("fr.po", Right + Wrong);
        var result = Tool.Run("check", file, "--glossary", glossary);
        Assert.Equal(1, result.Code);
        Assert.Equal(["file", "pair", "source term", "expected", "found"], result.Rows[0][..5]);
        Assert.Equal([file, "2", "folder", "dossier", "répertoire", "missing", "fr"], result.Rows[1][..7]);
        Assert.Equal((2, "menu"), (result.Rows.Length, result.Rows[1][8]));
        Assert.Equal(0, Tool.Run("check", scratch.Write("fr.po", Right), "--glossary", glossary).Code);
    }

    [Fact]
    public void A_third_plural_form_is_checked_and_takes_no_number_of_its_own()
    {
        var file = scratch.Write("ru.po", """
            msgid "%d folder"
            msgid_plural "%d folders"
            msgstr[0] "%d папка"
            msgstr[1] "%d папки"
            msgstr[2] "%d каталогов"

            msgid "Open the folder"
            msgstr "Открыть каталог"
            """);
        var result = Tool.Run("check", file, "--glossary", scratch.Write("russian.csv", "en,ru\nfolder,папка\n"));
        Assert.Equal(["2", "3"], result.Rows[1..].Select(row => row[1]));
        Assert.Contains("%d каталогов", result.Rows[1]);
    }

    [Fact]
    public void A_glossary_that_names_no_language_serves_one_language_but_not_two()
    {
        var unnamed = scratch.Write("unnamed.tsv", "folder\tdossier\n");
        var (french, german) = (scratch.Write("fr.po", Right), scratch.Write("de.po", Right));
        var result = Tool.Run("check", french, german, "--glossary", unnamed);
        Assert.Equal(2, result.Code);
        Assert.Contains("does not name the language of its translations", result.Error);
        Assert.Equal(0, Tool.Run("check", french, "--glossary", unnamed).Code);
    }

    [Fact]
    public void Every_language_of_a_folder_is_checked_and_one_that_the_glossary_lacks_is_named()
    {
        scratch.Write("fr.po", Right + Wrong);
        scratch.Write("de.po", "msgid \"Delete the folder.\"\nmsgstr \"Löschen Sie das Verzeichnis.\"\n");
        scratch.Write("it.po", "msgid \"Delete the folder.\"\nmsgstr \"Elimina la cartella.\"\n");
        var result = Tool.Run("check", scratch.Folder, "--glossary", glossary);
        Assert.Equal(["de 1 Verzeichnis", "fr 2 répertoire"],
            result.Rows[1..].Select(row => $"{row[6]} {row[1]} {row[4]}").Order());
        Assert.Contains("warning: The glossary has no translations into it", result.Error);
    }

    [Theory]
    [InlineData("sr", "датотека", "sr@latin", "Otvori datoteku", true)]
    [InlineData("sr", "датотека", "sr", "Отвори фајл", false)]
    [InlineData("zh", "文件", "zh-TW", "開啟檔案", true)]
    [InlineData("zh", "檔案", "zh-CN", "打开文件", true)]
    [InlineData("zh", "檔案", "zh-TW", "開啟文件", false)]
    [InlineData("zh", "文件", "zh-CN", "打开档案", false)]
    public void A_glossary_in_another_script_gets_a_warning(string listed, string term, string language, string text,
        bool warns)
    {
        var result = Tool.Run("check", scratch.Write("in.tsv", $"en\t{language}\nOpen the file\t{text}\n"),
            "--glossary", scratch.Write("g.csv", $"en,{listed}\nfile,{term}\n"));
        Assert.Equal((1, warns), (result.Code, result.Error.Contains("another script", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("en,de\nfolder,Ordner\n")]
    [InlineData("folder\nfile\n")]
    public void A_glossary_with_nothing_to_check_is_an_error(string text) =>
        Assert.Equal(2,
            Tool.Run("check", scratch.Write("fr.po", Wrong), "--glossary", scratch.Write("g.csv", text)).Code);

    [Fact]
    public void A_glossary_that_names_no_language_cannot_serve_several()
    {
        scratch.Write("po/fr.po", Right);
        scratch.Write("po/de.po", "msgid \"Open the folder.\"\nmsgstr \"Öffnen Sie den Ordner.\"\n");
        var result = Tool.Run("check", scratch.PathOf("po"), "--glossary", scratch.Write("g.tsv", "folder\tdossier\n"));
        Assert.Equal(2, result.Code);
        Assert.Contains("--target", result.Error);
    }

    [Fact]
    public void A_baseline_accepts_findings_wherever_they_move_but_no_further_ones()
    {
        string[] options = ["--glossary", glossary, "--baseline", scratch.PathOf("baseline.json")];
        var file = scratch.Write("fr.po", Wrong);
        Assert.Equal(2, Tool.Run(["check", file, .. options]).Code);
        Assert.Equal(0, Tool.Run(["check", file, .. options, "--update-baseline"]).Code);
        Assert.Equal(0, Tool.Run(["check", scratch.Write("moved/fr.po", Right + Wrong), .. options]).Code);

        var again = Tool.Run(["check", scratch.Write("fr.po", Wrong + Wrong.Replace("menu", "button")), .. options]);
        Assert.Equal((1, "button"), (again.Code, Assert.Single(again.Rows[1..])[8]));
        Assert.Contains("1 that this run did not meet",
            Tool.Run(["check", scratch.Write("fr.po", Right), .. options]).Error);
    }

    [Fact]
    public void Updating_one_language_keeps_the_others()
    {
        string[] options = ["--glossary", glossary, "--baseline", scratch.PathOf("baseline.json")];
        var french = scratch.Write("fr.po", Wrong);
        Tool.Run(["check", french, .. options, "--update-baseline"]);
        Tool.Run(["check", scratch.Write("de.po", Wrong), .. options, "--update-baseline"]);
        Assert.Equal(0, Tool.Run(["check", french, .. options]).Code);
    }

    [Theory]
    [InlineData("""{"format": "lexloom-baseline", "version": 2, "findings": 3}""", "Update Lexloom")]
    [InlineData("""{"format": "lexloom-baseline", "version": 1, "findings": [null]}""", "damaged")]
    [InlineData("{\n<<<<<<< HEAD\n}", "baseline.json:2")]
    [InlineData("""{"name": "package"}""", "not a baseline")]
    public void A_file_that_is_no_baseline_is_not_overwritten(string text, string message)
    {
        var path = scratch.Write("baseline.json", text);
        var result = Tool.Run("check", scratch.Write("fr.po", Wrong), "--glossary", glossary, "--baseline", path,
            "--update-baseline");
        Assert.Equal((2, text), (result.Code, File.ReadAllText(path)));
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void Sarif_names_the_rule_the_file_and_the_line()
    {
        var file = scratch.Write("my #1/fr.po",
            "\nmsgid \"Delete the folder.\"\nmsgstr \"Supprimez le répertoire.\"\n");
        var log = JsonNode.Parse(Tool.Run("check", file, "--glossary", glossary, "--format", "sarif").Output)!;
        var (run, result) = (log["runs"]![0]!, log["runs"]![0]!["results"]![0]!);
        var location = result["locations"]![0]!["physicalLocation"]!;
        Assert.Equal(("2.1.0", "missing"), ((string?)log["version"], (string?)result["ruleId"]));
        Assert.Equal("missing", (string?)run["tool"]!["driver"]!["rules"]![(int)result["ruleIndex"]!]!["id"]);
        Assert.Equal(file, new Uri((string)location["artifactLocation"]!["uri"]!).LocalPath);
        Assert.Equal(2, (int)location["region"]!["startLine"]!);
    }

    [Fact]
    public void Json_and_the_report_say_what_was_found()
    {
        string[] command = ["check", scratch.Write("fr.po", Wrong), "--glossary", glossary, "--format"];
        var finding = JsonNode.Parse(Tool.Run([.. command, "json"]).Output)!["findings"]![0]!;
        Assert.Equal("'folder' should be translated as 'dossier', but the translation has 'répertoire'.",
            (string?)finding["message"]);
        var report = Tool.Run([.. command, "table"]).Output;
        Assert.StartsWith("folder → dossier  (fr, 1 finding)\n", report);
        Assert.Contains("[menu]  found: répertoire\n", report);
    }
}
