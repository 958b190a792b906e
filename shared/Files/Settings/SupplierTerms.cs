using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Files.Settings;

/// <summary>
/// One supplier as the user gave it. <see cref="SupplierTermsJson"/> reads and writes it. Null is what was left out.
/// </summary>
public sealed record SupplierTerms(string Id)
{
    /// <summary>Whom to send an order to, for the head of its sheet.</summary>
    public string? Contact { get; init; }

    /// <summary>Its order cost and limits, without its order days, which need a calendar.</summary>
    /// <exception cref="InvalidInputException">A value is out of range; the exception names its field.</exception>
    public Supplier Limits => new(Id)
    {
        OrderCost = OrderCost ?? 0,
        MinimumValue = MinimumValue ?? 0,
        Budget = Budget,
        LoadSize = LoadSize,
        LeastFill = LeastFill ?? 1,
        MaximumLoads = MaximumLoads,
    };

    /// <summary>Whether it says anything of the lead time.</summary>
    public bool HasLeadTime => LeadTime is not null;

    public bool HasOrderDays => Days is not null;

    internal double? OrderCost { get; init; }

    internal double? MinimumValue { get; init; }

    internal double? Budget { get; init; }

    internal double? LoadSize { get; init; }

    internal double? LeastFill { get; init; }

    internal int? MaximumLoads { get; init; }

    internal GivenLeadTime? LeadTime { get; init; }

    internal GivenDays? Days { get; init; }

    /// <summary>What it says of each location that buys from it.</summary>
    internal GivenTerms OfBuyer => new() { LeadTime = LeadTime, Days = Days };

    /// <summary>Its limits and order days.</summary>
    /// <param name="calendar">The sales'. Null if there is none.</param>
    /// <param name="period">The length of a period, where the calendar is numbered or null.</param>
    /// <exception cref="InvalidInputException">
    /// Its limits contradict each other, or its days do not fit the calendar.
    /// </exception>
    public Supplier ToSupplier(PeriodCalendar? calendar, PeriodLength? period = null) =>
        ToSupplier(new PlanClock(calendar, period));

    /// <summary>
    /// The terms with its lead time and order days, where it has any, on the warehouse or, with direct supply, on
    /// the stores.
    /// </summary>
    /// <inheritdoc cref="ToSupplier(PeriodCalendar?, PeriodLength?)"/>
    public ProductTerms ApplyTo(ProductTerms terms, PeriodCalendar? calendar, PeriodLength? period = null)
    {
        var (clock, isDirect) = (new PlanClock(calendar, period), terms.Warehouse.IsAbsent);
        LocationTerms Buying(LocationTerms own)
        {
            var quoted = own.LeadTimePart > 0 && clock.DaysInPeriod is { } days
                ? new GivenLeadTime { Days = Math.Round((own.LeadTime + own.LeadTimePart) * days, 1) }
                : new GivenLeadTime { Periods = own.LeadTime };
            var timed = LeadTime?.Over(quoted).InPeriods(clock, !isDirect).ApplyTo(own) ?? own;
            return Days is null ? timed : timed with { OrderDays = Days.InPeriods(clock, timed.LeadTime) };
        }

        return new ProductTerms(
            isDirect ? terms.Warehouse : Buying(terms.Warehouse),
            isDirect ? terms.Stores.ToDictionary(store => store.Key, store => Buying(store.Value)) : terms.Stores,
            terms.CostBasis,
            terms.LostSales);
    }

    /// <summary>These terms, with the other's for what is left out.</summary>
    public SupplierTerms Over(SupplierTerms other) => this with
    {
        Contact = Contact ?? other.Contact,
        OrderCost = OrderCost ?? other.OrderCost,
        MinimumValue = MinimumValue ?? other.MinimumValue,
        Budget = Budget ?? other.Budget,
        LoadSize = LoadSize ?? other.LoadSize,
        LeastFill = LeastFill ?? other.LeastFill,
        MaximumLoads = MaximumLoads ?? other.MaximumLoads,
        LeadTime = LeadTime?.Over(other.LeadTime) ?? other.LeadTime,
        Days = Days ?? other.Days,
    };

    internal Supplier ToSupplier(PlanClock clock) => Limits.Checked() with { OrderDays = Days?.InPeriods(clock, 0) };
}
