using System.IO.Compression;
using System.Text;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;

namespace Lexloom.Tests.Formats;

public sealed class BitextReadingTests : IDisposable
{
    private static readonly ReadOptions EnglishToFrench = new() { SourceLanguage = "en", TargetLanguages = ["fr"] };

    private readonly Scratch scratch = new();

    public static TheoryData<string> Bilingual => [.. Samples.Texts.Keys];

    public static TheoryData<int> Keyed => [.. Enumerable.Range(0, Samples.Keyed.Length)];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Bilingual))]
    public void Every_format_gives_the_same_pairs_however_it_was_saved(string name)
    {
        var text = Samples.Texts[name];
        byte[][] savings =
        [
            Encoding.UTF8.GetBytes(text),
            [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n"))],
            Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
            Encoding.UTF8.GetBytes(text.Normalize(NormalizationForm.FormD)),
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            Encoding.BigEndianUnicode.GetBytes(text),
            TextEncodings.CodePage(1252).GetBytes(text),
            Gzip(Encoding.UTF8.GetBytes(text)),
        ];
        Assert.All(savings, bytes =>
            Assert.Equal(Samples.Pairs, Texts(BitextFile.Read(scratch.Write(name, bytes), EnglishToFrench))));
    }

    [Theory]
    [InlineData("memory.tmx")]
    [InlineData("job.sdlxliff")]
    [InlineData("messages.po")]
    [InlineData("app.ts")]
    [InlineData("terms.tbx")]
    public void Content_outweighs_the_extension(string name) =>
        Assert.Equal(Samples.Pairs,
            Texts(BitextFile.Read(scratch.Write("export.txt", Samples.Texts[name]), EnglishToFrench)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void MO_is_read_in_both_byte_orders(bool isBigEndian) =>
        Assert.Equal(Samples.Pairs, Texts(BitextFile.Read(scratch.Write("app.mo", Samples.Mo(isBigEndian)))));

    [Theory]
    [MemberData(nameof(Keyed))]
    public void Files_of_one_language_are_paired_by_name_or_found_in_their_folder(int index)
    {
        var named = BitextFile.ReadAll(Samples.WriteKeyed(scratch, index))[0];
        var found = BitextFile.Read(scratch.Folder);

        Assert.Equal(Samples.Pairs, Texts(named));
        Assert.Equal(Samples.Pairs, Texts(found));
        Assert.Equal(("en", "fr"), (found.SourceLanguage, found.TargetLanguage[..2]));
    }

    [Fact]
    public void A_satellite_assembly_is_joined_with_its_original()
    {
        // Some Linux distributions build the SDK without its translations.
        var sdk = Lexloom.Formats.Resources.SdkMessages.Find();
        Assert.NotNull(sdk);
        if (sdk.Languages.Contains("fr"))
        {
            var bitext = BitextFile.ReadAll(
                [Path.Join(sdk.Folder, "Microsoft.Build.dll"),
                    Path.Join(sdk.Folder, "fr", "Microsoft.Build.resources.dll")])[0];
            Assert.Equal("fr", bitext.TargetLanguage);
            Assert.Contains(bitext.Pairs, pair => pair.Source.Contains(" project ")
                && pair.Target.Contains(" projet "));
        }
    }

    [Fact]
    public void A_folder_lists_what_it_passed_over_and_survives_a_damaged_file()
    {
        Samples.WriteKeyed(scratch, 0);
        scratch.Write("package.json", """{ "name": "app" }""");
        scratch.Write("old.tmx", "<tmx><body><tu>");
        List<string> summary = [], warnings = [];

        var bitext = BitextFile.Read(scratch.Folder, new() { OnSummary = summary.Add, OnWarning = warnings.Add });

        Assert.Equal(Samples.Pairs, Texts(bitext));
        Assert.Contains(summary, line => line.StartsWith("Passed over", StringComparison.Ordinal)
            && line.Contains("package.json"));
        Assert.Contains("old.tmx:1: The file is cut off", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("de", "Kessel")]
    [InlineData("en", "Boiler")]
    public void The_source_text_comes_from_the_catalog_of_the_source_language(string source, string expected)
    {
        foreach (var (language, text) in new[] { ("en", "Boiler"), ("de", "Kessel"), ("fr", "Chaudière") })
        {
            scratch.Write($"po/{language}.po", $"msgid \"label.boiler\"\nmsgstr \"{text}\"\n");
        }

        Assert.Equal([(expected, "Chaudière")],
            Texts(BitextFile.Read(scratch.Folder, EnglishToFrench with { SourceLanguage = source })));
    }

    [Fact]
    public void Drafts_are_left_out_only_on_request()
    {
        var path = scratch.Write("job.xlf", Samples.Texts["job.sdlxliff"]);
        Assert.Equal(Samples.Pairs[..1], Texts(BitextFile.Read(path, new() { ConfirmedOnly = true })));
    }

    [Fact]
    public void Two_regions_of_one_language_are_a_pair()
    {
        var path = scratch.Write("a.csv", "en-GB,en-US\ncolour,color\n");
        Assert.Equal([("color", "colour")],
            Texts(BitextFile.Read(path, new() { SourceLanguage = "en_us", TargetLanguages = ["EN-gb"] })));
    }

    [Theory]
    [InlineData(1250, "pl", "zażółć gęślą")]
    [InlineData(1251, "ru", "обратный клапан")]
    [InlineData(1253, "el", "βαλβίδα αντεπιστροφής")]
    [InlineData(932, "ja", "逆止弁です")]
    public void A_legacy_code_page_is_guessed_and_never_in_silence(int page, string language, string text)
    {
        var path = scratch.Write("a.tsv", TextEncodings.CodePage(page).GetBytes($"valve\t{text}\n"));
        var warnings = new List<string>();

        Assert.Equal([("valve", text)],
            Texts(BitextFile.Read(path, new() { TargetLanguages = [language], OnWarning = warnings.Add })));
        Assert.Contains("--encoding", Assert.Single(warnings));
    }

    [Fact]
    public void An_entity_is_never_expanded()
    {
        var secret = scratch.Write("secret.txt", "hidden");
        var path = scratch.Write("a.tmx", $"""
            <!DOCTYPE tmx [<!ENTITY x SYSTEM "{new Uri(secret)}">]>
            <tmx><body><tu><tuv lang="en"><seg>&x;</seg></tuv><tuv lang="fr"><seg>a</seg></tuv></tu></body></tmx>
            """);
        Assert.Contains("never expanded", Assert.Throws<InputException>(() => BitextFile.Read(path)).Message);
    }

    [Fact]
    public void Each_limit_is_refused_by_name()
    {
        var deep = "<tmx>" + string.Concat(Enumerable.Repeat("<a>", Limits.Depth + 2));
        var lengthy = $"<tmx><tu><tuv><seg>{new string('a', Limits.SegmentLength + 1)}</seg></tuv></tu></tmx>";
        var packed = Gzip(Encoding.ASCII.GetBytes(new string('\n', (int)Limits.FreeExpansion + 1_000_000)));

        Assert.Contains("deeper than the limit", Refusal(scratch.Write("deep.tmx", deep)));
        Assert.Contains("longer than the limit", Refusal(scratch.Write("long.tmx", lengthy)));
        Assert.Contains("unpacks to more than the limit", Refusal(scratch.Write("packed.tsv.gz", packed)));

        static string Refusal(string path) => Assert.Throws<InputException>(() => BitextFile.Read(path)).Cause;
    }

    [Theory]
    [InlineData("", "\t", "", "\"Press \"\"Start\"\"\"")]
    [InlineData("Memory of 2024\n\n", "\t", "", "Press \"Start\"")]
    [InlineData("", ";", "", "\"Press \"\"Start\"\"\"")]
    [InlineData("", ",", "\"", "Press \"\"Start\"\"")]
    [InlineData("", "\t", "\"", "Press \"\"Start\"\"")]
    public void A_Wordfast_memory_is_read_after_a_spreadsheet_saved_it(string title, string delimiter, string quote,
        string source)
    {
        var path = scratch.Write("memory.txt", title
            + Line("%20240101~120000", "%User", "%TU=1", "%EN-US", "%Wordfast TM", "%FR-FR", "%---")
            + Line("20240101~120000", "A", "0", "EN-US", source, "FR-FR", "Appuyez"));

        Assert.Equal([("Press \"Start\"", "Appuyez")], Texts(BitextFile.Read(path, EnglishToFrench)));

        string Line(params string[] cells) => string.Join(delimiter, cells.Select(cell => quote + cell + quote)) + "\n";
    }

    [Theory]
    [InlineData(0, 1, 2, 3, 6, 5, 4)]
    [InlineData(0, 1, 3, 2, 4, 5, 6)]
    [InlineData(4, 6, 0, 1, 2, 3, 5)]
    public void A_Wordfast_memory_whose_columns_were_moved_is_refused(params int[] order)
    {
        var path = scratch.Write("memory.txt",
            Line("%20240101~120000", "%User", "%TU=1", "%EN-US", "%Wordfast TM", "%FR-FR", "%---")
            + Line("20240101~120000", "A", "0", "EN-US", "Press", "FR-FR", "Appuyez"));

        Assert.Contains("have been moved", Assert.Throws<InputException>(() => BitextFile.Read(path)).Cause);

        string Line(params string[] cells) => string.Join('\t', order.Select(column => cells[column])) + "\n";
    }

    [Theory]
    [InlineData("zh-CN", "zh-TW", "zh-TW", "zh-CN zh-TW")]
    [InlineData("zh-CN", "zh-TW", "zh-HK", "zh-CN zh-Hant")]
    [InlineData("zh-CN", "zh-CN", "zh-SG", "zh")]
    public void The_scripts_of_a_language_are_kept_apart(string first, string second, string third, string expected)
    {
        var units = new[] { first, second, third }.Select(code => "<tu><tuv xml:lang='en'><seg>File</seg></tuv>"
            + $"<tuv xml:lang='{code}'><seg>文件</seg></tuv></tu>");
        var path = scratch.Write("memory.tmx", $"<tmx version='1.4'><body>{string.Concat(units)}</body></tmx>");

        var bitexts = BitextFile.ReadAll([path], new() { SourceLanguage = "en", TargetLanguages = ["zh"] });

        Assert.Equal(expected, string.Join(' ', bitexts.Select(bitext => bitext.TargetLanguage)));
        Assert.Equal(3, bitexts.Sum(bitext => bitext.Pairs.Count));
    }

    [Fact]
    public void The_fences_of_a_table_from_Markdown_are_no_terms()
    {
        var glossary = GlossaryFile.Read(scratch.Write("terms.csv", "```csv\nen,fr\nvalve,soupape\n```\n"));
        Assert.Equal("valve", Assert.Single(glossary.Entries).Source.Text);
    }

    [Fact]
    public void An_empty_file_in_a_folder_is_named_as_empty()
    {
        scratch.Write("fr.po", "");
        var error = Assert.Throws<InputException>(() => BitextFile.Read(scratch.Folder));
        Assert.Contains("1 file with no content", error.Cause);
    }

    private static IEnumerable<(string, string)> Texts(Bitext bitext) =>
        bitext.Pairs.Select(pair => (pair.Source, pair.Target));

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}
