using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Lexloom.Storage;

/// <summary>
/// A kind of model on disk: a signature, the format's version, the unpacked length, then its parts in gzip.
/// </summary>
/// <param name="kind">One word for what the model does, such as <c>tagger</c>.</param>
/// <param name="version">Raised whenever the parts or their meaning change.</param>
/// <param name="command">The command that makes such a file, for messages.</param>
internal sealed class ModelFormat(string kind, int version, string command)
{
    private const int Largest = 1 << 30;

    private readonly byte[] signature = Encoding.ASCII.GetBytes($"LEXLOOM {kind.ToUpperInvariant()}\r\n");

    public void Write(Stream stream, Action<BinaryWriter> writeParts)
    {
        using var parts = new MemoryStream();
        using var writer = new BinaryWriter(parts);
        writeParts(writer);

        using var header = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        header.Write(signature);
        header.Write(version);
        header.Write((int)parts.Length);
        using var packed = new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true);
        parts.WriteTo(packed);
    }

    public T Read<T>(string path, Func<BinaryReader, T> readParts)
    {
        try
        {
            using var stream = File.OpenRead(path);
            return Read(stream, path, readParts);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(new(path), File.Exists(path) ? "The model cannot be read."
                : "There is no such file.", $"Give the path of a model that '{command}' made.", error);
        }
    }

    /// <param name="name">What to call the file in a message.</param>
    /// <param name="readParts">Called only once the checksum is known to be right.</param>
    public T Read<T>(Stream stream, string name, Func<BinaryReader, T> readParts)
    {
        Span<byte> header = stackalloc byte[signature.Length + 8];
        if (stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false) < header.Length
            || !header.StartsWith(signature))
        {
            throw new InputException(new(name), $"This is no {kind} model.", $"Give a file that '{command}' made.");
        }

        var found = BinaryPrimitives.ReadInt32LittleEndian(header[signature.Length..]);
        if (found != version)
        {
            throw new InputException(new(name),
                $"The model is in format {found}, and this Lexloom reads format {version}.",
                $"{(found > version ? "Update Lexloom, or make" : "Make")} the model again with '{command}'.");
        }

        try
        {
            using var reader = new BinaryReader(Unpack(stream, BinaryPrimitives.ReadInt32LittleEndian(header[^4..])));
            return readParts(reader);
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new InputException(new(name), "The model is damaged or cut short.",
                $"Make it again with '{command}'.", error);
        }
    }

    private static MemoryStream Unpack(Stream stream, int length)
    {
        if (length is < 0 or > Largest)
        {
            throw new InvalidDataException("The length is impossible.");
        }

        var parts = GC.AllocateUninitializedArray<byte>(length);
        using var packed = new GZipStream(stream, CompressionMode.Decompress, leaveOpen: true);
        packed.ReadExactly(parts);

        // Reading on to the end is what verifies the checksum.
        return packed.ReadByte() < 0 ? new(parts) : throw new InvalidDataException("The length is wrong.");
    }
}
