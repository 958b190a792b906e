using static System.FormattableString;

namespace SupplyChain.Cli.Serve;

/// <summary>The files that the demo's planner starts with.</summary>
internal static class DemoFiles
{
    public const string SalesName = "generated-sales.csv";

    private static readonly string Settings = $$"""
        {
          "warehouse": { "leadTime": 2, "orderCost": 12, "unitCost": 5, "holdingRate": 0.25 },
          "stores": { "leadTime": {{DemoRange.StoreLeadTime}}, "orderCost": 1, "holdingRate": 0.4, "fillRateTarget": 0.97 }
        }
        """;

    public static MultipartFormDataContent FirstUpload(DemoChain chain)
    {
        var sales = chain.History().Select(sale => $"{sale.Product},{sale.Store},{DemoChain.NameOf(sale.Week)},{sale.Units}");
        var costs = DemoRange.Products.Select(product => Invariant(
            $"{product.Id},{product.Group},{product.Supplier},{product.UnitCost},{product.LeadTime},{product.CasePack}"));
        const string CostColumns = "Product,Group,Supplier,Unit cost,Supplier lead time,Supplier case pack";
        return new MultipartFormDataContent
        {
            { Table("Product,Store,Week,Units", sales), "sales", SalesName },
            { Table(CostColumns, costs), "terms", "generated-costs.csv" },
            { new StringContent(Settings), "settings" },
            { new StringContent("add"), "mode" },
        };
    }

    private static StringContent Table(string header, IEnumerable<string> rows) => new(string.Join('\n', rows.Prepend(header)));
}
