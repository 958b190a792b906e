namespace SupplyChain.Cli.Serve;

/// <param name="WeeklySales">The mean in a store of ordinary size.</param>
internal sealed record DemoProduct(
    string Id, string Group, string Supplier, int LeadTime, double UnitCost, int CasePack, double WeeklySales);

/// <summary>The products and stores of the demo's chain of coffee and tea shops. All are invented.</summary>
internal static class DemoRange
{
    public const string Warehouse = "warehouse";

    /// <summary>In weeks, from the warehouse to any store.</summary>
    public const int StoreLeadTime = 1;

    private const string Roaster = "Hillside Roasters", Importer = "Leaf Importers", Wholesaler = "Brewware Supply";

    public static IReadOnlyList<(string Id, double Size)> Stores { get; } =
        [
            ("Airport", 1.3), ("Harbour", 0.9), ("High Street", 1.6), ("Old Town", 0.8), ("Station", 1.1),
            ("University", 0.5),
        ];

    public static IReadOnlyList<DemoProduct> Products { get; } =
    [
        new("coffee-beans", "Coffee", Roaster, 2, 7.5, 12, 22),
        new("espresso-blend", "Coffee", Roaster, 2, 8.2, 12, 16),
        new("decaf-beans", "Coffee", Roaster, 2, 8.9, 12, 6),
        new("filter-roast", "Coffee", Roaster, 2, 6.8, 12, 12),
        new("single-origin", "Coffee", Roaster, 2, 12.4, 6, 5),
        new("coffee-capsules", "Coffee", Roaster, 2, 3.1, 24, 18),
        new("cocoa-powder", "Pantry", Roaster, 2, 4.2, 12, 7),
        new("vanilla-syrup", "Pantry", Roaster, 2, 3.6, 6, 4),
        new("green-tea", "Tea", Importer, 3, 3.9, 20, 11),
        new("earl-grey", "Tea", Importer, 3, 3.4, 20, 13),
        new("breakfast-tea", "Tea", Importer, 3, 2.8, 20, 15),
        new("peppermint-tea", "Tea", Importer, 3, 2.5, 20, 8),
        new("chai-blend", "Tea", Importer, 3, 4.6, 10, 6),
        new("matcha", "Tea", Importer, 3, 14.0, 6, 3),
        new("wildflower-honey", "Pantry", Importer, 3, 5.1, 12, 5),
        new("oat-biscuits", "Pantry", Importer, 3, 1.4, 24, 14),
        new("paper-filters", "Equipment", Wholesaler, 1, 1.9, 50, 9),
        new("hand-grinder", "Equipment", Wholesaler, 1, 28.0, 4, 1.2),
        new("french-press", "Equipment", Wholesaler, 1, 16.5, 6, 1.8),
        new("pour-over-kettle", "Equipment", Wholesaler, 1, 34.0, 4, 0.8),
        new("tea-strainer", "Equipment", Wholesaler, 1, 2.7, 10, 3),
        new("travel-mug", "Cups", Wholesaler, 1, 9.3, 12, 4),
        new("stoneware-mug", "Cups", Wholesaler, 1, 5.4, 12, 5),
        new("glass-teapot", "Cups", Wholesaler, 1, 13.0, 4, 1.5),
    ];
}
