using System.Net;
using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

/// <summary>The dashboard of <c>infra/dashboard.sh</c>, read through its API.</summary>
internal sealed class Dashboard : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = FreePorts.TakeUrl() };
    private readonly Server server;

    public Dashboard(SharedPlatform shared)
    {
        var command = Command.Script("dashboard.sh", $"{http.BaseAddress!.Port}", $"{shared.OtlpPort}")
            .With(("ASPIRE_DASHBOARD_API_ENABLED", "true"), ("ASPIRE_DASHBOARD_UNSECURED_ALLOW_ANONYMOUS", "true"))
            .With(("TMPDIR", Directory.CreateDirectory(shared.Platform.PathOf("dashboard")).FullName));
        server = new Server("the dashboard", command, http.BaseAddress);
    }

    public Task StartAsync() => server.StartAsync();

    public async Task<IReadOnlyList<Span>> SpansAsync(string traceId) =>
    [
        .. from resource in await ResourcesAsync($"traces/{traceId}", "resourceSpans")
           from scope in resource!["scopeSpans"]!.AsArray()
           from span in scope!["spans"]!.AsArray()
           select new Span(ServiceOf(resource), span!.Text("name"), span.Text("spanId"), (string?)span["parentSpanId"]),
    ];

    public async Task<IReadOnlyList<string>> LogsAsync(string traceId) =>
    [
        .. from resource in await ResourcesAsync($"logs?traceId={traceId}", "resourceLogs")
           from scope in resource!["scopeLogs"]!.AsArray()
           from record in scope!["logRecords"]!.AsArray()
           select record!["body"]!.Text("stringValue"),
    ];

    public void Dispose()
    {
        server.Dispose();
        http.Dispose();
    }

    private static string ServiceOf(JsonNode resource) =>
        resource["resource"]!["attributes"]!.AsArray().First(attribute => attribute!.Text("key") == "service.name")!["value"]!.Text("stringValue");

    private async Task<JsonArray> ResourcesAsync(string query, string list)
    {
        using var response = await http.GetAsync($"/api/telemetry/{query}");
        return response.StatusCode == HttpStatusCode.NotFound
            ? []
            : JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!["data"]![list]?.AsArray() ?? [];
    }

    internal sealed record Span(string Service, string Name, string Id, string? ParentId);
}
