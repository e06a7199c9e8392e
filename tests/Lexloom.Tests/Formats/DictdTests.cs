using System.IO.Compression;
using System.Text;
using Lexloom.Tests.Cli;

namespace Lexloom.Tests.Formats;

public sealed class DictdTests : IDisposable
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    private static readonly (string Key, string Entry)[] Entries =
    [
        ("00databaseshort", "00-database-short\nA test\n"),
        ("blade",
            "blade /bleɪd/ <n>\n1. pale <fem>, lame 2.\nthe flat part of a tool\n 3.\n2. [bot.] brin (d'herbe)\n"),
        ("wind farm", "wind farm /wɪnd fɑːm/\n\nparc éolien\n      \"on a farm\"  - dans un parc\n see: {farm}\n"),
        ("hub", "hub\n see: {nave}\n"),
    ];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("freedict-eng-fra.index")]
    [InlineData("freedict-eng-fra.dict.dz")]
    public void Either_file_gives_the_translations_without_the_notes(string name)
    {
        Install();

        var result = Tool.Run("convert", scratch.PathOf(name), "--source", "fr", "--target", "en");

        Assert.Equal("source\ttarget\npale\tblade\nlame\tblade\nbrin\tblade\nparc éolien\twind farm\n", result.Output);
    }

    [Fact]
    public void An_index_that_points_past_the_end_is_an_error()
    {
        Install();
        File.AppendAllText(scratch.PathOf("freedict-eng-fra.index"), "zoo\tZZZ\tB\n");

        var result = Tool.Run("convert", scratch.PathOf("freedict-eng-fra.index"));

        Assert.Equal(2, result.Code);
        Assert.Contains("freedict-eng-fra.index:5: This line does not point", result.Error);
    }

    [Fact]
    public void A_missing_half_is_named() => Assert.Contains("freedict-eng-fra.dict.dz, is missing",
        Tool.Run("convert", scratch.Write("freedict-eng-fra.index", "a\tA\tB\n")).Error);

    private static string Number(int value) => $"{Digits[value / 64]}{Digits[value % 64]}";

    private void Install()
    {
        using var packed =
            new GZipStream(File.Create(scratch.PathOf("freedict-eng-fra.dict.dz")), CompressionLevel.Fastest);
        var (index, start) = ("", 0);
        foreach (var (key, entry) in Entries)
        {
            var bytes = Encoding.UTF8.GetBytes(entry);
            packed.Write(bytes);
            index += $"{key}\t{Number(start)}\t{Number(bytes.Length)}\n";
            start += bytes.Length;
        }

        scratch.Write("freedict-eng-fra.index", index);
    }
}
