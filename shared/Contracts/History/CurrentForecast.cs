using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.History;

/// <summary>A product's sales and forecast as its latest round found them.</summary>
/// <param name="Revision">Of the definition that it was made from.</param>
/// <param name="Sales">The periods that count, in the stores that are planned.</param>
/// <param name="Calendar">Null if the periods are unevenly spaced, or their length is not known.</param>
/// <param name="Network">
/// Without a supplier's rhythm; null if there is no forecast. With the outlook, see <see cref="Forecast.Restore"/>.
/// </param>
[StoredIn("forecast-update.forecasts")]
public sealed record CurrentForecast(
    long Revision,
    SalesTable Sales,
    PeriodCalendar? Calendar,
    Network? Network,
    DemandOutlook? Outlook,
    IReadOnlyList<Finding> Findings)
{
    /// <summary>All that the fit found. <see cref="Findings"/> has what needs an answer.</summary>
    public ForecastFindings Details { get; init; } = ForecastFindings.None;

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The stores that are forecast without a sales figure of their own.</summary>
    public IReadOnlyList<string> Unopened { get; init; } = [];

    /// <summary>Why there is no network.</summary>
    public string? Reason { get; init; }
}
