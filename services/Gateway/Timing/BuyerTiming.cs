using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;

namespace SupplyChain.Gateway.Timing;

/// <summary>
/// The layers that some of a product's buying locations share, by which their orders are dated to the day. They are kept
/// as text, so that the index of products holds each only once.
/// </summary>
/// <param name="Stores">Null for all that no other lists.</param>
internal sealed record BuyerTiming(string Layers, IReadOnlyList<string>? Stores)
{
    /// <summary>With the one for all others last.</summary>
    public static List<BuyerTiming> Of(ProductDefinition product, bool hasWarehouse) =>
    [
        .. product.Timing.Where(timing => product.SupplierProblem is null && timing.Store is null == hasWarehouse)
            .GroupBy(timing => JsonSerializer.Serialize(timing.Anywhere(), PlatformJson.Options), timing => timing.Store!)
            .OrderByDescending(same => same.Count())
            .Select((same, rank) => new BuyerTiming(same.Key, rank == 0 ? null : [.. same]))
            .Reverse(),
    ];

    public static LocationTiming Read(string layers) =>
        JsonSerializer.Deserialize<LocationTiming>(layers, PlatformJson.Options)!;

    public bool IsFor(string location) => Stores?.Contains(location) != false;
}
