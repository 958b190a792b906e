namespace SupplyChain.EndToEnd.Browser;

/// <summary>The files of three products in three stores, as a planner would export them.</summary>
internal static class SmallChain
{
    public const int HistoryWeeks = 26;

    public const string Costs = "Item,Supplier,Unit cost\ncoffee,Roaster,8\nmug,Potter,5\ntea,Roaster,4\n";

    private static readonly string[] Products = ["coffee", "mug", "tea"], Stores = ["North", "South", "West"];

    /// <param name="week">From 0.</param>
    public static string Monday(int week) => $"{new DateOnly(2024, 1, 1).AddDays(7 * week):yyyy-MM-dd}";

    /// <summary>Each store sells 8 to 12 units of each product a week.</summary>
    public static string Sales(int firstWeek, int weeks) => "Item,Shop,Date,Quantity\n" + string.Concat(
        from product in Products
        from store in Stores.Index()
        from week in Enumerable.Range(firstWeek, weeks)
        select $"{product},{store.Item},{Monday(week)},{8 + (3 * week + store.Index) % 5}\n");

    /// <summary>The same in every store, under a heading for the location that no reader knows.</summary>
    public static string Stock(int inStores, int inWarehouse, int onOrder = 0) => "Item,Hut,On hand,On order\n"
        + string.Concat(
            from product in Products
            from row in Stores.Select(store => $"{store},{inStores},0").Prepend($"warehouse,{inWarehouse},{onOrder}")
            select $"{product},{row}\n");
}
