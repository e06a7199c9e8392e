using System.Runtime;
using System.Runtime.CompilerServices;

namespace Lexloom.Cli;

/// <summary>
/// Has .NET note which methods a command needs, and prepare them on a second core the next time that it runs.
/// </summary>
/// <remarks>.NET rewrites its notes in place and trusts what it reads, so each process works on a copy of its own.
/// The notes name methods and nothing of the user's. Where they cannot be kept, the start is only slower.</remarks>
internal sealed class StartupProfile(string shared, string own)
{
    public static StartupProfile? Start(string[] arguments)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled || Environment.ProcessorCount == 1
            || CommandIn(arguments) is not { } command || CacheFolder() is not { } folder)
        {
            return null;
        }

        // Two installed copies, or two releases, each have their own methods.
        var shared = Path.Join(folder, $"{command}-{typeof(StartupProfile).Module.ModuleVersionId:N}");
        var own = $"{shared}.{Random.Shared.Next()}";
        try
        {
            if (File.Exists(shared))
            {
                File.Copy(shared, own);
            }
            else
            {
                RemoveOld(Directory.CreateDirectory(folder));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(Path.GetFileName(own));
        return new(shared, own);
    }

    /// <param name="isTypical">False for a run that failed, whose notes would be of little use to the next.</param>
    public void Finish(bool isTypical)
    {
        ProfileOptimization.StartProfile(null);
        try
        {
            if (isTypical && File.Exists(own))
            {
                File.Move(own, shared, overwrite: true);
            }

            File.Delete(own);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run then starts as this one did.
        }
    }

    // Help is over before a profile would pay.
    private static string? CommandIn(string[] arguments) =>
        arguments is [[>= 'a' and <= 'z', ..] first, ..] && arguments[^1] is not ("--help" or "-h")
            && first != "help" && Path.GetFileName(first) == first
            ? first
            : null;

    private static string? CacheFolder()
    {
        var home = Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "LOCALAPPDATA" : "HOME");
        var below = OperatingSystem.IsWindows() ? "" : OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache";
        var caches = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { Length: > 0 } chosen ? chosen
            : Directory.Exists(home) ? Path.Join(home, below)
            : null;
        return Path.IsPathRooted(caches) ? Path.Join(caches, "lexloom", "startup") : null;
    }

    // Those of earlier releases, and the copies of processes that were killed.
    private static void RemoveOld(DirectoryInfo folder)
    {
        foreach (var file in folder.GetFiles())
        {
            if (file.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-7))
            {
                file.Delete();
            }
        }
    }
}
