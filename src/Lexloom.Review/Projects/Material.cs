using Lexloom.Corpora;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Parallel;

namespace Lexloom.Review.Projects;

/// <summary>What a project is made from: a glossary to take as it is, or text to find terms in.</summary>
/// <param name="Glossary">Null if the files are text.</param>
/// <param name="Bitexts">Empty if they are a glossary.</param>
/// <param name="Summary">What was read and skipped, a sentence a line.</param>
internal sealed record Material(Glossary? Glossary, IReadOnlyList<Bitext> Bitexts, IReadOnlyList<string> Summary)
{
    private const int MostWordsInTerm = 4;
    private const double LeastShareOfTerms = 0.9;

    public string SourceLanguage => Glossary?.SourceLanguage ?? Bitexts[0].SourceLanguage;

    public IEnumerable<string> TargetLanguages =>
        Glossary?.TargetLanguages ?? Bitexts.Select(bitext => bitext.TargetLanguage);

    /// <param name="isGlossary">Null to tell from the files.</param>
    public static Material Read(PairReader reader, Job job, bool? isGlossary = null)
    {
        if (isGlossary ?? reader.IsGlossary)
        {
            return new(GlossaryBuilder.Build(reader, job), [], [.. reader.Summary()]);
        }

        var bitexts = reader.ReadAll(job);
        List<string> summary = [.. reader.Summary()];
        return isGlossary is null && bitexts.TrueForAll(IsListOfTerms)
            ? new(GlossaryBuilder.Build(reader, job), [], summary)
            : new(null, bitexts.ConvertAll(bitext => bitext.WithLanguages()), summary);
    }

    public IntakeReport WriteTo(string path, Job job) =>
        Project.Write(path, Glossary ?? GlossaryExtractor.Extract(Bitexts, new() { Threads = job.Threads }, job.Progress,
            job.CancellationToken), Bitexts, job);

    // A table of two columns does not say which it is. A program's catalog has short strings too, but is no table.
    private static bool IsListOfTerms(Bitext bitext) =>
        Path.GetExtension(bitext.Pairs[0].Place.Path)?.ToLowerInvariant() is ".csv" or ".tsv" or ".xlsx" or ".txt"
        && bitext.Pairs.Count(pair => pair.Source.Count(' ') < MostWordsInTerm && !char.IsPunctuation(pair.Source[^1]))
            >= LeastShareOfTerms * bitext.Pairs.Count;
}
