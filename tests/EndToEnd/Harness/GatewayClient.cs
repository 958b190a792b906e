using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace SupplyChain.EndToEnd.Harness;

/// <summary>The HTTP API, as an outside program uses it.</summary>
public sealed class GatewayClient : IDisposable
{
    public GatewayClient(Uri url, string? apiKey = null)
    {
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = url, Timeout = Wait.Limit };
        if (apiKey is not null)
            Http.DefaultRequestHeaders.Add("X-Api-Key", apiKey);
        Feed = new NotificationFeed(this);
    }

    public HttpClient Http { get; }

    public NotificationFeed Feed { get; }

    public async Task<JsonNode> GetAsync(string path) => await ReadAsync(await Http.GetAsync(path), HttpStatusCode.OK);

    public async Task<HttpStatusCode> HealthAsync()
    {
        using var response = await Http.GetAsync("/health");
        return response.StatusCode;
    }

    /// <param name="path">Such as <c>products/126</c> or <c>seasons/coats</c>.</param>
    public async Task<JsonNode> PutAsync(string path, JsonNode definition) => await ReadAsync(await Http.PutAsJsonAsync($"/api/{path}", definition));

    /// <returns>The notification of its first policy.</returns>
    public Task<JsonNode> DefineProductAsync(string id, JsonNode network) => DefineAsync("products", id, network);

    /// <returns>The notification of its first order.</returns>
    public Task<JsonNode> DefineSeasonAsync(string id, JsonNode season) => DefineAsync("seasons", id, season);

    /// <summary>Returns once the demand update or signal is acknowledged.</summary>
    public async Task PublishAsync(JsonNode message, string? traceParent = null) =>
        await ReadAsync(await PostAsync(Events.ExchangeOf(message), Encoding.UTF8.GetBytes(message.ToJsonString()), traceParent));

    /// <param name="exchange">The routes have the exchanges' names.</param>
    public async Task<HttpResponseMessage> PostAsync(string exchange, byte[] body, string? traceParent = null)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, $"/api/{exchange}") { Content = new ByteArrayContent(body) };
        request.Content.Headers.ContentType = new("application/json");
        if (traceParent is not null)
            request.Headers.Add("traceparent", traceParent);
        return await Http.SendAsync(request);
    }

    /// <returns>The ids of the products that it defined.</returns>
    public async Task<IReadOnlyList<string>> UploadAsync(string sales, string settings)
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(sales), "sales", "sales.csv" },
            { new StringContent(settings), "settings", "settings.json" },
        };
        return [.. (await ReadAsync(await Http.PostAsync("/api/uploads", form)))["products"]!.AsArray().GetValues<string>()];
    }

    public void Dispose() => Http.Dispose();

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage response, HttpStatusCode expected = HttpStatusCode.Accepted)
    {
        using (response)
        {
            var body = await response.Content.ReadAsStringAsync();
            return response.StatusCode == expected
                ? JsonNode.Parse(body)!
                : throw new HttpRequestException($"{response.RequestMessage?.RequestUri} answered {(int)response.StatusCode}: {body}", null, response.StatusCode);
        }
    }

    private async Task<JsonNode> DefineAsync(string kind, string id, JsonNode definition) =>
        await Feed.NamingAsync(id, (await PutAsync($"{kind}/{Uri.EscapeDataString(id)}", definition)).Text("eventId"));
}
