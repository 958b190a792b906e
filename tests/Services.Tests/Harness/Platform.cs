using Microsoft.AspNetCore.Builder;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Cli.Serve;
using SupplyChain.ServiceDefaults;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Harness;

/// <summary>What <c>supplychain serve</c> runs, on a free loopback port, with a client and a store that can be made to fail.</summary>
internal sealed class Platform : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly WebApplication app;

    private Platform(WebApplication app, FailingStore store) =>
        (this.app, Store, Http) = (app, store, new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.First()) });

    public HttpClient Http { get; }

    public FailingStore Store { get; }

    public IServiceProvider Services => app.Services;

    /// <summary>Settings that the environment of the test run cannot redirect to a broker, a database or a collector.</summary>
    public static string[] Isolated =>
    [
        "--urls=http://127.0.0.1:0", "--ConnectionStrings:RabbitMq=", "--ConnectionStrings:MongoDb=", "--OTEL_EXPORTER_OTLP_ENDPOINT=", "--SupplyChain:ApiKey=",
        "--SupplyChain:Threads=1", "--Logging:LogLevel:Default=Error", "--Logging:LogLevel:SupplyChain=Error",
    ];

    public static Task<Platform> StartAsync(DataFolder folder, params string[] settings) =>
        StartAsync(folder, _ => { }, settings);

    public static async Task<Platform> StartAsync(
        DataFolder folder, Action<IServiceCollection> adjust, params string[] settings)
    {
        FailingStore? store = null;
        var app = EmbeddedPlatform.Build([.. Isolated, $"--SupplyChain:Data={folder.Path}", .. settings], services =>
        {
            var open = services.Last(service => service.ServiceType == typeof(IDocumentStore)).ImplementationFactory!;
            services.AddSingleton<IDocumentStore>(provider => store = new FailingStore((IDocumentStore)open(provider)));
            adjust(services);
        });
        await app.StartAsync();
        return new Platform(app, store!);
    }

    public static string PathOf(string product) => $"/api/products/{Uri.EscapeDataString(product)}";

    public static async Task<T> EventuallyAsync<T>(Func<Task<T?>> find)
        where T : class
    {
        using var patience = new CancellationTokenSource(Patience);
        while (true)
        {
            if (await find() is { } found)
                return found;
            await Task.Delay(50, patience.Token);
        }
    }

    public async Task<Reply> SendAsync(HttpMethod method, string path, HttpContent? content = null, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        foreach (var (name, value) in headers)
            request.Headers.TryAddWithoutValidation(name, value);
        using var response = await Http.SendAsync(request);
        return new Reply(response.StatusCode, response.Content.Headers.ContentType?.MediaType, await response.Content.ReadAsStringAsync());
    }

    public async Task<JsonNode> GetAsync(string path) => (await SendAsync(HttpMethod.Get, path)).Succeeded();

    public Task<Reply> PutAsync(string path, object body) => SendAsync(HttpMethod.Put, path, new StringContent(body.ToString()!));

    public Task<Reply> PostAsync(string path, object body) => SendAsync(HttpMethod.Post, path, new StringContent(body.ToString()!));

    /// <summary>Defines a product, and returns the notification that follows.</summary>
    public async Task<JsonNode> DefineAsync(string product, JsonNode? network = null) =>
        await NamedAsync(product, (string)(await PutAsync(PathOf(product), network ?? Samples.Network())).Succeeded()["eventId"]!);

    /// <summary>Publishes an update, and returns the notification that names it.</summary>
    public async Task<JsonNode> UpdateAsync(JsonNode update)
    {
        (await PostAsync("/api/demand-updates", update)).Succeeded();
        return await NamedAsync((string)update["product"]!, (string)update["eventId"]!);
    }

    public Task<JsonNode> NamedAsync(string subject, string eventId) =>
        EventuallyAsync(async () => (await NotificationsAsync(subject)).FirstOrDefault(told => told.Causes().Contains(eventId)));

    /// <summary>Oldest first: all of them, or those of one product or season.</summary>
    public async Task<List<JsonNode>> NotificationsAsync(string? subject = null) =>
    [
        .. (await GetAsync("/api/notifications?after=0&limit=1000"))["notifications"].Items()
            .Where(told => subject is null || (string?)(told["product"] ?? told["season"]) == subject),
    ];

    /// <summary>Until no message is unsent, and no round is under way or waiting, as read from the file itself.</summary>
    /// <param name="relearned">Whether to wait for assortments to be learned from again too, which takes seconds.</param>
    public async Task IdleAsync(Func<bool>? orUntil = null, bool relearned = false)
    {
        var path = Path.Combine(Services.GetRequiredService<PlatformSettings>().Data, "supplychain.db");
        using var file = new SqliteConnection($"Data Source={path};Pooling=False");
        file.Open();
        using var busy = file.CreateCommand();
        busy.CommandText = $"""
            SELECT count(*) FROM documents
            WHERE due IS NOT NULL
                OR collection IN ('forecast-update.waiting', 'forecast-update.backlog')
                OR collection IN ('forecast-update.supplier-changes', 'optimizer.pending-decisions')
                OR (collection = 'forecast-update.assortment-changes' AND {relearned})
                OR (collection = 'forecast-update.rounds' AND body ->> '$.state.busySince' IS NOT NULL)
            """;
        await EventuallyAsync(
            () => Task.FromResult(orUntil?.Invoke() == true || (long)busy.ExecuteScalar()! == 0 ? busy : null));
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
