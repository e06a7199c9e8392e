using System.Collections.Concurrent;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Server;

/// <summary>One run of the server: its project, and the files that are on their way into it.</summary>
/// <remarks>The project never changes once it is open, so no tab can send a decision to the wrong one.</remarks>
/// <param name="folder">Where the start page looks for projects, and makes them.</param>
/// <param name="path">The project to open; null for the start page.</param>
internal sealed class Session(string folder, string? path, int threads = 0) : IDisposable
{
    private readonly Lock opening = new();
    private readonly ConcurrentDictionary<string, Import> imports = [];
    private Project? project = path is null ? null : Project.Open(path);

    public Project Project => project ?? throw new RefusalException("No project is open. Reload the page.");

    public SessionState Describe() => project is { } open
        ? new(Path.GetFileNameWithoutExtension(open.Path), Path.GetDirectoryName(Path.GetFullPath(open.Path))!, [])
        : new(null, folder,
        [
            .. new DirectoryInfo(folder).EnumerateFiles($"*{Project.Extension}")
                .OrderByDescending(file => file.LastWriteTimeUtc)
                .Select(file => Path.GetFileNameWithoutExtension(file.Name)),
        ]);

    public void Open(string name)
    {
        lock (opening)
        {
            var wanted = PathOf(name);
            project ??= Project.Open(wanted);
        }
    }

    public Import StartImport()
    {
        var import = new Import(threads);
        return imports[import.Id] = import;
    }

    public Import ImportOf(string id) => imports.GetValueOrDefault(id)
        ?? throw new RefusalException("These files are no longer here. Choose them again.");

    public void Extract(Import import, ImportChoices choices) =>
        import.StartExtracting(choices, PathOf(choices.Name), () => Open(choices.Name));

    public void EndImport(string id)
    {
        if (imports.TryRemove(id, out var import))
        {
            import.Dispose();
        }
    }

    public void Dispose()
    {
        imports.Keys.ToList().ForEach(EndImport);
        project?.Dispose();
    }

    private string PathOf(string name) => project switch
    {
        { } open when Path.GetFileNameWithoutExtension(open.Path) == name => open.Path,
        not null => throw new RefusalException("Another window has opened a project meanwhile. Reload the page."),
        _ when Uploads.IsPlainName(name) => Path.Join(folder, name + Project.Extension),
        _ => throw new RefusalException("Give the project a name without any of / \\ : * ? \" < > |."),
    };
}

/// <param name="Name">That of the open project; null if there is none.</param>
/// <param name="Projects">Those in the folder that could be opened, the latest first.</param>
internal sealed record SessionState(string? Name, string Folder, IReadOnlyList<string> Projects)
{
    public long UploadLimit { get; init; } = Uploads.Limit;
}
