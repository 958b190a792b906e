using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Serve;

/// <summary>Calls the Gateway of this same process, as a chain's own systems would.</summary>
internal sealed class DemoClient : IDisposable
{
    private readonly HttpClient http;

    /// <param name="addresses">Those that the Gateway listens on.</param>
    public DemoClient(IEnumerable<string> addresses, string? apiKey)
    {
        var address = new UriBuilder(addresses.OrderBy(each => each.StartsWith("https", StringComparison.Ordinal)).First());
        if (IPAddress.TryParse(address.Host, out var host) && (host.Equals(IPAddress.Any) || host.Equals(IPAddress.IPv6Any)))
            address.Host = "localhost";

        var handler = new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false };
        // The certificate is this process's own, and names the machine as others know it.
        handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, _, _) => certificate is not null;
        http = new HttpClient(handler) { BaseAddress = address.Uri, Timeout = Timeout.InfiniteTimeSpan };
        if (!string.IsNullOrEmpty(apiKey))
            http.DefaultRequestHeaders.Add("X-Api-Key", apiKey);
    }

    public Task<JsonNode> GetAsync(string path, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Get, path, null, cancellation);

    public Task<JsonNode> PostAsync(string path, object body, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Post, path, body as HttpContent ?? JsonContent.Create(body), cancellation);

    public Task<JsonNode> PutAsync(string path, object body, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Put, path, JsonContent.Create(body), cancellation);

    /// <summary>For an event that may be refused: the Activity page then lists it, with the reason.</summary>
    public async Task PublishAsync(string route, object message, CancellationToken cancellation)
    {
        using var response = await http.PostAsJsonAsync($"/api/{route}", message, cancellation);
    }

    public void Dispose() => http.Dispose();

    private async Task<JsonNode> SendAsync(
        HttpMethod method, string path, HttpContent? body, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        using var response = await http.SendAsync(request, cancellation);
        var text = await response.Content.ReadAsStringAsync(cancellation);
        return response.IsSuccessStatusCode
            ? JsonNode.Parse(text)!
            : throw new HttpRequestException($"{path} answered {(int)response.StatusCode}: {text}");
    }
}
