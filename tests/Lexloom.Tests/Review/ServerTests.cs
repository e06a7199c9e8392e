using System.Net;
using System.Net.Http.Json;
using Lexloom.Review.Projects;
using Lexloom.Review.Server;
using Lexloom.Tests.Cli;

namespace Lexloom.Tests.Review;

public sealed class ServerTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string project;

    public ServerTests() => Sample.Write(project = scratch.PathOf("test.lexloom"), [Sample.Entry("rotor", "rotor")]);

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("/", "Authorization", null, HttpStatusCode.OK)]
    [InlineData("/api/entries/1", "Accept", null, HttpStatusCode.OK)]
    [InlineData("/api/entries/1", "Authorization", null, HttpStatusCode.Unauthorized)]
    [InlineData("/API/entries/1", "Authorization", null, HttpStatusCode.Unauthorized)]
    [InlineData("/api/entries/1", "Authorization", "Bearer 0123456789abcdef0123456789abcdef",
        HttpStatusCode.Unauthorized)]
    [InlineData("/api/entries/1", "Origin", "http://example.invalid", HttpStatusCode.Forbidden)]
    [InlineData("/api/entries/1", "Origin", "null", HttpStatusCode.Forbidden)]
    [InlineData("/api/entries/1", "Host", "example.invalid", HttpStatusCode.Forbidden)]
    [InlineData("/", "Host", "example.invalid", HttpStatusCode.Forbidden)]
    public async Task Data_goes_only_to_the_own_page_with_the_token(string path, string header, string? value,
        HttpStatusCode expected)
    {
        using var session = new Session(scratch.Folder, project);
        using var server = new ReviewServer(session, 0, Assert.Fail);
        using var client = ClientOf(server.Address);
        client.DefaultRequestHeaders.Remove(header);
        if (value is not null)
        {
            client.DefaultRequestHeaders.Add(header, value);
        }

        using var response = await client.GetAsync(path);
        Assert.StartsWith("http://127.0.0.1:", server.Address);
        Assert.Equal(expected, response.StatusCode);
        Assert.Equal(expected == HttpStatusCode.OK && path != "/",
            (await response.Content.ReadAsStringAsync()).Contains("rotor"));
        Assert.StartsWith("default-src 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
    }

    [Theory]
    [InlineData("memory.tmx", Uploads.Limit + 1, "1 GB at a time")]
    [InlineData("../memory.tmx", 1, "cannot be used")]
    public async Task An_upload_that_is_too_large_or_badly_named_is_refused(string name, long length, string message)
    {
        using var session = new Session(scratch.Folder, null);
        using var server = new ReviewServer(session, 0, Assert.Fail);
        using var client = ClientOf(server.Address);
        var import = session.StartImport();

        // The client waits to be asked for the body, so none has to be made.
        client.DefaultRequestHeaders.ExpectContinue = true;
        using var body = new ByteArrayContent([0]) { Headers = { ContentLength = length } };
        using var response = await client.PutAsync($"/api/imports/{import.Id}/files?name={name}", body);
        Assert.Contains(message, await response.Content.ReadAsStringAsync());
        Assert.Empty(import.Uploads.Paths);
    }

    [Fact]
    public void A_port_that_is_taken_is_explained()
    {
        using var session = new Session(scratch.Folder, project);
        using var server = new ReviewServer(session, 0, Assert.Fail);
        var result = Tool.Run("review", project, "--no-browser", "--port", $"{new Uri(server.Address).Port}");
        Assert.Equal(2, result.Code);
        Assert.Contains("is in use", result.Error);
    }

    [Fact]
    public async Task Every_acknowledged_decision_survives_a_kill()
    {
        var (random, acknowledged) = (new Random(1), new List<string>());
        for (var round = 0; round < 20; round++)
        {
            using var server = new ReviewProcess(scratch.Folder, project);
            using var client = ClientOf(server.Address);

            // With several streams, a decision is always being written when the kill comes.
            var (enough, flowing) = (acknowledged.Count + random.Next(1, 20), new TaskCompletionSource());
            var streams = Task.WhenAll("abc".Select(stream => AddTerms(client, $"{round} {stream}", Note)));
            await Task.WhenAny(flowing.Task, streams);
            await Task.Delay(random.Next(10));
            server.Kill();
            await streams;
            Assert.True(acknowledged.Count >= enough);

            void Note(string term)
            {
                lock (acknowledged)
                {
                    acknowledged.Add(term);
                    if (acknowledged.Count >= enough)
                    {
                        flowing.TrySetResult();
                    }
                }
            }
        }

        // Each server recovered the file from the kill before it, and this recovers it from the last.
        var stored = Project.Read(project).Entries.Where(entry => entry.Source.Text != "rotor").ToList();
        Assert.Empty(acknowledged.Except(stored.Select(entry => entry.Source.Text)));
        Assert.All(stored, entry => Assert.Equal("terme", entry.Translations.Single().Term.Text));
    }

    private static async Task AddTerms(HttpClient client, string prefix, Action<string> onAcknowledged)
    {
        for (var number = 0; ; number++)
        {
            var decision =
                new { kind = "addTerm", text = $"{prefix} {number}", language = "fr", translation = "terme" };
            try
            {
                using var response = await client.PostAsJsonAsync("/api/decisions", decision);
                Assert.Equal(HttpStatusCode.OK, response.StatusCode);
                onAcknowledged(decision.text);
            }
            catch (Exception error) when (error is HttpRequestException or System.Net.Sockets.SocketException)
            {
                return;
            }
        }
    }

    private static HttpClient ClientOf(string address) =>
        new(new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Timeout.InfiniteTimeSpan })
        {
            BaseAddress = new(address),
            DefaultRequestHeaders = { Authorization = new("Bearer", address.Split('#')[1]) },
        };
}
