using System.Text.Json.Serialization;
using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Lists;

/// <summary>Something that a planner should look at.</summary>
/// <param name="Location">A store, or <c>warehouse</c>. Null if it concerns the whole product.</param>
/// <param name="Money">The value of the units at stake, by which alerts are ranked.</param>
/// <param name="Estimated">Whether that rests on the holding cost, because the product has no unit cost.</param>
/// <param name="Period">Of the figure or the delivery in question.</param>
internal sealed record Alert(
    AlertKind Kind,
    string Product,
    string? Location,
    double Money,
    bool Estimated,
    double Units,
    string? Period,
    string Text)
{
    /// <summary>As in a <see cref="Finding"/>, as are the next two.</summary>
    public bool? LeftOut { get; init; }

    public StopCause? Cause { get; init; }

    public bool? PlannedAsEnded { get; init; }

    /// <summary>Set where it is about a supplier. The product is then the one with the most at stake.</summary>
    public string? Supplier { get; init; }

    /// <summary>The limit that holds that supplier's order back, or has changed it.</summary>
    public LimitKind? Limit { get; init; }

    /// <summary>Null for the warehouse too, even beside a store of that name.</summary>
    [JsonIgnore]
    public string? Store { get; private init; }

    /// <param name="units">Those at stake.</param>
    public static Alert Of(
        AlertKind kind, IndexedProduct product, string? store, double units, string text, string? period = null)
    {
        var unitValue = (store is null ? null : product.Stock?.LineOf(store)?.ValueOf(1)) ?? product.EstimatedUnitValue;
        var (money, location) = (Math.Round(units * unitValue, 2), store is null ? null : string.Intern(store));
        return new Alert(kind, product.Id, location, money, !product.HasUnitCost, Math.Round(units, 1), period, text)
        {
            Store = location,
        };
    }

    /// <summary>For a fault that puts the whole product's orders in doubt: a week of its demand is at stake.</summary>
    public static Alert OfWhole(AlertKind kind, IndexedProduct product, string text) =>
        Of(kind, product, store: null, product.WeeklyDemand ?? 0, text);

    public Alert AtWarehouse() => this with { Location = "warehouse" };
}

internal enum AlertKind
{
    RunningOut,
    ExcessStock,
    OverdueOrder,
    StaleStock,
    MissingStock,
    OrdersWithheld,
    StoppedSelling,
    SilentStore,
    NewStore,
    OddFigure,
    StrayPeriod,
    PeriodInDoubt,
    LevelChange,
    MissedTarget,
    Stalled,
    Failed,
    SupplierWaits,
    SupplierLimits,
    SupplierTermsUnused,
}
