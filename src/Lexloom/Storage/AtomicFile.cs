namespace Lexloom.Storage;

/// <summary>Writes a file so that it appears whole or not at all, and an earlier one survives a failure.</summary>
internal static class AtomicFile
{
    private const string UsualRemedy =
        "Check that the disk has room, that you may write there, and that no other program has it open.";

    /// <param name="remedy">What the user is told to do if writing fails.</param>
    public static void Write(string path, Action<Stream> write, string? remedy = null) => Guarded(path, remedy, () =>
    {
        if (IsDevice(path))
        {
            using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        var destination = Destination(path);
        var draft = DraftBeside(destination);
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16))
            {
                write(stream);
            }

            if (!OperatingSystem.IsWindows() && File.Exists(destination))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(destination));
            }

            File.Move(draft, destination, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });

    /// <summary>Fails now if <see cref="Write"/> would: a mistyped folder should not cost a whole run.</summary>
    public static void EnsureWritable(string path) => Guarded(path, null, () =>
    {
        if (Directory.Exists(path))
        {
            throw new InputException(new(path), "This is a folder.", "Name a file to write.");
        }

        if (!IsDevice(path))
        {
            File.Create(DraftBeside(Destination(path)), 1, FileOptions.DeleteOnClose).Dispose();
        }
    });

    /// <summary>What the system said, less the path that .NET adds to it, which would name a draft.</summary>
    public static string CauseOf(Exception error) => error.Message.Split(" : '")[0].TrimEnd('.');

    // Renaming over /dev/null or the shell's /dev/fd/63 would replace it rather than write to it.
    public static bool IsDevice(string path) =>
        path is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty" or "/dev/full"
        || path.StartsWith("/dev/fd/", StringComparison.Ordinal)
        || path.StartsWith("/proc/self/fd/", StringComparison.Ordinal);

    /// <summary>The full path of the file that a path names or links to.</summary>
    public static string Destination(string path)
    {
        // Given a bare name, .NET would look for a relative link's target in the root folder.
        var full = Path.GetFullPath(path);
        return (File.Exists(full) ? File.ResolveLinkTarget(full, returnFinalTarget: true)?.FullName : null) ?? full;
    }

    // Beside the destination, because a rename is atomic only within one file system.
    public static string DraftBeside(string destination) =>
        Path.Join(Path.GetDirectoryName(destination), $".lexloom-{Path.GetRandomFileName()}");

    private static void Guarded(string path, string? remedy, Action action)
    {
        try
        {
            action();
        }
        catch (DirectoryNotFoundException error)
        {
            throw new InputException(new(path), "The folder does not exist.", "Create it, or write elsewhere.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(path), $"The file cannot be written: {CauseOf(error)}.",
                remedy ?? UsualRemedy, error);
        }
    }
}
