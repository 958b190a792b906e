using SupplyChain.Contracts;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Files.Drivers;

namespace SupplyChain.ForecastUpdate.Drivers;

/// <summary>What updates have reported under one date or period, for one product or for all.</summary>
[StoredIn("forecast-update.drivers")]
internal sealed record PeriodDrivers(IReadOnlyList<ReportedDriver> Reports)
{
    /// <summary>Keeps the latest report of each driver and store, so the result is the same in any order.</summary>
    public PeriodDrivers With(IEnumerable<ReportedDriver> reports) => new(
    [
        .. Reports.Concat(reports)
            .OrderByDescending(report => report.RecordedAt)
            .ThenByDescending(report => report.EventId, StringComparer.Ordinal)
            .DistinctBy(report => (DriverColumn.KeyOf(report.Given.Driver), report.Given.Store, report.Given.Until)),
    ]);
}

/// <param name="RecordedAt">The sender's time if it gave one, and otherwise <paramref name="ReceivedAt"/>.</param>
internal sealed record ReportedDriver(
    DriverValue Given, string EventId, DateTimeOffset RecordedAt, DateTimeOffset ReceivedAt);

/// <param name="Chunk">Null marks the upload as undone, whether its chunks come before that or after.</param>
[StoredIn("forecast-update.uploaded-drivers")]
internal sealed record RecordedDrivers(string Upload, DriversChunk? Chunk);
