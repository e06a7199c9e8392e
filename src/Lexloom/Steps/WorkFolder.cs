using System.Text;
using Lexloom.Storage;

namespace Lexloom.Steps;

/// <summary>Where the tasks of a large run leave their results for each other. A part is whole or absent.</summary>
/// <remarks>Several threads, processes and machines may use one folder at once.</remarks>
internal sealed class WorkFolder : IDisposable
{
    // It replaces half a surrogate pair, where BinaryWriter's own encoding would throw.
    private static readonly UTF8Encoding Lenient = new(encoderShouldEmitUTF8Identifier: false);

    private readonly Lazy<string> path;
    private readonly bool isTemporary;

    /// <summary>A folder that exists, and that outlasts the run.</summary>
    public WorkFolder(string path) => this.path = new(path);

    private WorkFolder() => (path, isTemporary) = (new(MakeTemporary), true);

    public static string TemporaryRemedy => "A large corpus needs several times its size in temporary files. "
        + $"Make room, or set {(OperatingSystem.IsWindows() ? "TMP" : "TMPDIR")} to a folder on a larger disk.";

    /// <summary>A folder that is made only if it is needed, and is deleted when it is disposed.</summary>
    public static WorkFolder Temporary() => new();

    /// <summary>Writes a part's bytes as <see cref="Put"/> does.</summary>
    public static void Write(Stream stream, Action<BinaryWriter> write)
    {
        using var writer = new BinaryWriter(stream, Lenient, leaveOpen: true);
        write(writer);
    }

    public bool Has(Part part) => File.Exists(PathOf(part));

    public void Put(Part part, Action<BinaryWriter> write) => AtomicFile.Write(PathOf(part), stream =>
    {
        Write(stream, write);

        // Otherwise a node that goes down could leave a part that has its name and not its bytes.
        (stream as FileStream)?.Flush(flushToDisk: !isTemporary);
    }, isTemporary ? TemporaryRemedy : "Make room on that disk, and run the same command again.");

    public T Get<T>(Part part, Func<BinaryReader, T> read)
    {
        try
        {
            // A part is small, and in memory its many short reads and skips cost no calls to the system.
            using var reader = new BinaryReader(new MemoryStream(File.ReadAllBytes(PathOf(part))), Lenient);
            return read(reader);
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new InputException(new(PathOf(part)), $"The file cannot be read: {AtomicFile.CauseOf(error)}.",
                isTemporary ? "Check that nothing clears the temporary folder, and run the command again."
                : "Delete the work folder, and run the same command again.", error);
        }
    }

    public void Dispose()
    {
        if (isTemporary && path.IsValueCreated)
        {
            AppDomain.CurrentDomain.ProcessExit -= DeleteAtExit;
            Delete();
        }
    }

    private string PathOf(Part part) => Path.Join(path.Value, part.FileName);

    private string MakeTemporary()
    {
        try
        {
            var made = Directory.CreateTempSubdirectory("lexloom-").FullName;
            AppDomain.CurrentDomain.ProcessExit += DeleteAtExit;
            return made;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(Path.GetTempPath()),
                $"No temporary folder can be made here: {AtomicFile.CauseOf(error)}.", TemporaryRemedy, error);
        }
    }

    // A process that is told to exit at once unwinds no stack, and so disposes of nothing.
    private void DeleteAtExit(object? sender, EventArgs arguments) => Delete();

    private void Delete()
    {
        try
        {
            // Once the folder has another name, a thread that is still at work can add nothing to it.
            var doomed = path.Value + "-old";
            Directory.Move(path.Value, doomed);
            Directory.Delete(doomed, recursive: true);
        }
        catch (IOException)
        {
            // It is gone already, or another program holds a file. Neither should hide the run's own outcome.
        }
    }
}
