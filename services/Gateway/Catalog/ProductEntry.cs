using System.Text.Json.Serialization;
using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The little that is read often about a product: enough to check an update, and its row in the list.</summary>
/// <param name="Revision">Of the definition that this was made from.</param>
/// <param name="Calendar">An upload's calendar, which updates must follow.</param>
/// <param name="UploadedPeriods">How far uploads reach on that calendar.</param>
[StoredIn("gateway.products")]
internal sealed record ProductEntry(
    string Id, long Revision, IReadOnlyList<string> Stores, PeriodCalendar? Calendar, int UploadedPeriods)
{
    /// <summary>The event of the latest definition, until a round has worked it through.</summary>
    public string? Awaiting { get; init; }

    /// <summary>The latest round that has had a result.</summary>
    public long Round { get; init; }

    /// <summary>Null until there is a policy.</summary>
    public PolicySummary? Policy { get; init; }

    /// <summary>That policy's part in its supplier's certificate. Null unless it shares the supplier's orders.</summary>
    public JointFigures? Joint { get; init; }

    /// <summary>Why the latest round failed, if it did.</summary>
    public string? Problem { get; init; }

    /// <summary>A deleted product keeps an entry, which no list or lookup may show.</summary>
    public ProductLife Life { get; init; }

    /// <summary>Whether its latest round found that its last period on sale had passed.</summary>
    public bool IsPastEnd { get; init; }

    [JsonIgnore]
    public bool HasEnded => Life == ProductLife.Ended || IsPastEnd;

    public ProductLabels Labels { get; init; } = new();

    /// <summary>See <see cref="ProductDefinition.SupplierProblem"/>.</summary>
    public string? SupplierProblem { get; init; }

    public IReadOnlyList<BuyerTiming> Buyers { get; init; } = [];

    public bool HasWarehouse { get; init; } = true;

    /// <summary>What its costs and lead times are counted in: 365, 52 or 12. Null where that is not known.</summary>
    public int? PeriodsPerYear { get; init; }

    /// <summary>Those of <see cref="Stores"/> that are not planned any more.</summary>
    public IReadOnlyList<string> EndedStores { get; init; } = [];

    /// <summary>The locations whose levels a planner has set, with <c>warehouse</c> for the warehouse.</summary>
    public IReadOnlyList<string> Overridden { get; init; } = [];

    /// <summary>As of the latest round.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The latest revision that changed which sales count.</summary>
    public long SalesRevision { get; init; }

    /// <summary>A hash of the sales in its latest upload, by which the same file again is known.</summary>
    public string? UploadedSales { get; init; }

    /// <summary>The entry for a new revision of the definition, which has yet to be worked through.</summary>
    public static ProductEntry Of(ProductDefinition definition, Cause cause, ProductEntry? known)
    {
        var (assortment, choices) = (definition.Assortment, definition.Choices);
        var entry = known is null or { Life: ProductLife.Deleted }
            ? new ProductEntry(definition.Id, 0, [], null, 0) { Round = known?.Round ?? 0 }
            : known;
        var byHand = choices.Policy?.Stores.Select(store => store.Id) ?? [];
        var hasWarehouse = (definition.Terms?.Warehouse ?? definition.Network?.Warehouse)?.IsAbsent == false;
        return entry with
        {
            Revision = definition.Revision,
            Stores = definition.StoreIds(),
            Calendar = assortment?.Calendar,
            Awaiting = cause.EventId,
            Life = definition.Life,
            Labels = definition.Labels,
            SupplierProblem = definition.SupplierProblem,
            Buyers = BuyerTiming.Of(definition, hasWarehouse),
            HasWarehouse = hasWarehouse,
            PeriodsPerYear = assortment?.PeriodsPerYear ?? PerYear(choices.Period),
            EndedStores = definition.EndedStores,
            Overridden = [.. byHand.Union(choices.Overrides.Select(given => given.Store ?? LocationCount.Warehouse))],
        };
    }

    /// <summary>The same entry with a round's result, unless a later round has had one.</summary>
    /// <param name="isOver">False if the round's orders are still to come.</param>
    public ProductEntry After(Round round, Func<ProductEntry, ProductEntry> result, bool isOver = true) =>
        round.Number < Round ? this : result(this) with
        {
            Round = round.Number,
            Awaiting = isOver && round.Causes.Any(cause => cause.EventId == Awaiting) ? null : Awaiting,
        };

    private static int? PerYear(PlanningPeriod? period) => period switch
    {
        PlanningPeriod.Day => 365,
        PlanningPeriod.Week => 52,
        PlanningPeriod.Month => 12,
        _ => null,
    };
}
