using System.Net;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Guards;

/// <summary>Where the settings tell Kestrel to listen, known before it starts.</summary>
internal sealed record ListenAddresses(IReadOnlyList<string> Urls)
{
    /// <summary>The first address that another machine could reach. Kestrel takes any name but <c>localhost</c> for all interfaces.</summary>
    public string? Exposed => Urls.FirstOrDefault(url => Parse(url) is { IsUnixPipe: false } address && !IsLoopback(address.Host));

    public static ListenAddresses From(IConfiguration configuration)
    {
        var endpoints = configuration.GetSection("Kestrel:Endpoints").GetChildren().Select(endpoint => endpoint["Url"]).OfType<string>();
        var ports = Split(configuration["http_ports"]).Concat(Split(configuration["https_ports"])).Select(port => $"http://*:{port}");
        return new ListenAddresses([.. endpoints, .. Split(configuration["urls"]) is [_, ..] urls ? urls : ports]);

        static string[] Split(string? list) => list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
    }

    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase) || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static BindingAddress Parse(string url)
    {
        try
        {
            if (BindingAddress.Parse(url) is { Scheme: "http" or "https", PathBase: "", Port: >= 0 and <= IPEndPoint.MaxPort } address)
                return address;
        }
        catch (FormatException)
        {
            // Reported below, with the addresses that parse but cannot be listened on.
        }
        throw new InvalidInputException("--urls", $"\"{url}\" is not an address to listen on, such as {GatewayService.DefaultUrl}.");
    }
}
