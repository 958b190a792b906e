using System.Text.Json.Nodes;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>A product and its policy in force, all from one round so that the figures agree.</summary>
/// <param name="Period">What costs and lead times are counted in, such as <c>week</c>.</param>
/// <param name="Network">Null until there is a policy, as is <paramref name="Result"/>.</param>
/// <param name="Demand">Each store's mean a period, in the network's order.</param>
internal sealed record ProductView(
    ProductRow? Summary, string Period, Network? Network, IEnumerable<double>? Demand, IReadOnlyList<string> Notes, JsonObject? Result, bool SetByHand)
{
    public static async Task<ProductView> GetAsync(string id, ProductQueries queries, CancellationToken cancellation)
    {
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var (row, decision) = (await queries.RowAsync(id, cancellation), await queries.PolicyAsync(id, cancellation));
        var period = definition.Upload?.PeriodsPerYear switch
        {
            12 => "month",
            52 => "week",
            >= 364 and <= 366 => "day",
            _ => "period",
        };
        var network = decision?.Forecast.Network;
        var setByHand = network is not null && decision?.Forecast.Choices.SetByHandFor(network) is not null;
        var result = decision is null
            ? null
            : (decision with { Result = decision.Result.WithPairs(decision.Forecast.Network) }).ToResultJson();
        return new ProductView(
            row,
            period,
            network,
            network?.Stores.Select(store => store.Demand.Mean),
            decision?.Forecast.Notes ?? [],
            result,
            setByHand);
    }
}
