using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Formats.Inputs;

/// <summary>Keeps what came through a pipe, because a file's format and encoding are found before it is read.</summary>
internal static class Spool
{
    private const int KeptInMemory = 32 << 20;

    /// <returns>A way to read the bytes from their start, any number of times, and how many there are.</returns>
    public static (Func<Stream> Open, long Length) Drain(Stream pipe)
    {
        var memory = new MemoryStream();
        var block = new byte[1 << 16];
        for (int count; memory.Length < KeptInMemory; memory.Write(block, 0, count))
        {
            if ((count = pipe.Read(block)) == 0)
            {
                return (() => new MemoryStream(memory.GetBuffer(), 0, (int)memory.Length, false), memory.Length);
            }
        }

        try
        {
            // Once its name is gone, the file lasts as long as the handle, however the process ends.
            var path = Path.GetTempFileName();
            var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
            File.Delete(path);
            memory.WriteTo(file);
            pipe.CopyTo(file);
            return (() => FromStart(file), file.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(Path.GetTempPath()),
                $"The piped input cannot be kept here: {AtomicFile.CauseOf(error)}.", WorkFolder.TemporaryRemedy,
                error);
        }
    }

    private static PullStream FromStart(FileStream file)
    {
        var offset = 0L;
        return new(buffer =>
        {
            var count = RandomAccess.Read(file.SafeFileHandle, buffer, offset);
            offset += count;
            return count;
        });
    }
}
