using System.Text.Json.Nodes;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>A product, its policy in force and today's orders.</summary>
/// <param name="Period">What costs and lead times are counted in, such as <c>week</c>.</param>
/// <param name="Overrides">As they are now. The policy follows them once it has been planned again.</param>
/// <param name="HasHandPolicy">Whether a whole policy was set by hand, even if for other stores than today's.</param>
/// <param name="Plan">Null until there is a policy.</param>
/// <param name="Orders">Null if it has never had stock figures.</param>
internal sealed record ProductView(
    ProductRow? Summary,
    string Period,
    bool Ended,
    IReadOnlyList<Finding> Findings,
    IReadOnlyList<LevelOverride> Overrides,
    bool HasHandPolicy,
    PlanView? Plan,
    OrdersView? Orders)
{
    public static async Task<ProductView> GetAsync(
        string id, ProductQueries queries, Documents<CurrentOrders> orders, CancellationToken cancellation)
    {
        var definition = await queries.RequireDefinitionAsync(id, cancellation);
        var row = await queries.RowAsync(id, cancellation);
        var entry = await queries.EntryAsync(id, cancellation);
        var current = await orders.GetAsync(Subject.Product(id).KeyOf(), cancellation);
        return new ProductView(
            row,
            PeriodName(entry?.PeriodsPerYear ?? definition.Assortment?.PeriodsPerYear),
            definition.Life == ProductLife.Ended,
            entry?.Findings ?? [],
            definition.Choices.Overrides,
            definition.Choices.Policy is not null,
            await queries.PolicyAsync(id, cancellation) is { } decision ? PlanView.Of(decision) : null,
            current is null ? null : OrdersView.Of(current));
    }

    private static string PeriodName(int? periodsPerYear) => periodsPerYear switch
    {
        12 => "month",
        52 => "week",
        >= 364 and <= 366 => "day",
        _ => "period",
    };
}

/// <summary>The policy in force, all from one round so that the figures agree.</summary>
/// <param name="Demand">Each store's mean a period, in the network's order.</param>
/// <param name="Purchases">The part of the cost that is unit costs; likewise of the textbook's.</param>
internal sealed record PlanView(
    long Round,
    Network Network,
    IEnumerable<double> Demand,
    IReadOnlyList<string> Notes,
    JsonObject Result,
    double Purchases,
    double TextbookPurchases,
    IReadOnlyList<MissedTarget> MissedTargets,
    bool SetByHand)
{
    public static PlanView Of(PolicyDecided decision)
    {
        var (network, result) = (decision.Forecast.Network, decision.Result);
        return new PlanView(
            decision.Round.Number,
            network.WithOwnTerms(),
            network.Stores.Select(store => store.Demand.Mean),
            decision.Forecast.Notes,
            decision.ToResultJson(),
            result.Purchases,
            result.TextbookPurchases,
            result.MissedTargets(network),
            decision.Forecast.Choices.SetByHandFor(network) is not null);
    }
}
