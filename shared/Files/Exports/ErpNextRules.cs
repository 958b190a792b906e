namespace SupplyChain.Files.Exports;

/// <summary>Stores' policies as ERPNext's reorder levels, for a data import that updates Items, with each store an ERPNext warehouse.</summary>
public static class ErpNextRules
{
    /// <summary>The first version that reorders at the level, and not only below it.</summary>
    private const int ReordersAtLevel = 15;

    /// <param name="version">ERPNext's major version; null for 15 or later.</param>
    public static ExportSheet Of(IReadOnlyList<ProductPolicy> products, int? version = null) => new(
        "Item",
        [
            "item_code", "reorder_levels.warehouse", "reorder_levels.warehouse_reorder_level", "reorder_levels.warehouse_reorder_qty",
            "reorder_levels.material_request_type",
        ],
        products.SelectMany(
            product => StoreRule.Of(product).Select((rule, index) => Row(rule, index, version < ReordersAtLevel))),
        [
            .. StoreRule.Notes(products),
            "ERPNext asks for a fixed quantity, not up to a level. The quantity is the order-up-to level less the reorder point, "
            + "so a store that has fallen below its reorder point gets less than the plan would send, and the plan's cost does not hold.",
            "The import replaces all of an item's reorder rows, including any for the warehouse.",
            version < ReordersAtLevel
                ? $"ERPNext {version} reorders strictly below its level, so each level is the reorder point plus 1."
                : "These levels are for ERPNext 15 and later. For an earlier one, export with --erp-version.",
        ])
    { IsForImport = true };

    // The importer takes a row with an empty item for one more child row of the item above.
    private static SheetCell[] Row(StoreRule rule, int index, bool reordersBelow) =>
    [
        index == 0 ? rule.Product : null, rule.Levels.Id, rule.Levels.ReorderPoint + (reordersBelow ? 1 : 0),
        rule.Terms.OrderFor(rule.Levels.OrderUpTo - rule.Levels.ReorderPoint), rule.Buys ? "Purchase" : "Transfer",
    ];
}
