using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Lexloom.Review.Server;

/// <summary>Serves the folder Page, which is embedded in the assembly and holds nothing of the user's.</summary>
internal static class PageFiles
{
    public static void Map(IEndpointRouteBuilder routes) => routes.MapGet("/{name=index.html}", (string name) =>
        typeof(PageFiles).Assembly.GetManifestResourceStream(name) is { } file
            ? Results.Stream(file, $"{TypeOf(name)}; charset=utf-8")
            : Results.NotFound());

    private static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".js" => "text/javascript",
        ".css" => "text/css",
        ".svg" => "image/svg+xml",
        _ => "text/html",
    };
}
