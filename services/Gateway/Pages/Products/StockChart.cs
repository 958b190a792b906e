using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>Closing stock in one simulated run of the policy in force.</summary>
/// <param name="Stores">Of one store or of all together, less backorders.</param>
internal sealed record StockChart(IReadOnlyList<int> Warehouse, IReadOnlyList<int> Stores)
{
    private const int Periods = 52;

    public static async Task<StockChart> GetAsync(string id, string? store, ProductQueries queries, CancellationToken cancellation)
    {
        var decision = await queries.RequirePolicyAsync(id, cancellation);
        var network = decision.Forecast.Network;
        var shown = network.Stores.Index().Where(each => store is null || each.Item.Id == store).Select(each => each.Index).ToList();
        if (shown.Count == 0)
            throw new InvalidInputException("", $"The plan has no store \"{store}\".");

        var path = Simulator.SamplePath(network, decision.Result.Policy, Periods);
        return new StockChart([.. path.Select(period => period.WarehouseOnHand)], [.. path.Select(period => shown.Sum(index => period.StoreLevels[index]))]);
    }
}
