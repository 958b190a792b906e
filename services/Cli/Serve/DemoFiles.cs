using System.Text.Json;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace SupplyChain.Cli.Serve;

/// <summary>The files that the demo's planner starts with.</summary>
internal static class DemoFiles
{
    public const string SalesName = "generated-sales.csv";

    /// <summary>What it costs to keep a customer waiting for a week, as a share of the unit cost.</summary>
    private const double ShortageShare = 0.4;

    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private static readonly string Settings = $$"""
        {
          "warehouse": { "leadTime": 2, "orderCost": 4, "unitCost": 5, "holdingRate": 0.2 },
          "stores": { "leadTime": {{DemoRange.StoreLeadTime}}, "orderCost": 1, "holdingRate": 0.6, "backorderCost": 2 },
          "suppliers": [{{string.Join(", ", DemoRange.Suppliers.Select(TermsOf))}}]
        }
        """;

    public static MultipartFormDataContent FirstUpload(DemoChain chain) => new()
    {
        { Sales(chain), "sales", SalesName },
        { Promotions(), "drivers", "generated-promotions.csv" },
        { Costs(), "terms", "generated-costs.csv" },
        { Receipts(), "receipts", "generated-deliveries.csv" },
        { Stock(chain), "stock", "generated-stock.csv" },
        { new StringContent(Settings), "settings" },
        { new StringContent($"{chain.CountedAt:O}"), "asOf" },
        { new StringContent("add"), "mode" },
    };

    private static string TermsOf(DemoSupplier supplier) =>
        JsonSerializer.Serialize(new { supplier.Id, supplier.LeadTime, supplier.OrderCost, supplier.MinimumValue }, Json);

    private static StringContent Sales(DemoChain chain) => Table(
        "Product,Store,Week,Units",
        chain.History().Select(sale => $"{sale.Product},{sale.Store},{DemoChain.NameOf(sale.Week)},{sale.Units}"));

    private static StringContent Promotions() => Table(
        "Product,Week,Price,leaflet",
        from week in Enumerable.Range(0, DemoChain.HistoryWeeks + DemoPromotions.WeeksPlanned)
        from offer in DemoPromotions.OffersIn(week)
        select Invariant($"{offer.Product},{DemoChain.NameOf(week)},{offer.Price},{(offer.Leaflet ? "yes" : "no")}"));

    private static StringContent Costs() => Table(
        "Product,Group,Supplier,Supplier case pack,Unit cost,Backorder cost",
        DemoRange.Products.Select(product =>
            $"{product.Id},{product.Group},{product.Supplier.Id},{product.CasePack},"
            + Invariant($"{product.UnitCost},{ShortageShare * product.UnitCost:0.##}")));

    /// <summary>Of the suppliers that are sometimes late, for an order in every third week.</summary>
    private static StringContent Receipts() => Table(
        "Supplier,Ordered on,Received on",
        from supplier in DemoRange.Suppliers
        from week in Enumerable.Range(0, DemoChain.HistoryWeeks - supplier.LeadTime - 1)
        where supplier.LateOnceIn is not null && week % 3 == 0
        let received = week + supplier.LeadTime + supplier.WeeksLate(week)
        select $"{supplier.Id},{DemoChain.NameOf(week)},{DemoChain.NameOf(received)}");

    private static StringContent Stock(DemoChain chain) => Table(
        "Product,Location,On hand,On order,Due",
        from product in DemoRange.Products
        from stock in chain.Count(product.Id)
        let order = stock.Shelf.Coming is [var only] ? $"{only.Units},{DemoChain.NameOf(only.Due)}" : "0,"
        select $"{product.Id},{stock.Location},{stock.Shelf.OnHand},{order}");

    private static StringContent Table(string header, IEnumerable<string> rows) =>
        new(string.Join('\n', rows.Prepend(header)));
}
