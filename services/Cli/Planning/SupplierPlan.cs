using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Cli.Planning;

/// <summary>A supplier whose products are ordered together.</summary>
/// <param name="Certificate">Null if only some of its products were asked for.</param>
internal sealed record SupplierPlan(Supplier Supplier, SupplierRhythm Rhythm, SupplierCertificate? Certificate)
{
    public JsonObject ToJson() => new()
    {
        ["supplier"] = Supplier.Id,
        ["every"] = Rhythm.Interval,
        ["products"] = Certificate?.Products,
        ["orders"] = Certificate?.Orders,
        ["cost"] = Certificate is null ? null : ResultJson.Write(Certificate.Cost),
        ["purchases"] = Certificate?.Purchases,
        ["textbookCost"] = Certificate?.TextbookCost,
        ["saving"] = Certificate?.Saving,
        ["lowerBound"] = Certificate?.LowerBound,
        ["gap"] = Certificate?.Gap,
    };
}

/// <param name="Totals">Of all products, with their suppliers' order costs.</param>
internal sealed record SupplierTotals(IReadOnlyList<SupplierPlan> Suppliers, PlanTotals Totals)
{
    public JsonArray ToJson() => [.. Suppliers.Select(supplier => supplier.ToJson())];
}
