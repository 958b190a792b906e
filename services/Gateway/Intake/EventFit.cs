using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Intake;

/// <summary>How a well-formed event fits its product. An unknown store does not keep the others' figures out.</summary>
internal sealed class EventFit
{
    private const int MostWarnings = 10;

    private readonly ProductEntry product;
    private readonly DateOnly today;
    private readonly HashSet<string> locations;

    public EventFit(ProductEntry product, IncomingEvent incoming)
    {
        var (accepted, counts) = incoming;
        (this.product, today) = (product, DateOnly.FromDateTime(accepted.Cause.ReceivedAt.UtcDateTime));
        locations = [.. product.Stores];
        var hasTwoWarehouses = counts.Count > 0 && product.HasWarehouse && !locations.Add(LocationCount.Warehouse);
        counts = [.. counts.Select(WithWarehouseAsSpelled)];

        List<(string Place, string Store)> named =
        [
            .. accepted.Observations.Index().Where(seen => !seen.Item.Withdrawn)
                .Select(seen => ($"observations[{seen.Index}].store", seen.Item.Store)),
            .. accepted.Sales.Select((sale, index) => ($"lines[{index}].store", sale.Store)),
            .. counts.Select((count, index) => ($"locations[{index}].location", count.Location)),
            .. accepted.Drivers.Index().Where(given => given.Item.Value is not null)
                .Select(given => ($"values[{given.Index}].store", given.Item.Store ?? product.Stores[0])),
        ];
        var strangers = named.FindAll(each => !locations.Contains(each.Store));
        var fate = counts.Count > 0 ? "Its stock is not counted."
            : accepted.Drivers.Count > 0 ? "Its drivers are held back until it is added."
            : "Its sales are held back until it is added.";
        Warnings =
        [
            .. strangers.DistinctBy(each => each.Store).Take(MostWarnings).Select(each => $"{Unknown(each)} {fate}"),
        ];
        Counts = [.. counts.Where(count => locations.Contains(count.Location))];

        var faults = accepted.Observations.Select(
            (seen, index) => Fault($"observations[{index}].period", PeriodFault(seen.Period)))
            .Concat(accepted.Sales.Select((sale, index) => Fault($"lines[{index}].time", DateFault(sale.Date))))
            .Concat(counts.Select((count, index) => Fault($"locations[{index}].onHand", CountFault(count))))
            .Concat(accepted.Drivers.Select((value, index) => Fault($"values[{index}].period", PlanFault(value.Period))));
        Mismatch = hasTwoWarehouses ? "locations: the product has a store called \"warehouse\" too. Rename that store."
            : accepted.Drivers.Count > 0 && product.Calendar is null
                ? $"product: \"{product.Id}\" {InputChecks.StatedDemand}"
            : strangers.Count > 0 && strangers.Count == named.Count
                ? $"{Unknown(strangers[0])} If it is new, add it with POST "
                    + $"/api/stores/{{store}}/add?product={{id}}, and retry."
            : faults.FirstOrDefault(fault => fault is not null);
    }

    /// <summary>Why the event is refused; null if it is not.</summary>
    public string? Mismatch { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Those of the product's own locations.</summary>
    public IReadOnlyList<LocationCount> Counts { get; }

    private static string? Fault(string place, string? cause) => cause is null ? null : $"{place}: {cause}";

    private LocationCount WithWarehouseAsSpelled(LocationCount count) =>
        !locations.Contains(count.Location)
            && count.Location.Equals(LocationCount.Warehouse, StringComparison.OrdinalIgnoreCase)
            ? count with { Location = LocationCount.Warehouse }
            : count;

    private string Unknown((string Place, string Store) stranger) =>
        $"{stranger.Place}: product \"{product.Id}\" has no store "
        + $"\"{stranger.Store}\".{Spelling.Hint(stranger.Store, locations)}";

    private string? CountFault(LocationCount count) => product.HasWarehouse
        && count is { Location: LocationCount.Warehouse, OnHand: < 0 }
        ? "the warehouse cannot have less than nothing. The stores' figures show what they are owed."
        : null;

    private string? DateFault(DateOnly date) => product.Calendar switch
    {
        null => date > today.AddYears(1) ? "is more than a year in the future." : null,
        var calendar => calendar.NameContaining(date) is { } period
            ? PeriodFault(period)
            : "cannot be placed, because the product's periods are numbered. Send each period's total as a demand update.",
    };

    /// <summary>A driver may be dated by any day of its period, and planned far ahead.</summary>
    private string? PlanFault(string period)
    {
        var calendar = product.Calendar!;
        var index = PeriodCalendar.AsDate(period) is { } date ? calendar.IndexContaining(date) : calendar.IndexOf(period);
        return index is null ? InputChecks.NotOn(calendar, period)
            : index >= product.UploadedPeriods + ProductLimits.ReportedPeriods ? TooFar(period)
            : null;
    }

    private static string TooFar(string period) =>
        $"{period} is more than {ProductLimits.ReportedPeriods:N0} periods after the product's uploaded sales.";

    private string? PeriodFault(string period) => product.Calendar is { } calendar ? PeriodFault(period, calendar) : null;

    private string? PeriodFault(string period, PeriodCalendar calendar) => calendar.IndexOf(period) switch
    {
        null => $"{period} does not start one of the product's periods, which run {calendar.First}, {calendar.NameOf(1)}, "
            + $"{calendar.NameOf(2)} and so on. Send each period's total under the period's own name, or single sales.",
        < 0 => $"{period} is before the product's first period, {calendar.First}. To add older sales, upload them.",
        var index when index >= product.UploadedPeriods + ProductLimits.ReportedPeriods => TooFar(period),
        _ when IsYearAfter(period, today)
            && IsYearAfter(period, PeriodCalendar.AsDate(calendar.NameOf(product.UploadedPeriods - 1))) =>
            $"{period} is more than a year in the future.",
        _ => null,
    };

    private static bool IsYearAfter(string period, DateOnly? date) => PeriodCalendar.AsDate(period) > date?.AddDays(366);
}
