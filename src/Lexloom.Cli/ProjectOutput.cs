using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;
using Lexloom.Storage;

namespace Lexloom.Cli;

/// <summary><c>-o NAME.lexloom</c>, which adds to a project rather than replacing it.</summary>
internal static class ProjectOutput
{
    public const string Format = "lexloom";

    public static bool IsNamed(string path) => path.EndsWith(Project.Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Refuses a damaged or newer project now, rather than after the work.</summary>
    public static void EnsureWritable(string path)
    {
        AtomicFile.EnsureWritable(path);
        if (Project.Exists(path))
        {
            Project.Open(path).Dispose();
        }
    }

    public static void Write(string path, Glossary glossary, IEnumerable<Bitext> bitexts, Invocation invocation)
    {
        if (invocation.Track(job => Project.Write(path, glossary, bitexts, job)) is { IsFirst: false } report)
        {
            invocation.Note($"{path}: {report}");
        }
    }
}
