using SupplyChain.Contracts.History;
using SupplyChain.Files;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>Looks through a product's latest sales for what a planner should see. It changes no figure.</summary>
internal static class SalesChecks
{
    /// <summary>Keeps documents and notifications small.</summary>
    private const int MostFindings = 100;

    /// <summary>For a product from a network, which has no fit to find its odd figures and its stops.</summary>
    /// <param name="stated">What a store is said to sell a period, for as long as its figures are too few to tell.</param>
    public static IEnumerable<Finding> OfStated(SalesHistory history, Func<string, double> stated) =>
        StoresOf(history)
            .SelectMany(store => store.All(store.Stop(), store.OddFigures(stated(store.Id))))
            .Take(MostFindings);

    /// <summary>
    /// The fit's stops and recent outliers, and the low and missing figures, which a fit takes as they are.
    /// </summary>
    public static IEnumerable<Finding> OfFit(SalesHistory history, ForecastFindings found)
    {
        var (recent, word) = (history.Periods.TakeLast(StoreChecks.PeriodsChecked).ToHashSet(), new PlannersWord(history));
        var stops = found.Stops.ToLookup(stop => stop.Store);
        var outliers = found.Outliers.Where(outlier => outlier.Kept is null && recent.Contains(outlier.Period))
            .ToLookup(outlier => outlier.Store);

        IEnumerable<Finding> Of(StoreChecks store)
        {
            var stop = stops[store.Id].Select(store.Describe).FirstOrDefault();
            var low = store.OddFigures(stated: null).Where(odd => odd.Units < odd.Usual);
            return store.All(stop, outliers[store.Id].Select(store.Describe).Concat(low))
                .Where(finding => finding == stop || !word.Explains(finding));
        }

        return StoresOf(history).SelectMany(Of).Take(MostFindings);
    }

    public static IEnumerable<Finding> NewStores(SalesLedger ledger, IReadOnlyList<string> known) => ledger.Stores
        .Except(known)
        .Select(store => (Id: store, Figures: ledger.SalesOf(store, [.. ledger.Periods], false).Units.ToArray()))
        .Where(store => store.Figures.Any(double.IsFinite))
        .Select(store => new Finding(
            FindingKind.NewStore,
            $"The sales of store \"{store.Id}\" are held back, because the product has no such store."
                + $"{Spelling.Hint(store.Id, known)} Add the store, or withdraw the figures.")
        {
            Store = store.Id,
            Usual = store.Figures.Where(double.IsFinite).Average(),
        })
        .Take(MostFindings);

    public static IEnumerable<Finding> Strays(SalesLedger ledger, IEnumerable<string> periods) => periods
        .SelectMany(
            ledger.FiguresOf,
            (period, figure) => Stray(
                figure.Store,
                period,
                figure.Units,
                "is far from all other periods",
                "Withdraw it, or send the periods between."))
        .Take(MostFindings);

    /// <summary>Zeros that are sent ahead are usual, and harmless.</summary>
    public static IEnumerable<Finding> Premature(IEnumerable<(string Period, ReportedSale Sale)> sales) => sales
        .Where(early => early.Sale.Units != 0)
        .Select(
            early => Stray(
                early.Sale.Store, early.Period, early.Sale.Units, "came before that period began", "Withdraw it."))
        .Take(MostFindings);

    private static IEnumerable<StoreChecks> StoresOf(SalesHistory history) =>
        history.Products[0].Stores.Select(store => new StoreChecks(store, history.Periods));

    private static Finding Stray(string store, string period, double units, string cause, string remedy) =>
        new(
            FindingKind.StrayPeriod,
            $"The figure of store \"{store}\" for {period} {cause}, so it does not count. {remedy}")
        {
            Store = store,
            Period = period,
            Units = units,
        };
}
