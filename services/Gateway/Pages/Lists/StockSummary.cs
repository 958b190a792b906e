using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Suppliers;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>The stock and the costs of all products that have not been ended.</summary>
/// <param name="Counted">How many have stock figures. The stock and its cover are theirs.</param>
/// <param name="Unvalued">How many have a policy but no unit cost, and so are in no value.</param>
/// <param name="Value">Null if no counted product has a unit cost.</param>
/// <param name="Cost">A week, without purchases. Null until there is a policy, as are the two that follow.</param>
/// <param name="MissedTargets">How many products miss a fill-rate target.</param>
internal sealed record StockSummary(
    int Products,
    int Counted,
    int Unvalued,
    double Units,
    double? Value,
    double? WeeksOfCover,
    IReadOnlyList<StockSummary.Week> Projected,
    double? Cost,
    double? TextbookCost,
    double? Saving,
    int MissedTargets)
{
    public static async Task<StockSummary> GetAsync(
        ProductIndex index, SupplierBook suppliers, CancellationToken cancellation)
    {
        var products = await index.ReadAsync(cancellation);
        var counted = products.Live.Where(product => product.Stock is not null).ToList();
        var units = counted.Sum(product => product.Stock!.Units);
        var weeklyDemand = counted.Sum(product => product.Stock!.Demand * product.PeriodsPerWeek);
        var costs = CostTotals.Of(products, await suppliers.AllAsync(cancellation));
        return new StockSummary(
            products.Live.Count,
            counted.Count,
            products.Live.Count(product => product is { Row.Policy: not null, HasUnitCost: false }),
            units,
            counted.Select(product => product.Stock!.Value).SumOfKnown(),
            Cover.InWeeks(units, weeklyDemand),
            counted.Count == 0 ? [] : Project(counted, weeklyDemand),
            costs?.Cost,
            costs?.TextbookCost,
            costs?.Saving,
            costs?.MissedTargets ?? 0);
    }

    private static List<Week> Project(List<IndexedProduct> counted, double weeklyDemand)
    {
        var (units, values) = (new double[IndexedStock.WeeksProjected], new double?[IndexedStock.WeeksProjected]);
        foreach (var product in counted)
        {
            // The projection does not say where the units are, so they are taken to be spread as they are today.
            var stock = product.Stock!;
            var unitValue = stock.Value is null || stock.Units > 0 ? stock.Value / stock.Units : product.EstimatedUnitValue;
            for (var week = 0; week < units.Length; week++)
            {
                units[week] += stock.Projected[week];
                values[week] = values[week].Plus(stock.Projected[week] * unitValue);
            }
        }
        return [.. units.Select((left, week) => new Week(week + 1, left, values[week], Cover.InWeeks(left, weeklyDemand)))];
    }

    /// <summary>The stock that is expected so many weeks from the start of today's period.</summary>
    internal sealed record Week(int Weeks, double Units, double? Value, double? WeeksOfCover);
}
