using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The policy in force, on the latest forecast. Format version 1 stored only the constructor's fields.</summary>
/// <param name="ChangedAt">When this version was published.</param>
/// <param name="CheckedAt">When a round last priced it.</param>
internal sealed record PolicySummary(
    long Version,
    double Cost,
    double TextbookCost,
    double Saving,
    double? Gap,
    double FillRate,
    DateTimeOffset ChangedAt,
    DateTimeOffset CheckedAt)
{
    /// <summary>Units a period, in all stores.</summary>
    public double? Demand { get; init; }

    /// <summary>The part of <see cref="Cost"/>, and of <see cref="TextbookCost"/>, that is unit costs.</summary>
    public double? Purchases { get; init; }

    /// <summary>The stores' mean unit cost, with the warehouse's. 0 where there is none.</summary>
    public double? UnitValue { get; init; }

    /// <summary>What it costs to hold a unit for a period, as a mean of the stores.</summary>
    public double? HoldingCost { get; init; }

    public IReadOnlyList<FillRateShortfall>? MissedTargets { get; init; }

    /// <summary>Null unless this version moved a level far.</summary>
    public LevelChange? LevelChange { get; init; }

    public static PolicySummary Of(PolicyDecided decision, PolicySummary? before)
    {
        var (result, network, time) = (decision.Result, decision.Forecast.Network, decision.Round.EndedAt());
        var same = before?.Version == decision.Version ? before : null;
        var demand = network.Stores.ToDictionary(store => store.Id, store => store.Demand.Mean);
        var heldUpstream = network.CostBasis == CostBasis.Echelon ? network.Warehouse.HoldingCost : 0;
        return new PolicySummary(
            decision.Version,
            result.Cost.Mean,
            result.Textbook.Cost.Mean,
            result.Saving,
            result.Gap,
            result.Report.FillRate,
            same?.ChangedAt ?? time,
            time)
        {
            Demand = demand.Values.Sum(),
            Purchases = result.Purchases,
            UnitValue = network.Warehouse.UnitCost + network.Stores.Average(store => store.Terms.UnitCost),
            HoldingCost = heldUpstream + network.Stores.Average(store => store.Terms.HoldingCost),
            MissedTargets =
            [
                .. result.MissedTargets(network)
                    .Select(miss => new FillRateShortfall(miss.Store, miss.Target, miss.FillRate, demand[miss.Store])),
            ],
            LevelChange = same is null ? LevelChange.LargestIn(decision) : same.LevelChange,
        };
    }
}

/// <summary>A store whose fill rate is below its target.</summary>
/// <param name="Demand">The store's, a period.</param>
internal sealed record FillRateShortfall(string Store, double Target, double FillRate, double Demand);
