using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>Today's orders by supplier or by store, with one page of their lines.</summary>
/// <param name="Products">How many have not been ended.</param>
/// <param name="Counted">How many have a proposal.</param>
/// <param name="Withheld">How many have had stock figures, but have no proposal.</param>
/// <param name="StockAsOf">The oldest count, as <paramref name="StockAge"/> is the largest age.</param>
/// <param name="Today">The period that most proposals are for.</param>
/// <param name="Total">How many lines the chosen group has.</param>
internal sealed record OrderOverview(
    int Planning,
    int Products,
    int Counted,
    int Withheld,
    DateTimeOffset? StockAsOf,
    int StockAge,
    string? Today,
    IReadOnlyList<OrderOverview.Group> Groups,
    int Total,
    IReadOnlyList<OrderOverview.Row> Lines)
{
    public static async Task<OrderOverview> GetAsync(
        ProductIndex index,
        string? group,
        string by = "supplier",
        bool heldBack = false,
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default)
    {
        var grouping = QueryChoice.Read<OrderGrouping>(by, "by");
        var products = await index.ReadAsync(cancellation);
        var stocks = products.Live.Select(product => product.Stock).OfType<IndexedStock>().ToList();
        var periods = stocks.Select(stock => stock.Today).OfType<string>().CountBy(period => period);
        var groups = OrderLines.Grouped(products, grouping, heldBack);
        var lines = groups.In(group);
        return new OrderOverview(
            products.Count(ProductStatus.Planning),
            products.Live.Count,
            stocks.Count,
            products.Live.Count(product => product.IsWithheld),
            stocks.Min(stock => (DateTimeOffset?)stock.AsOf),
            stocks.Max(stock => (int?)stock.Age) ?? 0,
            periods.OrderByDescending(period => period.Value).FirstOrDefault().Key,
            groups.ConvertAll(Sum),
            lines.Count,
            [.. lines.Page(offset, limit).Select(line => RowOf(line.Product, line.Line))]);
    }

    private static Group Sum(IGrouping<string?, GroupedLine> lines) => new(
        lines.Key,
        lines.Count(each => each.Line.IsListed),
        lines.Sum(each => (long)each.Line.Units),
        lines.Select(each => each.Line.ValueOf(each.Line.Units)).SumOfKnown(),
        lines.Count(each => each.Line.Accepted is not null),
        lines.Count(each => each.Line.IsHeldBack));

    private static Row RowOf(IndexedProduct product, IndexedLine line) => new(
        product.Id,
        product.Stock!.Round,
        product.Row.Supplier,
        line.Location,
        line.Buys,
        line.Quantity,
        line.Accepted,
        line.ValueOf(line.Units),
        line.UnitValue,
        line.CasePack,
        line.MinimumOrder,
        line.Reason.OnHand,
        line.Reason.OnOrder,
        line.Reason.Demand,
        line.Reason.Periods,
        line.Reason.ChanceOfRunningOut,
        line.Reason.ChanceWithoutOrder,
        line.Due,
        line.Limit);

    /// <param name="Units">As accepted, or else as proposed.</param>
    /// <param name="Value">Of the lines that have a unit cost. Null if none has.</param>
    /// <param name="Accepted">How many of its lines have been decided.</param>
    /// <param name="HeldBack">How many more it has that a limit holds back, if those were asked for.</param>
    internal sealed record Group(string? Name, int Lines, long Units, double? Value, int Accepted, int HeldBack);

    /// <summary>
    /// From <paramref name="OnHand"/> on, it is the order's reason: the warehouse's is for all locations.
    /// </summary>
    internal sealed record Row(
        string Product,
        long Proposal,
        string? Supplier,
        string Location,
        bool Buys,
        int Quantity,
        int? Accepted,
        double? Value,
        double UnitValue,
        int CasePack,
        int MinimumOrder,
        int OnHand,
        int OnOrder,
        double Demand,
        int Periods,
        double ChanceOfRunningOut,
        double ChanceWithoutOrder,
        string? Due,
        OrderLimit? Limit);
}
