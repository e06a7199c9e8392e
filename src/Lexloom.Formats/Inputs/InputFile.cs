using System.IO.Compression;
using System.Text;

namespace Lexloom.Formats.Inputs;

/// <summary>The bytes of a file, a pipe or an archive's member. They can be read any number of times.</summary>
/// <remarks>Gzip is undone, and every failure to read becomes an <see cref="InputException"/>.</remarks>
internal sealed class InputFile
{
    private const int HeadLength = 1 << 14;
    private const string StrictGzip = "System.IO.Compression.UseStrictValidation";

    private readonly Func<Stream> open;
    private byte[]? head;
    private bool isGzip;
    private HashSet<string>? warnings;
    private Encoding? encoding;

    // Without this switch, a gzip file that is cut off reads as a shorter text, with no error.
    static InputFile() => AppContext.SetSwitch(StrictGzip, !AppContext.TryGetSwitch(StrictGzip, out var on) || on);

    public InputFile(string name, Func<Stream> open, long length, InputSettings settings)
    {
        Name = name;
        this.open = open;
        Length = length;
        Settings = settings;
    }

    /// <summary>The path as the user gave it; for an archive's member, <c>archive.zip/member</c>.</summary>
    public string Name { get; }

    /// <summary>The name without <c>.gz</c>.</summary>
    public string PlainName => Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? Name[..^3] : Name;

    /// <summary>In lower case with its dot, such as <c>.tmx</c> for <c>A.TMX.gz</c>; empty if there is none.</summary>
    public string Extension => Path.GetExtension(PlainName).ToLowerInvariant();

    /// <summary>The size before gzip is undone.</summary>
    public long Length { get; }

    public InputSettings Settings { get; }

    /// <summary>Whether it was found in a folder or archive, rather than named, and so may be passed over.</summary>
    public bool WasFound { get; init; }

    /// <summary>How much of the file the latest reader has taken, from 0 to 1.</summary>
    public double Progress { get; private set; }

    /// <summary>The first few thousand bytes, to tell the format by.</summary>
    public ReadOnlySpan<byte> Head => head ??= ReadHead();

    public Stream Open()
    {
        _ = Head;
        return OpenBytes();
    }

    /// <summary>For formats that are not read from start to end, such as ZIP and PDF.</summary>
    public Stream OpenSeekable()
    {
        _ = Head;
        var stream = Guarded(Name, open);
        if (stream.CanSeek && !isGzip)
        {
            return stream;
        }

        stream.Dispose();
        return new MemoryStream(ReadAllBytes(), writable: false);
    }

    public byte[] ReadAllBytes()
    {
        using var stream = Open();
        using var all = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0; all.Write(block, 0, count))
        {
            if (Math.Max(Length, all.Length) > Limits.WholeFile)
            {
                throw new InputException(new(Name), "The file is larger than the limit of 1 GiB for its format.",
                    "Split it into several files.");
            }
        }

        return all.ToArray();
    }

    /// <summary>Found once, so that a guess is reported once.</summary>
    public Encoding EncodingOf(Encoding? declared) => encoding ??= TextEncodings.Detect(this, declared);

    /// <summary>Gives each warning once, however often the file is read.</summary>
    public void Warn(int line, string message)
    {
        if ((warnings ??= []).Add(message))
        {
            Settings.Warn($"{new Place(Name, line)}: {message}");
        }
    }

    /// <summary>Lets go of <see cref="Head"/>: a repository may hold a hundred thousand files.</summary>
    public void Forget() => head = null;

    /// <summary>Runs a step that touches the disk or unpacks, and explains its failure.</summary>
    public static T Guarded<T>(string name, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (Explain(name, error) is { } explained)
        {
            throw explained;
        }
    }

    private static InputException? Explain(string name, Exception error) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException =>
            new(new(name), "There is no such file or folder.", "Check the name.", error),
        UnauthorizedAccessException => new(new(name), "You may not read this.", "Check its permissions.", error),
        InvalidDataException or NotSupportedException => new(new(name),
            "The archive is damaged, cut off, or packed in a way that cannot be read.",
            "Copy or download it again, or unpack it and give the files.", error),
        IOException => new(new(name), $"Reading failed: {error.Message.TrimEnd('.')}.",
            "Check that the file is whole and that no other program has it locked.", error),
        _ => null,
    };

    private byte[] ReadHead()
    {
        using var stream = OpenBytes();
        var bytes = new byte[HeadLength];
        var count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        if (isGzip || bytes is not [0x1F, 0x8B, 8, ..])
        {
            return bytes[..count];
        }

        isGzip = true;
        return ReadHead();
    }

    private PullStream OpenBytes()
    {
        var stored = Guarded(Name, open);
        var stream = isGzip ? new GZipStream(stored, CompressionMode.Decompress) : stored;
        var total = 0L;
        return new(Read, stream);

        int Read(Span<byte> buffer)
        {
            try
            {
                var count = stream.Read(buffer);
                total += count;
                Progress = Math.Min(1, (stored.CanSeek ? stored.Position : total) / (Length + 1.0));
                return isGzip && total > Limits.Unpacked(Length) ? throw Limits.TooExpanded(new(Name)) : count;
            }
            catch (Exception error) when (Explain(Name, error) is { } explained)
            {
                throw explained;
            }
        }
    }
}
