using Lexloom.Formats;

namespace Lexloom.Tests.Formats;

/// <summary>A damaged file gives a result or an <see cref="InputException"/>, and nothing else.</summary>
public sealed class DamagedFileTests : IDisposable
{
    private const int Rounds = 60;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(BitextReadingTests.Bilingual), MemberType = typeof(BitextReadingTests))]
    public void Of_both_languages(string name) => Damage(scratch.Write(name, Samples.Texts[name]));

    [Theory]
    [MemberData(nameof(BitextReadingTests.Keyed), MemberType = typeof(BitextReadingTests))]
    public void Of_one_language(int index) => Damage(Samples.WriteKeyed(scratch, index));

    [Fact]
    public void Of_MO() => Damage(scratch.Write("app.mo", Samples.Mo(isBigEndian: false)));

    [Fact]
    public void Of_an_assembly()
    {
        var bytes = File.ReadAllBytes(typeof(System.CommandLine.Command).Assembly.Location);
        Damage(scratch.Write("App.dll", bytes), scratch.Write("fr/App.resources.dll", bytes));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("tbx")]
    public void Of_a_glossary(string extension)
    {
        var path = scratch.PathOf($"glossary.{extension}");
        GlossaryFile.Write(RandomGlossary.Of(new(1), RandomGlossary.Plain), path);
        Damage(path);
    }

    /// <param name="paths">The last is the one that is damaged.</param>
    private static void Damage(params string[] paths)
    {
        var (whole, random, refusals) = (File.ReadAllBytes(paths[^1]), new Random(5), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var bytes = round % 3 == 0 ? whole[..(round == 0 ? 0 : random.Next(whole.Length))] : [.. whole];
            for (var flips = round % 3 == 0 ? 0 : 1 + random.Next(4 + whole.Length / 2000); flips > 0; flips--)
            {
                bytes[random.Next(bytes.Length)] = round % 3 == 1
                    ? (byte)random.Next(256)
                    : whole[random.Next(whole.Length)];
            }

            File.WriteAllBytes(paths[^1], bytes);
            var errors = new[]
            {
                Record.Exception(() => BitextFile.ReadAll(paths)),
                paths.Length > 1 ? null : Record.Exception(() =>
                    GlossaryFile.Write(GlossaryFile.Read(paths[0]), Stream.Null, GlossaryFormat.Tsv)),
            };
            Assert.All(errors, error => Assert.True(error is null or InputException, $"Round {round}: {error}"));
            refusals += errors[0] is null ? 0 : 1;
        }

        Assert.NotEqual(0, refusals);
    }
}
