using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Benchmarks;

/// <summary>
/// VN2's products, dealt in turn to ten suppliers. Every row pays a supplier's order cost once in a period with an order.
/// </summary>
internal sealed class SupplierBacktestBenchmark : IBenchmark
{
    private const int Suppliers = 10;

    /// <summary>A line's own order cost is a small part of what the settings charge for an order of one product.</summary>
    private const double LineCost = 2, OrderCost = 100;

    public string Name => "supplier-backtest";

    public Task<string> RunAsync()
    {
        var (history, termsFor) = BacktestCase.Vn2.Read();
        var supplierOf = history.Products.Index().ToDictionary(
            product => product.Item.Id, product => new Supplier($"{product.Index % Suppliers}") { OrderCost = OrderCost });
        var together = Replay(null);
        var productsEach = (double)history.Products.Count / Suppliers;
        (string Label, MethodOutcome Outcome)[] rows =
        [
            ("Together: today's orders", together.Optimized),
            ("Together: the levels alone", together.Levels),
            ("Each alone, as if it paid all of the supplier's cost", Replay(LineCost + OrderCost).Optimized),
            ("Each alone, with an equal share of it", Replay(LineCost + OrderCost / productsEach).Optimized),
            ("Each alone, with none of it", Replay(LineCost).Optimized),
        ];
        return Task.FromResult(Markdown.Table(
            ["Method", "Cost", "Of which ordering", "Fill rate", "Closing stock", "Together saves"],
            [.. rows.Select(row => Row(row.Label, row.Outcome, together.Optimized))]));

        MethodOutcomes Replay(double? aloneAt) => Backtester.Run(
            history,
            product => WithOrderCost(termsFor(product), LineCost),
            new BacktestOptions(BacktestCase.Vn2.Holdout)
            {
                SupplierOf = product => supplierOf[product],
                PlannedAlone = aloneAt is { } cost ? terms => WithOrderCost(terms, cost) : null,
            }).Methods;
    }

    private static ProductTerms WithOrderCost(ProductTerms terms, double cost) =>
        new(terms.Warehouse with { OrderCost = cost }, terms.Stores, terms.CostBasis, terms.LostSales);

    private static string[] Row(string label, MethodOutcome outcome, MethodOutcome together) =>
    [
        label,
        $"{outcome.CostWithoutPurchases:N0}",
        $"{outcome.CostSplit.Ordering:N0}",
        $"{outcome.FillRate:0.0%}",
        $"{outcome.ClosingStock:N0}",
        ReferenceEquals(outcome, together)
            ? ""
            : $"**{1 - together.CostWithoutPurchases / outcome.CostWithoutPurchases:0.0%}**",
    ];
}
