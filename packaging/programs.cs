// Builds the programs that need no .NET, each in an archive with its licences, in artifacts/programs.
// Usage: dotnet packaging/programs.cs [RUNTIME...]
// The runtime "native" is this system's, compiled wholly ahead of time. It needs a C linker, so it must be asked for.
#:property PublishAot=false

using System.Diagnostics;
using System.Formats.Tar;
using System.IO.Compression;
using System.Runtime.InteropServices;

string[] all = ["win-x64", "win-arm64", "osx-x64", "osx-arm64", "linux-x64", "linux-arm64"];
string[] known = [.. all, "native"];
if (args.Except(known).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"error: There is no build for {unknown}. Name any of: {string.Join(", ", known)}.");
    return 2;
}

var root = Path.GetDirectoryName((string)AppContext.GetData("EntryPointFileDirectoryPath")!)!;
foreach (var runtime in args is [] ? all : args)
{
    var folder = Path.Join(root, "artifacts", "programs", $"lexloom-{runtime}");
    if (!Publish(runtime, folder))
    {
        Console.Error.WriteLine($"error: The build for {runtime} failed.");
        return 1;
    }

    // The assembly cannot be named lexloom itself: to .NET, that is the name of the library.
    var extension = File.Exists(Path.Join(folder, "Lexloom.Cli.exe")) ? ".exe" : "";
    File.Move(Path.Join(folder, $"Lexloom.Cli{extension}"), Path.Join(folder, $"lexloom{extension}"));
    Array.ForEach(Directory.GetFiles(folder, "*.pdb"), File.Delete);
    Console.WriteLine(extension == "" ? Tar(folder) : Zip(folder));
}

return 0;

bool Publish(string runtime, string folder)
{
    if (Directory.Exists(folder))
    {
        Directory.Delete(folder, recursive: true);
    }

    string[] system = runtime == "native"
        ? ["--runtime", RuntimeInformation.RuntimeIdentifier, "-p:PublishAot=true"]
        : ["--runtime", runtime];
    using var dotnet = Process.Start("dotnet",
    [
        "publish", Path.Join(root, "src", "Lexloom.Cli"), .. system, "--self-contained",
        "--output", folder, "--verbosity", "quiet",
    ]);
    dotnet.WaitForExit();
    return dotnet.ExitCode == 0;
}

static string Zip(string folder)
{
    using var archive = File.Create($"{folder}.zip");
    ZipFile.CreateFromDirectory(folder, archive, CompressionLevel.Optimal, includeBaseDirectory: true);
    return archive.Name;
}

// Modes are set here because files on Windows have none, and the program must be executable wherever it was built.
static string Tar(string folder)
{
    const UnixFileMode Readable =
        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupRead | UnixFileMode.OtherRead;
    const UnixFileMode Executable =
        Readable | UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
    using var archive = File.Create($"{folder}.tar.gz");
    using var tar = new TarWriter(new GZipStream(archive, CompressionLevel.Optimal));
    foreach (var path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
    {
        using var content = File.OpenRead(path);
        var name = Path.GetRelativePath(Path.GetDirectoryName(folder)!, path).Replace('\\', '/');
        tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, name)
        {
            DataStream = content,
            Mode = Path.GetFileName(path) == "lexloom" ? Executable : Readable,
        });
    }

    return archive.Name;
}
