using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Server;

/// <summary>Uploaded files on their way into a project: first read, to tell their languages, then extracted.</summary>
/// <remarks>Both steps run in the background, while the page asks for <see cref="State"/>.</remarks>
internal sealed class Import(int threads) : IProgress<StageProgress>, IDisposable
{
    private readonly CancellationTokenSource cancellation = new();
    private readonly Lock starting = new();
    private Task work = Task.CompletedTask;
    private Material? found;

    public string Id { get; } = Guid.NewGuid().ToString("N");

    public Uploads Uploads { get; } = new();

    public ImportState State { get; private set; } = new(IsRunning: false);

    public void StartReading() => Start(job =>
    {
        var warnings = new List<string>();
        found = Read(new() { OnWarning = warnings.Add }, isGlossary: null, job);
        return new(IsRunning: false)
        {
            Found = new(found.SourceLanguage, [.. found.TargetLanguages], found.Glossary is not null),
            Notes = [.. found.Summary.Concat(warnings).Select(Uploads.AsDropped)],
        };
    });

    /// <param name="whenWritten">Called before the state says that all is done.</param>
    public void StartExtracting(ImportChoices choices, string path, Action whenWritten) => Start(job =>
    {
        var isAsFound = found is not null && found.SourceLanguage == choices.Source
            && found.TargetLanguages.SequenceEqual(choices.Targets) && found.Glossary is not null == choices.IsGlossary;
        var report = (isAsFound ? found! : Read(OptionsOf(choices), choices.IsGlossary, job)).WriteTo(path, job);
        whenWritten();
        return new(IsRunning: false) { Notes = report.IsFirst ? [] : [report.ToString()] };
    });

    public void Report(StageProgress value) => State = new(IsRunning: true) { Progress = value };

    public void Dispose()
    {
        cancellation.Cancel();
        work.Wait();
        cancellation.Dispose();
        Uploads.Dispose();
    }

    private static ReadOptions OptionsOf(ImportChoices choices) => choices.Targets.Contains(choices.Source)
        ? throw new RefusalException("Choose two different languages.")
        : new() { SourceLanguage = choices.Source, TargetLanguages = choices.Targets };

    private Material Read(ReadOptions options, bool? isGlossary, Job job)
    {
        if (Array.Find(Uploads.Paths, path => Path.GetExtension(path) == Project.Extension) is { } project)
        {
            throw new InputException(new(project), "This is a project, and decisions on a copy of it would be lost.",
                "Open it where it is, with lexloom review and its name.");
        }

        var material = Material.Read(BitextFile.Open(Uploads.Paths, options with { QuotesCode = true }, job), job,
            isGlossary);
        return material with { Bitexts = [.. material.Bitexts.Select(AsDropped)] };
    }

    private Bitext AsDropped(Bitext bitext)
    {
        var names =
            bitext.Pairs.Select(pair => pair.Place.Path).Distinct().ToDictionary(path => path, Uploads.AsDropped);
        return new(bitext.Pairs.Select(pair => pair with { Place = pair.Place with { Path = names[pair.Place.Path] } }),
            bitext.SourceLanguage, bitext.TargetLanguage);
    }

    private void Start(Func<Job, ImportState> step)
    {
        lock (starting)
        {
            if (State.IsRunning)
            {
                throw new RefusalException("These files are being worked on already.");
            }

            Report(new("Reading", 0));
            work = Task.Run(() => step(new(threads, this, cancellation.Token))).ContinueWith(
                done => State = done.Exception?.InnerException is { } error
                    ? new(IsRunning: false) { Error = Uploads.AsDropped(error.Message) }
                    : done.Result,
                TaskScheduler.Default);
        }
    }
}

/// <summary>What the user confirmed.</summary>
/// <param name="Name">That of the project, without its extension.</param>
internal sealed record ImportChoices(string Name, string Source, IReadOnlyList<string> Targets, bool IsGlossary);

internal sealed record ImportState(bool IsRunning)
{
    public StageProgress? Progress { get; init; }

    public Detection? Found { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public string? Error { get; init; }
}

/// <summary>What the files seem to be. A language that could not be told is <c>und</c>.</summary>
internal sealed record Detection(string Source, IReadOnlyList<string> Targets, bool IsGlossary);
