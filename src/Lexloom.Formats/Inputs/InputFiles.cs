namespace Lexloom.Formats.Inputs;

/// <summary>Turns what a user names (a file, a folder, a ZIP archive or <c>-</c>) into files to read.</summary>
internal static class InputFiles
{
    public const string StandardInput = "standard input";

    /// <summary>Every file under each path, in an order that does not depend on the file system.</summary>
    /// <remarks>Hidden files, links to folders and <c>node_modules</c> are not entered.</remarks>
    public static List<InputFile> Expand(IEnumerable<string> paths, InputSettings settings) =>
        [.. paths.SelectMany(path => Expand(path, settings))];

    /// <summary>The one file that a path names, which may be the only member of an archive.</summary>
    public static InputFile One(string path, InputSettings settings)
    {
        if (Directory.Exists(path))
        {
            throw new InputException(new(path), "This is a folder.", "Name one file.");
        }

        var files = Expand(path, settings);
        return files is [var only] ? only : throw new InputException(new(path),
            $"The archive holds {files.Count} files where one is needed.", "Unpack it and name one file.");
    }

    private static List<InputFile> Expand(string path, InputSettings settings)
    {
        var files = InputFile.Guarded(path, () => Directory.Exists(path)
            ? [.. Walk(new(path), path, settings)]
            : Unpack(Named(path, settings)));
        return files.Count > 0
            ? files
            : throw new InputException(new(path), "There are no files in it.", "Check the name.");
    }

    private static InputFile Named(string path, InputSettings settings)
    {
        if (path == "-" && settings.StandardInput is { } input)
        {
            return Piped(StandardInput, input, settings);
        }

        if (path.Length == 0 || path.Contains('\0', StringComparison.Ordinal))
        {
            throw new InputException(new("''"), "This is not the name of a file.", "Check the command line.");
        }

        using var stream = OpenShared(path);
        return stream.CanSeek
            ? new(path, () => OpenShared(path), stream.Length, settings)
            : Piped(path, stream, settings);
    }

    private static InputFile Piped(string name, Stream pipe, InputSettings settings)
    {
        var (open, length) = Spool.Drain(pipe);
        return new(name, open, length, settings);
    }

    private static List<InputFile> Unpack(InputFile file) => Archive.IsPlainZip(file)
        ? [.. Archive.Members(file).Where(member => !IsClutter(member.Name[file.Name.Length..]))]
        : [file];

    private static IEnumerable<InputFile> Walk(DirectoryInfo folder, string name, InputSettings settings)
    {
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.System, IgnoreInaccessible = true };
        foreach (var entry in folder.GetFileSystemInfos("*", options).OrderBy(one => one.Name, StringComparer.Ordinal))
        {
            var path = Path.Join(name, entry.Name);
            var found = entry switch
            {
                _ when IsClutter(entry.Name) => [],
                DirectoryInfo inner => inner.LinkTarget is null ? Walk(inner, path, settings) : [],
                _ => Found(entry, path, settings),
            };
            foreach (var file in found)
            {
                yield return file;
            }
        }
    }

    private static List<InputFile> Found(FileSystemInfo entry, string path, InputSettings settings)
    {
        // Pipes and devices have no length, and opening one could wait for ever.
        var length =
            (entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(true)) is FileInfo { Exists: true } real
            ? real.Length
            : 0;
        var file = new InputFile(path, () => length > 0 ? OpenShared(path) : Stream.Null, length, settings)
        {
            WasFound = true,
        };
        try
        {
            return file.Extension == ".zip" ? Unpack(file) : [file];
        }
        catch (InputException error)
        {
            settings.Warn(error.Message);
            return [];
        }
    }

    // "~$" starts the lock files of Word and Excel.
    private static bool IsClutter(string path) => path.Split('/', '\\').Any(part =>
        part is ['.', _, ..] or ['~', '$', ..] or "node_modules" or "__MACOSX");

    // A spreadsheet program keeps its file open for writing.
    private static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
}
