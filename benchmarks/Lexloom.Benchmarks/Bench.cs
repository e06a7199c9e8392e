using Lexloom.Formats.Inputs;

namespace Lexloom.Benchmarks;

/// <summary>What every suite is given: the evaluation sets, the peer, and a scratch folder.</summary>
/// <param name="fastAlign">Null if the peer was not given, in which case ratios to it are left out.</param>
internal sealed class Bench(string dataFolder, string? fastAlign) : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("lexloom-benchmark-");

    public string? FastAlign => fastAlign;

    /// <summary>A folder with one text in several formats, if it was given.</summary>
    public string? Documents { get; init; }

    public string Data(params ReadOnlySpan<string?> parts) => Path.Join([dataFolder, .. parts]);

    /// <summary>The names of the sets in one folder of the data, in order.</summary>
    public IEnumerable<string> Sets(string kind) =>
        new DirectoryInfo(Data(kind)).EnumerateDirectories().Select(set => set.Name).Order(StringComparer.Ordinal);

    /// <summary>The cells of each line of a TSV file, which may be gzipped.</summary>
    public static IEnumerable<string[]> Rows(string path) =>
        InputFiles.One(path, new()).ReadLines().Select(line => line.Text.Split('\t'));

    public string Scratch(string name) => Path.Join(scratch.FullName, name);

    public void Dispose() => scratch.Delete(recursive: true);
}
