using System.IO.Hashing;
using System.Reflection;
using System.Text;
using Lexloom.Steps;
using Lexloom.Storage;

namespace Lexloom.Cli.Slurm;

/// <summary>The folder of <c>--work</c>: parts, job script, logs, and a label that says what they are for.</summary>
/// <remarks>One command has it at a time. The label gets its last line only when all the input is there.</remarks>
internal sealed class SharedFolder : IDisposable
{
    public const string PartFolder = "parts";

    private const string LabelName = "lexloom-work.txt";
    private const string LockName = "lexloom-work.lock";

    // The parts are a run's own notes, and mean what they do only to the release that wrote them.
    private static readonly string Heading = "Lexloom work folder, format 1, release "
        + typeof(Step).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion
        + "\n";

    private readonly string name;
    private readonly FileStream claim;

    /// <param name="name">As the user gave it.</param>
    public SharedFolder(string name)
    {
        (this.name, FullPath) = (name, Path.TrimEndingDirectorySeparator(Path.GetFullPath(name)));
        Parts = new(Path.Join(name, PartFolder));
        claim = Guarded(() =>
        {
            if (Directory.CreateDirectory(name).EnumerateFileSystemInfos().Any(entry => entry.Name != LockName)
                && !File.Exists(Label))
            {
                throw new InputException(new(name), "This folder holds other files.",
                    "Give --work a new or empty folder.");
            }

            return new FileStream(Path.Join(name, LockName), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        });
    }

    public string FullPath { get; }

    public WorkFolder Parts { get; }

    private string Label => Path.Join(name, LabelName);

    /// <summary>Whether a folder has all its input, from this release.</summary>
    public static bool IsReady(string folder) => File.Exists(Path.Join(folder, LabelName))
        && File.ReadAllText(Path.Join(folder, LabelName)) is var label
        && label.StartsWith(Heading, StringComparison.Ordinal) && label != Heading;

    /// <summary>Stores the input, or checks that it is the same as what is stored.</summary>
    public void Fill(Action<PutPart> prepare)
    {
        var label = Guarded(() => File.Exists(Label) ? File.ReadAllText(Label) : Heading);
        if (!label.StartsWith(Heading, StringComparison.Ordinal))
        {
            throw new InputException(new(name), "Another release of Lexloom made this work folder.",
                "Finish the run with that release, or give --work a new folder.");
        }

        var isNew = label == Heading;
        if (isNew)
        {
            LayOut();
        }

        var hash = new XxHash128();
        prepare((part, write) =>
        {
            using var bytes = new MemoryStream();
            WorkFolder.Write(bytes, write);
            hash.Append(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
            if (isNew)
            {
                Parts.Put(part, writer => bytes.WriteTo(writer.BaseStream));
            }
        });
        var whole = $"{Heading}input {Convert.ToHexStringLower(hash.GetCurrentHash())}\n";
        if (isNew)
        {
            WriteText(Label, whole);
        }
        else if (label != whole)
        {
            throw new InputException(new(name), "This work folder was made from other input, or with other options.",
                "Repeat the first command exactly, or give --work a new folder.");
        }
    }

    /// <summary>The last line that a job of a step logged, with its file; null if none logged anything.</summary>
    public string? LastLogged(string step) => Guarded(() =>
        new DirectoryInfo(Path.Join(name, JobArrays.LogFolder)).EnumerateFiles($"{step}-*.log")
            .Where(log => log.Length > 0).MaxBy(log => log.LastWriteTimeUtc) is { } newest
            ? $"{Path.Join(name, JobArrays.LogFolder, newest.Name)}: {File.ReadLines(newest.FullName).Last()}"
            : null);

    public void Dispose()
    {
        claim.Dispose();
        Parts.Dispose();
    }

    private static void WriteText(string path, string text) =>
        AtomicFile.Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private void LayOut()
    {
        WriteText(Label, Heading);
        WriteText(Path.Join(name, JobArrays.ScriptName), JobArrays.Script);
        Guarded(() =>
        {
            // Parts may be left from a command that was stopped while it split other input.
            Directory.CreateDirectory(Path.Join(name, PartFolder)).Delete(recursive: true);
            Directory.CreateDirectory(Path.Join(name, PartFolder));
            return Directory.CreateDirectory(Path.Join(name, JobArrays.LogFolder));
        });
    }

    private T Guarded<T>(Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(new(name), $"The work folder cannot be used: {error.Message.TrimEnd('.')}.",
                "Check that you may write there, and that no other command of Lexloom is using it.", error);
        }
    }
}
