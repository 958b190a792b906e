namespace SupplyChain.Services.Tests.Harness;

/// <summary>The calls that set suppliers, and read what they do to products.</summary>
internal static class Buying
{
    public static async Task<JsonNode> SetSupplierAsync(this Platform platform, string id, string terms) =>
        (await platform.PutAsync($"/api/suppliers/{Uri.EscapeDataString(id)}", terms)).Succeeded();

    public static async Task BuyFromAsync(this Platform platform, string product, string supplier) =>
        (await platform.PutAsync($"{Platform.PathOf(product)}/supplier", new JsonObject { ["supplier"] = supplier }))
            .Succeeded();

    /// <summary>The terms in force at the warehouse or, without one, in the first store.</summary>
    public static async Task<JsonNode> BuyerAsync(this Platform platform, string product) =>
        (await platform.GetAsync($"{Platform.PathOf(product)}/terms"))["locations"]![0]!;

    public static async Task<string> LeadTimesAsync(this Platform platform, params string[] products) =>
        string.Join(' ', (await Task.WhenAll(products.Select(platform.BuyerAsync))).Select(buyer => $"{buyer["leadTime"]}"));
}
