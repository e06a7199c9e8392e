using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace Lexloom.Review.Server;

/// <summary>What the start page asks: to open a project, or to make or extend one from uploaded files.</summary>
internal static class StartApi
{
    public static void Map(IEndpointRouteBuilder api, Session session)
    {
        api.MapGet("/session", () => Replies.With(session.Describe()));
        api.MapPost("/open", (string name) => session.Open(name));
        api.MapPost("/imports", () => Replies.With(session.StartImport().Id));
        api.MapPut("/imports/{id}/files", (string id, string name, HttpContext context) =>
        {
            // The import counts its own bytes, over all its files.
            context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
            return session.ImportOf(id).Uploads.Save(name, context.Request);
        });
        api.MapPost("/imports/{id}/read", (string id) => session.ImportOf(id).StartReading());
        api.MapPost("/imports/{id}/extract", async (string id, HttpRequest request) =>
            session.Extract(session.ImportOf(id), await Replies.BodyOf<ImportChoices>(request)));
        api.MapGet("/imports/{id}", (string id) => Replies.With(session.ImportOf(id).State));
        api.MapDelete("/imports/{id}", (string id) => session.EndImport(id));
    }
}
