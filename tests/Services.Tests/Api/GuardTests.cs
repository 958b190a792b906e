using SupplyChain.Cli.Serve;
using SupplyChain.Inventory;

namespace SupplyChain.Services.Tests.Api;

public sealed class GuardTests(SharedPlatform shared) : IClassFixture<SharedPlatform>
{
    private const string Key = "a key for this test only";

    [Theory]
    [InlineData("Host", "shop.example", 403)]
    [InlineData("Host", "localhost.example", 403)]
    [InlineData("Host", "127.0.0.1.example", 403)]
    [InlineData("Host", "localhost:1234", 200)]
    [InlineData("Host", "[::1]:1234", 200)]
    [InlineData("Origin", "https://shop.example", 403)]
    [InlineData("Origin", "null", 403)]
    [InlineData("Origin", "http://127.0.0.1:1", 403)]
    [InlineData("Origin", "own", 200)]
    public async Task On_loopback_a_foreign_host_or_origin_is_refused(string header, string value, int status)
    {
        var own = shared.Platform.Http.BaseAddress!.GetLeftPart(UriPartial.Authority);

        var reply = await shared.Platform.SendAsync(HttpMethod.Get, "/api/products", null, (header, value == "own" ? own : value));

        Assert.Equal(status, (int)reply.Status);
    }

    /// <summary>The host is never started, so nothing listens on these addresses.</summary>
    [Theory]
    [InlineData("--urls=http://0.0.0.0:5080", "API key")]
    [InlineData("--urls=http://*:5080", "API key")]
    [InlineData("--urls=http://[::]:5080", "API key")]
    [InlineData("--urls=http://127.0.0.1:5080;http://planner.example:5080", "API key")]
    [InlineData("--urls= --http_ports=8080", "API key")]
    [InlineData("--urls= --https_ports=8443", "API key")]
    [InlineData("--Kestrel:Endpoints:Web:Url=http://+:8080", "API key")]
    [InlineData("--SupplyChain:ProxyHosts=planner.example", "API key")]
    [InlineData("--SupplyChain:ApiKey=short", "at least 16")]
    [InlineData("--urls=5080", "not an address")]
    [InlineData("--SupplyChain:Margin=5", "SupplyChain__Margin")]
    [InlineData("--SupplyChain:Jobs=many", "Jobs")]
    [InlineData("--ConnectionStrings:RabbitMq=broker", "amqp://")]
    [InlineData("--ConnectionStrings:MongoDb=database", "mongodb://")]
    public void Unsafe_or_wrong_settings_are_refused_before_anything_starts(string settings, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => EmbeddedPlatform.Build([.. Platform.Isolated, .. settings.Split(' ')])).Message);

    [Fact]
    public async Task With_a_key_only_health_is_open()
    {
        using var folder = new DataFolder();
        await using var platform = await Platform.StartAsync(folder, $"--SupplyChain:ApiKey={Key}", "--SupplyChain:ProxyHosts=planner.example");

        Assert.Equal(HttpStatusCode.OK, (await platform.SendAsync(HttpMethod.Get, "/health")).Status);
        foreach (var path in (string[])["/api/products", "/api/notifications", "/api/rejections"])
            (await platform.SendAsync(HttpMethod.Get, path)).Refused(401);
        (await platform.PutAsync("/api/products/p", Samples.Network())).Refused(401);
        foreach (var wrong in (string[])["", Key[..^1], Key + "x", Key.ToUpperInvariant()])
            (await platform.SendAsync(HttpMethod.Get, "/api/products", null, ("X-Api-Key", wrong))).Refused(401);

        (await platform.SendAsync(HttpMethod.Get, "/api/products", null, ("X-Api-Key", Key))).Succeeded();
        (await platform.SendAsync(HttpMethod.Get, "/api/products", null, ("Authorization", $"Bearer {Key}"), ("Host", "planner.example"))).Succeeded();
    }

    [Fact]
    public async Task A_flood_is_cut_off_and_health_still_answers()
    {
        using var folder = new DataFolder();
        await using var platform = await Platform.StartAsync(folder, "--SupplyChain:RequestsPerSecond=10");

        var replies = await Task.WhenAll(Enumerable.Range(0, 300).Select(_ => platform.SendAsync(HttpMethod.Get, "/api/seasons")));

        Assert.True(replies.Count(reply => reply.Status == HttpStatusCode.OK) >= 20);
        replies.First(reply => reply.Status != HttpStatusCode.OK).Refused(429, "10 requests a second");
        Assert.Equal(HttpStatusCode.OK, (await platform.SendAsync(HttpMethod.Get, "/health")).Status);
    }
}
