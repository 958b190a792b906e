namespace SupplyChain.Cli.Serve;

/// <param name="WeeklySales">The mean in a store of ordinary size.</param>
internal sealed record DemoProduct(
    string Id, string Group, DemoSupplier Supplier, double UnitCost, int CasePack, double WeeklySales);

/// <param name="LeadTime">In weeks, as promised.</param>
/// <param name="LateOnceIn">The orders of one week in this many come a week late. Null if none does.</param>
internal sealed record DemoSupplier(
    string Id, int LeadTime, double? OrderCost = null, double? MinimumValue = null, int? LateOnceIn = null)
{
    public int WeeksLate(int orderedIn) => orderedIn % LateOnceIn == 0 ? 1 : 0;
}

/// <summary>The suppliers, products and stores of the demo's chain of coffee and tea shops. All are invented.</summary>
internal static class DemoRange
{
    public const string Warehouse = "warehouse";

    /// <summary>In weeks, from the warehouse to any store.</summary>
    public const int StoreLeadTime = 1;

    private static readonly DemoSupplier Roaster = new("Hillside Roasters", 2, OrderCost: 30, MinimumValue: 7_500);
    private static readonly DemoSupplier Importer = new("Leaf Importers", 3, OrderCost: 40);
    private static readonly DemoSupplier Wholesaler = new("Brewware Supply", 1, OrderCost: 15, MinimumValue: 2_500);

    /// <summary>It has only one product, because a random lead time takes several times as long to plan.</summary>
    private static readonly DemoSupplier Grower = new("Misty Tea Garden", 3, LateOnceIn: 5);

    public static IReadOnlyList<DemoSupplier> Suppliers { get; } = [Roaster, Importer, Wholesaler, Grower];

    /// <summary>The warehouse starts with enough of its goods that its order waits.</summary>
    public static DemoSupplier JustDelivered => Wholesaler;

    public static IReadOnlyList<(string Id, double Size)> Stores { get; } =
        [
            ("Airport", 1.3), ("Harbour", 0.9), ("High Street", 1.6), ("Old Town", 0.8), ("Station", 1.1),
            ("University", 0.5),
        ];

    public static IReadOnlyList<DemoProduct> Products { get; } =
    [
        new("coffee-beans", "Coffee", Roaster, 7.5, 12, 22),
        new("espresso-blend", "Coffee", Roaster, 8.2, 12, 16),
        new("decaf-beans", "Coffee", Roaster, 8.9, 12, 6),
        new("filter-roast", "Coffee", Roaster, 6.8, 12, 12),
        new("single-origin", "Coffee", Roaster, 12.4, 6, 5),
        new("coffee-capsules", "Coffee", Roaster, 3.1, 24, 18),
        new("cocoa-powder", "Pantry", Roaster, 4.2, 12, 7),
        new("vanilla-syrup", "Pantry", Roaster, 3.6, 6, 4),
        new("green-tea", "Tea", Importer, 3.9, 20, 11),
        new("earl-grey", "Tea", Importer, 3.4, 20, 13),
        new("breakfast-tea", "Tea", Importer, 2.8, 20, 15),
        new("peppermint-tea", "Tea", Importer, 2.5, 20, 8),
        new("chai-blend", "Tea", Importer, 4.6, 10, 6),
        new("matcha", "Tea", Grower, 14.0, 6, 3),
        new("wildflower-honey", "Pantry", Importer, 5.1, 12, 5),
        new("oat-biscuits", "Pantry", Importer, 1.4, 24, 14),
        new("paper-filters", "Equipment", Wholesaler, 1.9, 50, 9),
        new("hand-grinder", "Equipment", Wholesaler, 28.0, 4, 1.2),
        new("french-press", "Equipment", Wholesaler, 16.5, 6, 1.8),
        new("pour-over-kettle", "Equipment", Wholesaler, 34.0, 4, 0.8),
        new("tea-strainer", "Equipment", Wholesaler, 2.7, 10, 3),
        new("travel-mug", "Cups", Wholesaler, 9.3, 12, 4),
        new("stoneware-mug", "Cups", Wholesaler, 5.4, 12, 5),
        new("glass-teapot", "Cups", Wholesaler, 13.0, 4, 1.5),
    ];
}
