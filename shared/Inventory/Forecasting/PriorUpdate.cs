using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Moves a stated demand to where sales have lastingly gone.</summary>
internal static class PriorUpdate
{
    /// <summary>The level that stands in for a stated demand of nothing, which no ratio could move.</summary>
    private const double LeastMean = 0.05;

    public static Network Apply(Network prior, ProductSales since)
    {
        var sales = since.Stores.ToLookup(store => store.Id);
        double[][] demand = [.. prior.Stores.Select(store =>
            sales[store.Id].FirstOrDefault() is { } own ? DemandEvidence.Reported(own, store.Demand.Table.Mean) : [])];
        var stated = prior.Stores.Select(store => Stated(store.Demand)).ToArray();
        var tests = prior.Stores.Count + 1;
        var changes = demand.Select(
            (store, i) => ChangeDetector.Change(
                [.. store.Where(units => units >= 0).Select(units => stated[i] with { Units = units })], tests)).ToArray();

        // A change too small to show in any one store can still show in their total.
        int[] unchanged = [.. Enumerable.Range(0, changes.Length).Where(store => changes[store] is null)];
        var totals = Enumerable.Range(0, demand.Max(store => store.Length))
            .Select(period => unchanged.Where(store => period < demand[store].Length && demand[store][period] >= 0).Select(store => stated[store] with { Units = demand[store][period] }).ToList())
            .Where(reports => reports.Count > 0)
            .Select(reports => Total(reports, prior.Correlation));
        var common = unchanged.Length > 1 && ChangeDetector.Change([.. totals], tests) is { } change
            ? change with { Dispersion = 1 }
            : (LevelChange?)null;

        if (common is null && unchanged.Length == changes.Length)
            return prior;
        return prior.WithStores(prior.Stores.Select((store, i) =>
            (changes[i] ?? (store.Demand.Mean > 0 ? common : null)) is { } moved
                ? store with { Demand = DemandShape.For(moved.Ratio * stated[i].Mean, moved.Dispersion * moved.Ratio * stated[i].Variance) }
                : store));
    }

    private static Report Stated(DemandDistribution demand) =>
        new(0, Math.Max(LeastMean, demand.Table.Mean), Math.Max(LeastMean, demand.Table.Sd * demand.Table.Sd));

    private static Report Total(List<Report> reports, double correlation) => new(
        reports.Sum(report => report.Units),
        reports.Sum(report => report.Mean),
        StoreCorrelation.TotalVariance(reports.Select(report => Math.Sqrt(report.Variance)), correlation));
}
