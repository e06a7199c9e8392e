using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Formats;
using Lexloom.Formats.Termbases;
using Lexloom.Review.Decisions;
using Lexloom.Review.Projects;
using Lexloom.Storage;
using Microsoft.AspNetCore.Http;

namespace Lexloom.Review.Server;

/// <summary>JSON in and out. Every failure reaches the page as <c>{"error": "a sentence"}</c>.</summary>
internal static partial class Replies
{
    public static JsonSerializerOptions Options { get; } = new(Json.Options)
    {
        Converters = { GlossaryJson.Names<GlossaryFormat>() },
        TypeInfoResolver = GlossaryJson.Terse(PageTypes.Default),
    };

    public static IResult With<T>(T value) => Results.Json(value, Options.For<T>());

    public static async Task<T> BodyOf<T>(HttpRequest request)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync(request.Body, Options.For<T>()) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new BadHttpRequestException("The request was not understood. Reload the page.", error);
        }
    }

    public static Task Fail(HttpContext context, int status, string message) =>
        Results.Json(new Failure(message), Options.For<Failure>(), statusCode: status).ExecuteAsync(context);

    public static async Task Explaining(HttpContext context, RequestDelegate next, Action<string> warn)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var status = error switch
            {
                BadHttpRequestException bad => bad.StatusCode,
                RefusalException or InputException => StatusCodes.Status409Conflict,
                _ => StatusCodes.Status500InternalServerError,
            };
            if (status == StatusCodes.Status500InternalServerError)
            {
                warn($"{context.Request.Path} failed: {error}");
            }

            await Fail(context, status, error.Message);
        }
    }

    private sealed record Failure(string Error);

    [JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Metadata)]
    [JsonSerializable(typeof(Failure))]
    [JsonSerializable(typeof(Listing))]
    [JsonSerializable(typeof(EntryDetail))]
    [JsonSerializable(typeof(ConcordancePage))]
    [JsonSerializable(typeof(Decision))]
    [JsonSerializable(typeof(Outcome))]
    [JsonSerializable(typeof(ReviewApi.ExportRequest))]
    [JsonSerializable(typeof(ReviewApi.ExportedFile))]
    [JsonSerializable(typeof(SessionState))]
    [JsonSerializable(typeof(ImportChoices))]
    [JsonSerializable(typeof(ImportState))]
    private sealed partial class PageTypes : JsonSerializerContext;
}
