namespace SupplyChain.Files.Exports;

/// <summary>Stores' policies as ERPNext's reorder levels, for a data import that updates Items, with each store an ERPNext warehouse.</summary>
public static class ErpNextRules
{
    public static ExportSheet Of(IReadOnlyList<ProductPolicy> products) => new(
        "Item",
        [
            "item_code", "reorder_levels.warehouse", "reorder_levels.warehouse_reorder_level", "reorder_levels.warehouse_reorder_qty",
            "reorder_levels.material_request_type",
        ],
        products.SelectMany(product => StoreRule.Of(product).Select(Row)),
        [
            .. StoreRule.Notes(products),
            "ERPNext asks for a fixed quantity, not up to a level. The quantity is the order-up-to level less the reorder point, "
            + "so a store that has fallen below its reorder point gets less than the plan would send, and the plan's cost does not hold.",
            "The import replaces all of an item's reorder rows, including any for the warehouse.",
        ]);

    // The importer takes a row with an empty item for one more child row of the item above.
    private static SheetCell[] Row(StoreRule rule, int index) =>
    [
        index == 0 ? rule.Product : null, rule.Levels.Id, rule.Levels.ReorderPoint,
        rule.Terms.OrderFor(rule.Levels.OrderUpTo - rule.Levels.ReorderPoint), "Transfer",
    ];
}
