using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Review.Decisions;
using Lexloom.Review.Projects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lexloom.Review.Server;

/// <summary>What the page asks of an open project.</summary>
internal static class ReviewApi
{
    public static void Map(IEndpointRouteBuilder api, Session session)
    {
        api.MapGet("/entries", (long since) => Replies.With(session.Project.Entries.ChangesSince(since)));
        api.MapGet("/entries/{id}", (long id) =>
            Replies.With(session.Project.Entries.Detail(id) ?? throw Step.Outdated()));
        api.MapGet("/concordance", (string? source, string? target, string[] expected, long? after) =>
            Replies.With(session.Project.Concordance.Search(source ?? "", target ?? "", expected, after ?? 0)));
        api.MapPost("/decisions", async (HttpRequest request) =>
            Replies.With(session.Project.History.Decide(await Replies.BodyOf<Decision>(request))));
        api.MapPost("/undo", () => Replies.With(session.Project.History.Undo()));
        api.MapPost("/redo", () => Replies.With(session.Project.History.Redo()));
        api.MapPost("/export", async (HttpRequest request) =>
            Replies.With(Export(session.Project, await Replies.BodyOf<ExportRequest>(request))));
    }

    private static ExportedFile Export(Project project, ExportRequest request)
    {
        var all = project.Entries.ToGlossary();
        var glossary = request.IsAcceptedOnly ? Verdicts.Accepted(all) : Verdicts.NotRejected(all);
        if (request.Language is { } only)
        {
            glossary = GlossaryRows.Keep(glossary, _ => true, language => language == only);
        }

        if (glossary.Entries.Count == 0)
        {
            throw new RefusalException("There is no term to export yet. Accept some first.");
        }

        var warnings = new List<string>();
        using var file = new MemoryStream();
        GlossaryFormats.Write(glossary, request.Format,
            new(file, request.Extension, GlossaryRows.IsRanked(glossary), warnings.Add));
        return new(file.ToArray(), glossary.Entries.DistinctBy(entry => entry.Source).Count(), warnings);
    }

    /// <param name="Language">Null for all.</param>
    internal sealed record ExportRequest(GlossaryFormat Format, string Extension, bool IsAcceptedOnly,
        string? Language);

    internal sealed record ExportedFile(byte[] Content, int Terms, List<string> Warnings);
}
