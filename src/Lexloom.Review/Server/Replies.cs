using System.Text.Json;
using Lexloom.Review.Projects;
using Microsoft.AspNetCore.Http;

namespace Lexloom.Review.Server;

/// <summary>JSON in and out. Every failure reaches the page as <c>{"error": "a sentence"}</c>.</summary>
internal static class Replies
{
    public static IResult With<T>(T value) => Results.Json(value, Json.Options);

    public static async Task<T> BodyOf<T>(HttpRequest request)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, Json.Options) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new BadHttpRequestException("The request was not understood. Reload the page.", error);
        }
    }

    public static Task Fail(HttpContext context, int status, string message) =>
        Results.Json(new { error = message }, Json.Options, statusCode: status).ExecuteAsync(context);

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
}
