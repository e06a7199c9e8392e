using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Lexloom.Review.Server;

/// <summary>Keeps other sites in the same browser, and other users of the machine, away from the data.</summary>
internal sealed class Guard
{
    public const string DataPath = "/api";

    // With trusted types required and none allowed, the browser itself refuses to turn any string into markup.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        + "require-trusted-types-for 'script'; trusted-types 'none'";

    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    public Task Check(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // A site whose name is made to resolve to this machine still sends its own name as the host. The port is
        // left free, since a tunnel may change it.
        if (request.Host.Host is not ("127.0.0.1" or "localhost")
            || (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}"))
        {
            return Replies.Fail(context, StatusCodes.Status403Forbidden, "Only Lexloom's own page is served.");
        }

        return request.Path.StartsWithSegments(DataPath) && !HasToken(request)
            ? Replies.Fail(context, StatusCodes.Status401Unauthorized,
                "Open the whole address that Lexloom printed when it started.")
            : next(context);
    }

    private bool HasToken(HttpRequest request) => CryptographicOperations.FixedTimeEquals(
        Encoding.UTF8.GetBytes(request.Headers.Authorization.ToString()), Encoding.UTF8.GetBytes($"Bearer {Token}"));
}
