using Lexloom.Storage;

namespace Lexloom.Tests.Storage;

public sealed class ModelFormatTests
{
    private static readonly ModelFormat Format = new("toy", 2, "lexloom toy");
    private static readonly int[] Numbers = [.. Enumerable.Range(0, 50).Select(number => number * number)];

    [Fact]
    public void What_is_written_is_read() => Assert.Equal(Numbers, Read(Written(Format)));

    [Theory]
    [InlineData("toy", 3, "Update Lexloom")]
    [InlineData("toy", 1, "Make the model again with 'lexloom toy'")]
    [InlineData("other", 2, "This is no toy model")]
    public void Another_kind_or_version_is_refused(string kind, int version, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(Written(new(kind, version, "")))).Message);

    [Fact]
    public void A_damaged_file_is_never_misread()
    {
        var whole = Written(Format);
        for (var index = 0; index < whole.Length; index++)
        {
            byte[] changed = [.. whole];
            changed[index] ^= 0x10;
            foreach (var damaged in new[] { changed, whole[..index] })
            {
                // Some bytes of gzip's header and trailer carry nothing.
                Assert.True(Record.Exception(() => Assert.Equal(Numbers, Read(damaged))) is null or InputException);
            }
        }
    }

    private static byte[] Written(ModelFormat format)
    {
        using var stream = new MemoryStream();
        format.Write(stream, writer => writer.WriteArray(Numbers));
        return stream.ToArray();
    }

    private static int[] Read(byte[] bytes) =>
        Format.Read(new MemoryStream(bytes), "toy.model", reader => reader.ReadArray<int>());
}
