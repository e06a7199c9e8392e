using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Storage;
using Microsoft.Data.Sqlite;

namespace Lexloom.Review.Projects;

/// <summary>A NAME.lexloom file: a glossary with its evidence, the segments behind it, and every decision.</summary>
/// <remarks>Several threads and several processes may use one file at once.</remarks>
internal sealed class Project : IDisposable
{
    public const string Extension = ".lexloom";

    private readonly Database database;

    private Project(Database database, string path)
    {
        (this.database, Path) = (database, path);
        Entries = new(database);
        History = new(database, Entries);
        Concordance = new(database);
    }

    public string Path { get; }

    public EntryStore Entries { get; }

    public History History { get; }

    public Concordance Concordance { get; }

    /// <summary>An empty file, such as <c>mktemp</c> leaves, holds nothing to keep.</summary>
    public static bool Exists(string path) => new FileInfo(path) is { Exists: true, Length: > 0 };

    /// <exception cref="InputException">The file is missing, damaged or of a later version.</exception>
    public static Project Open(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(new(path), "There is no such project.", "Check the name.");
        }

        var database = new Database(path, path, SqliteOpenMode.ReadWrite);
        try
        {
            Schema.Check(database, path);
            return new(database, path);
        }
        catch
        {
            database.Dispose();
            throw;
        }
    }

    /// <summary>Adds to the project at a path, or makes it. A new file appears whole or not at all.</summary>
    /// <param name="bitexts">The segments for the concordance. They may be read from disk a block at a time.</param>
    public static IntakeReport Write(string path, Glossary glossary, IEnumerable<Bitext> bitexts, Job job)
    {
        if (!Exists(path) && Create(path, glossary, bitexts, job) is { } report)
        {
            return report;
        }

        using var project = Open(path);
        return project.Add(glossary, bitexts, job);
    }

    /// <summary>Every entry as it was reviewed, rejected ones included.</summary>
    public static Glossary Read(string path)
    {
        using var project = Open(path);
        return project.Entries.ToGlossary();
    }

    public void Dispose() => database.Dispose();

    /// <returns>Null if another process made the project meanwhile.</returns>
    private static IntakeReport? Create(string path, Glossary glossary, IEnumerable<Bitext> bitexts, Job job)
    {
        AtomicFile.EnsureWritable(path);
        var draft = AtomicFile.DraftBeside(System.IO.Path.GetFullPath(path));
        try
        {
            IntakeReport report;
            using (var project = new Project(new(draft, path, SqliteOpenMode.ReadWriteCreate), path))
            {
                Schema.Create(project.database);
                report = project.Add(glossary, bitexts, job);
            }

            File.Move(draft, path, overwrite: File.Exists(path) && !Exists(path));
            return report;
        }
        catch (IOException) when (Exists(path))
        {
            return null;
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private IntakeReport Add(Glossary glossary, IEnumerable<Bitext> bitexts, Job job)
    {
        var intake = new Intake(database, Entries, Path);
        var codes = database.Read(() =>
        {
            // Text of another source language is refused before any of it is written.
            _ = intake.SourceLanguageWith(glossary);
            return new TargetCodes(Entries.TargetLanguages(),
                [.. glossary.TargetLanguages.Union(bitexts.Select(bitext => bitext.TargetLanguage))]);
        });
        Concordance.Add(bitexts.Select(codes.Of), job);
        return intake.Add(codes.Of(glossary), codes.Given, job);
    }
}
