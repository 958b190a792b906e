using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Suppliers;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Timing;

/// <summary>A product's terms in force, and where its lead times and order days come from.</summary>
/// <param name="Problem">Why its supplier's lead time and order days are not used, if so.</param>
internal sealed record TermsView(
    string Product, string? Supplier, string? Problem, IReadOnlyList<LocationTermsView> Locations)
{
    public static async Task<TermsView> GetAsync(
        string id, ProductQueries queries, SupplierBook suppliers, CancellationToken cancellation)
    {
        var product = await queries.RequireDefinitionAsync(id, cancellation);
        var supplier = product.SupplierProblem is null
            ? await suppliers.TermsAsync(product.Labels.Supplier, cancellation)
            : null;
        var ofSupplier = supplier.Layers();
        var terms = product.TermsInForce();
        var locations = product.Timings().ConvertAll(
            timing => LocationTermsView.Of(timing, terms.At(timing.Store)!, terms.Buys(timing.Store) ? ofSupplier : []));
        return new TermsView(id, product.Labels.Supplier, product.SupplierProblem, locations);
    }
}

/// <param name="Store">Null for the warehouse.</param>
/// <param name="LeadTime">As quoted, in whole periods. <paramref name="LeadTimePart"/> comes on top.</param>
/// <param name="Given">What has been typed of its lead time and days, with the strongest last.</param>
internal sealed record LocationTermsView(
    string? Store,
    int LeadTime,
    double LeadTimePart,
    IReadOnlyList<double>? LeadTimeProbabilities,
    OrderDays? OrderDays,
    double OrderCost,
    double HoldingCost,
    double? BackorderCost,
    double? FillRateTarget,
    double UnitCost,
    int CasePack,
    int MinimumOrder,
    int? Capacity,
    double? UnitSize,
    IReadOnlyList<GivenTiming> Given)
{
    public static LocationTermsView Of(LocationTiming timing, LocationTerms terms, List<JsonObject> ofSupplier) => new(
        timing.Store,
        terms.LeadTime,
        terms.LeadTimePart,
        terms.LeadTimes?.Probabilities,
        terms.OrderDays,
        terms.OrderCost,
        terms.HoldingCost,
        terms.FillRateTarget is null ? terms.BackorderCost : null,
        terms.FillRateTarget,
        terms.UnitCost,
        terms.CasePack,
        terms.MinimumOrder,
        terms.Capacity,
        terms.UnitSize,
        [
            .. timing.General.Select(layer => new GivenTiming(TimingSource.General, layer)),
            .. ofSupplier.Select(layer => new GivenTiming(TimingSource.Supplier, layer)),
            .. timing.Own.Select(layer => new GivenTiming(TimingSource.Product, layer)),
            .. timing.Edits.Select(layer => new GivenTiming(TimingSource.Planner, layer)),
        ]);
}

/// <param name="Fields">As in a settings file.</param>
internal sealed record GivenTiming(TimingSource Source, JsonObject Fields);

internal enum TimingSource
{
    General,
    Supplier,
    Product,
    Planner,
}
