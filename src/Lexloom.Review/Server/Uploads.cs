using Microsoft.AspNetCore.Http;

namespace Lexloom.Review.Server;

/// <summary>Dropped files, in a private temporary folder, under the names that tell their languages.</summary>
internal sealed class Uploads : IDisposable
{
    /// <summary>In bytes, for all the files together.</summary>
    public const long Limit = 1_000_000_000;

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("lexloom-upload-");
    private long size;

    /// <summary>The files and folders that were dropped, as if they had been named on the command line.</summary>
    public string[] Paths =>
        [.. folder.EnumerateFileSystemInfos().Select(one => one.FullName).Order(StringComparer.Ordinal)];

    /// <summary>Whether it names a file within a folder on every system, and nothing outside it.</summary>
    public static bool IsPlainName(string name) => name.Trim('.', ' ').Length > 0 && name.Length <= 200
        && !name.Any(letter => char.IsControl(letter) || "/\\:*?\"<>|".Contains(letter));

    /// <param name="name">A file's name, after those of the folders that it was dropped in.</param>
    public async Task Save(string name, HttpRequest request)
    {
        var parts = name.Split('/');
        if (!parts.All(IsPlainName))
        {
            throw new RefusalException($"The name “{name}” cannot be used. Rename the file.");
        }

        // Kestrel reads no more than the stated length.
        var length = request.ContentLength
            ?? throw new BadHttpRequestException("An upload must state its size.", StatusCodes.Status411LengthRequired);
        if (length > Limit || Interlocked.Add(ref size, length) > Limit)
        {
            throw new BadHttpRequestException("The page takes 1 GB at a time. For more, use lexloom extract.",
                StatusCodes.Status413PayloadTooLarge);
        }

        var path = Path.Join([folder.FullName, .. parts]);
        if (Path.Exists(path))
        {
            throw new RefusalException($"Two files are named “{name}”. Drop the folders that hold them instead.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        await using var file = File.Create(path);
        await request.Body.CopyToAsync(file);
    }

    /// <summary>A path or a message without the temporary folder, which means nothing to the user.</summary>
    public string AsDropped(string text) =>
        text.Replace(folder.FullName + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);

    public void Dispose() => folder.Delete(recursive: true);
}
