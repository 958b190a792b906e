using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>All that is known of a product's sales, as it was reported.</summary>
/// <param name="Uploads">Those in force, oldest first.</param>
internal sealed record SalesFacts(
    IReadOnlyList<UploadedPart> Uploads, IReadOnlyList<PeriodSales> Totals, IReadOnlyList<DaySales> Days)
{
    /// <summary>
    /// The totals that came before their period began: placeholders, or mistyped dates. They never count.
    /// </summary>
    /// <param name="datedByEnd">Whether a period may be named by its last day.</param>
    public IEnumerable<(string Period, ReportedSale Sale)> Premature(bool datedByEnd) =>
        from totals in Totals
        from sale in totals.Stores
        where IsPremature(totals.Period, sale, datedByEnd)
        select (totals.Period, sale);

    public SalesFacts WithoutPremature(bool datedByEnd)
    {
        bool IsTimely(string period, ReportedSale sale) => !IsPremature(period, sale, datedByEnd);

        var timely = Totals.Select(all => all with { Stores = [.. all.Stores.Where(sale => IsTimely(all.Period, sale))] });
        return this with { Totals = [.. timely.Where(totals => totals.Stores.Count > 0)] };
    }

    /// <summary>A day is allowed for the time zones.</summary>
    private static bool IsPremature(string period, ReportedSale sale, bool datedByEnd) =>
        PeriodCalendar.AsDate(period) > DateOnly.FromDateTime(sale.ReceivedAt.UtcDateTime).AddDays(datedByEnd ? 7 : 1);
}
