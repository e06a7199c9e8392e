using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Lexloom.Review.Server;

/// <summary>Serves the review page and its data, to this machine only.</summary>
internal sealed class ReviewServer : IDisposable
{
    private readonly Guard guard = new();
    private readonly WebApplication application;

    /// <param name="port">0 for any that is free.</param>
    /// <param name="warn">Told of a failure that is Lexloom's own fault.</param>
    /// <exception cref="RefusalException">The port cannot be had.</exception>
    public ReviewServer(Session session, int port, Action<string> warn)
    {
        // An empty builder reads no settings file and no environment variable, so nothing can widen the address.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Services.AddRoutingCore()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        application = builder.Build();
        application.Use(guard.Check);
        application.Use((context, next) => Replies.Explaining(context, next, warn));
        PageFiles.Map(application);
        ReviewApi.Map(application.MapGroup(Guard.DataPath), session);
        StartApi.Map(application.MapGroup(Guard.DataPath), session);
        try
        {
            application.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            ((IDisposable)application).Dispose();
            throw new RefusalException($"Port {port} is in use, or is not yours to use.");
        }
    }

    /// <summary>The page's address. The token is in the fragment, which a browser sends to no server.</summary>
    public string Address => $"{application.Urls.Single()}/#{guard.Token}";

    public void Dispose()
    {
        application.StopAsync().GetAwaiter().GetResult();
        ((IDisposable)application).Dispose();
    }
}
