using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Catalog;

internal static class Forecasts
{
    public const int PeriodsAhead = 13;

    /// <summary>
    /// The band of the coming periods, in one store or in all together. Empty where there is no forecast.
    /// </summary>
    public static IReadOnlyList<ForecastPeriod> PathAhead(
        this CurrentForecast current, string? store = null, int periods = PeriodsAhead) =>
        current.Network is { } network ? Forecast.Restore(network, current.Outlook).Path(periods, store) : [];

    /// <summary>The names of the periods after the sales. Without a calendar, they are <c>+1</c> and so on.</summary>
    public static IEnumerable<string> NamesAhead(this CurrentForecast current, int periods)
    {
        var last = current.Sales.Periods is [.., var name] ? current.Calendar?.IndexOf(name) : null;
        return Enumerable.Range(1, periods)
            .Select(ahead => last is { } index ? current.Calendar!.NameOf(index + ahead) : $"+{ahead}");
    }
}
