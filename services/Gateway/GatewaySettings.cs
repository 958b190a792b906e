using SupplyChain.Inventory;

namespace SupplyChain.Gateway;

/// <summary>In the environment, each starts with <c>SupplyChain__</c>.</summary>
internal sealed class GatewaySettings
{
    private const int ShortestKey = 16;

    /// <summary>If set, every route needs it but <c>/health</c> and the pages' own files, which hold no data.</summary>
    public string? ApiKey { get; set; }

    /// <summary>Host names, separated by commas, under which a reverse proxy serves the Gateway. They need a key.</summary>
    public string? ProxyHosts { get; set; }

    /// <summary>For each client address. A client may save up two seconds' worth.</summary>
    public int RequestsPerSecond { get; set; } = 5_000;

    /// <summary>Where the trace dashboard is, if there is one.</summary>
    public Uri? DashboardUrl { get; set; }

    public GatewaySettings Checked() => this switch
    {
        { ApiKey.Length: > 0 and < ShortestKey } => throw new InvalidInputException("SupplyChain__ApiKey", $"must have at least {ShortestKey} characters."),
        { RequestsPerSecond: < 10 or > 1_000_000 } =>
            throw new InvalidInputException("SupplyChain__RequestsPerSecond", $"must be from 10 to 1,000,000, but is {RequestsPerSecond}."),
        { DashboardUrl: not (null or { IsAbsoluteUri: true, Scheme: "http" or "https" }) } =>
            throw new InvalidInputException("SupplyChain__DashboardUrl", "must start with http:// or https://."),
        _ => this,
    };
}
