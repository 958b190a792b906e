using System.Security.Cryptography;
using System.Text;

namespace SupplyChain.Files.Exports;

/// <summary>Stores' policies as Odoo's reordering rules (the model <c>stock.warehouse.orderpoint</c>), with each store an Odoo warehouse.</summary>
public static class OdooRules
{
    public static ExportSheet Of(IReadOnlyList<ProductPolicy> products)
    {
        var rules = products.SelectMany(StoreRule.Of).ToList();
        var notes = StoreRule.Notes(products).Append("Odoo reorders strictly below its minimum, so each minimum is the reorder point plus 1.").ToList();
        // Odoo 19 has no such field, so a plan without packs does without the column.
        var hasPacks = rules.Any(rule => rule.Terms.CasePack > 1);
        if (hasPacks)
            notes.Add("Case packs are in qty_multiple. Odoo 17 rounds up to it, as the plan does; Odoo 18 rounds down; in Odoo 19, leave the column out and set a packaging.");
        if (rules.Any(rule => rule.Terms.MinimumOrder > rule.Levels.OrderUpTo - rule.Levels.ReorderPoint))
            notes.Add("Odoo's rules have no minimum order, so some of its transfers will be smaller than the plan's.");

        string[] header = ["id", "product_id", "warehouse_id", "product_min_qty", "product_max_qty", "qty_multiple"];
        var columns = hasPacks ? header.Length : header.Length - 1;
        return new ExportSheet("Reordering rules", header[..columns], rules.Select(rule => Row(rule)[..columns]), notes);
    }

    private static SheetCell[] Row(StoreRule rule) =>
        [ExternalId(rule), rule.Product, rule.Levels.Id, rule.Levels.ReorderPoint + 1, rule.Levels.OrderUpTo, rule.Terms.CasePack];

    /// <summary>The same for a product and store in every export, so that importing again updates the rule. This must never change.</summary>
    private static string ExternalId(StoreRule rule) =>
        $"supplychain_{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{rule.Product}\0{rule.Levels.Id}")), 0, 10)}";
}
