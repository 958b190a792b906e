using System.Text.Json;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Gateway.Intake.EventReader;

namespace SupplyChain.Gateway.Intake;

/// <summary>Reads one value of a driver update.</summary>
internal static class DriverValueJson
{
    /// <summary>As in a drivers file.</summary>
    private const double LargestValue = 1e12;

    public static DriverValue Read(JsonFields fields)
    {
        var (driver, period) = (ReadId(fields["driver"]).Trim(), ReadPeriod(fields["period"]));
        var store = Given(fields, "store") is { } id ? ReadId(id) : null;
        var value = IsWithdrawn(fields, "value") ? (double?)null : ReadValue(fields["value"], driver);
        return new DriverValue(driver, store, period, value)
        {
            Until = Given(fields, "until") is { } last ? ReadUntil(last, period) : null,
        };
    }

    private static double ReadValue(JsonField field, string driver)
    {
        var isPrice = DriverColumn.KeyOf(driver) == DriverTable.Price;
        if (!isPrice && field.Kind is JsonValueKind.True or JsonValueKind.False)
            return field.Flag() ? 1 : 0;
        return field.Number() switch
        {
            <= 0 when isPrice => throw field.Error("must be above 0 for a price. To remove one, withdraw it."),
            > LargestValue or < -LargestValue => throw field.Error($"is past the limit of {LargestValue:N0}."),
            var number => number,
        };
    }

    /// <returns>Null for a span of one.</returns>
    private static string? ReadUntil(JsonField field, string first)
    {
        var last = ReadPeriod(field);
        if (PeriodCalendar.AsDate(first) is null != PeriodCalendar.AsDate(last) is null)
            throw field.Error($"must be of the same kind as the period, {first}: both dates, or both numbers.");
        return string.CompareOrdinal(PeriodCalendar.SortKey(last), PeriodCalendar.SortKey(first)) switch
        {
            < 0 => throw field.Error($"{last} is before the period, {first}."),
            0 => null,
            _ => last,
        };
    }
}
