using System.Security.Cryptography;
using System.Text;

namespace SupplyChain.Files.Exports;

/// <summary>Stores' policies as Odoo's reordering rules (the model <c>stock.warehouse.orderpoint</c>), with each store an Odoo warehouse.</summary>
public static class OdooRules
{
    /// <summary>
    /// The one version that rounds an order down to whole packs. From the next on, a pack is a unit of measure.
    /// </summary>
    private const int RoundsDown = 18;

    /// <param name="version">Odoo's major version; null for 17 or earlier.</param>
    /// <param name="warehouse">Odoo's name for the central warehouse.</param>
    public static ExportSheet Of(IReadOnlyList<ProductPolicy> products, int? version = null, string warehouse = "warehouse")
    {
        var rules = products.SelectMany(StoreRule.Of).ToList();
        List<(string Field, Func<StoreRule, SheetCell> Value)> columns =
        [
            ("id", rule => ExternalId(rule)),
            ("product_id", rule => rule.Product),
            ("warehouse_id", rule => rule.Levels.Id),
            ("product_min_qty", rule => rule.Levels.ReorderPoint + 1),
            ("product_max_qty", rule => Maximum(rule, version)),
        ];
        var hasPacks = rules.Any(rule => rule.Terms.CasePack > 1);
        if (hasPacks && version > RoundsDown)
            columns.Add(("replenishment_uom_id", rule => rule.Terms.CasePack > 1 ? $"Pack of {rule.Terms.CasePack}" : null));
        else if (hasPacks)
            columns.Add(("qty_multiple", rule => rule.Terms.CasePack));
        var hasRoutes = rules.Any(rule => !rule.Buys);
        if (hasRoutes)
            columns.Add(("route_id", rule => rule.Buys ? null : Route(rule.Levels.Id, warehouse)));

        List<string> notes =
        [
            .. StoreRule.Notes(products),
            "Odoo reorders strictly below its minimum, so each minimum is the reorder point plus 1.",
        ];
        if (hasRoutes)
        {
            notes.Add(
                $"Each rule names the route \"{Route("STORE", warehouse)}\", without which it would buy from the vendor. "
                + "Odoo makes that route when a store is set to resupply from the warehouse. If the warehouse has another "
                + "name there, export with --warehouse.");
        }
        if (hasPacks)
            notes.Add(PackNote(version));
        if (rules.Any(rule => rule.Terms.MinimumOrder > rule.Levels.OrderUpTo - rule.Levels.ReorderPoint))
            notes.Add("Odoo's rules have no minimum order, so some of its transfers will be smaller than the plan's.");

        var rows = rules.Select(rule => columns.Select(column => column.Value(rule)).ToArray());
        List<string> fields = [.. columns.Select(column => column.Field)];
        return new ExportSheet("Reordering rules", fields, rows, notes) { IsForImport = true };
    }

    /// <summary>
    /// Rounding down from one pack less a unit above the level is rounding up from the level. With a maximum of 0, Odoo
    /// 18 rounds up.
    /// </summary>
    private static int Maximum(StoreRule rule, int? version) =>
        version == RoundsDown && rule.Levels.OrderUpTo + rule.Terms.CasePack - 1 is not 0 and var raised
            ? raised
            : rule.Levels.OrderUpTo;

    private static string Route(string store, string warehouse) => $"{store}: Supply Product from {warehouse}";

    private static string PackNote(int? version) => version switch
    {
        RoundsDown => "Odoo 18 rounds an order down to whole packs, so each maximum is the order-up-to level plus a pack "
            + "less 1. That gives the plan's quantities.",
        > RoundsDown => "Case packs are units of measure named like \"Pack of 12\". Create each, and add it to its "
            + "products' packagings, before the import.",
        _ => "Case packs are in qty_multiple, for Odoo 17 and earlier. Odoo 18 would round down and may order nothing, "
            + "and Odoo 19 has no such field: for those, export with --erp-version.",
    };

    /// <summary>The same for a product and store in every export, so that importing again updates the rule. This must never change.</summary>
    private static string ExternalId(StoreRule rule) =>
        $"supplychain_{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{rule.Product}\0{rule.Levels.Id}")), 0, 10)}";
}
