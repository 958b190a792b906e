namespace SupplyChain.EndToEnd.Harness;

/// <summary><c>supplychain serve</c>.</summary>
public sealed class EmbeddedPlatform : Platform
{
    /// <param name="settings">Environment variables.</param>
    public EmbeddedPlatform(bool demo = false, string? apiKey = null, params IEnumerable<(string Name, string Value)> settings)
        : base(apiKey)
    {
        var serve = Command.Supplychain(["serve", "--urls", Url.OriginalString, "--data", DataFolder, .. demo ? ["--demo"] : Array.Empty<string>()]);
        Servers.Add(new Server("supplychain serve", serve.With([("SupplyChain__ApiKey", apiKey ?? ""), .. settings]), Url));
    }

    public Server Server => Servers[0];
}
