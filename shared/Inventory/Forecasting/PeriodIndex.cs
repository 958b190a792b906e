namespace SupplyChain.Inventory.Forecasting;

/// <summary>Places dates and numbers among a history's periods, and the ones that follow them.</summary>
internal sealed class PeriodIndex(SalesHistory history)
{
    private readonly IReadOnlyList<string> names = history.Periods;

    /// <summary>Null for uneven periods, which can only be looked up.</summary>
    private readonly PeriodCalendar? calendar = PeriodCalendar.Of(history);

    public int? Of(string period)
    {
        if (calendar is null)
            return names.Index().Where(name => name.Item == period).Select(name => (int?)name.Index).FirstOrDefault();
        return PeriodCalendar.AsDate(period) is { } date ? calendar.IndexContaining(date) : calendar.IndexOf(period);
    }

    public string NameOf(int period) => period >= 0 && period < names.Count
        ? names[period]
        : calendar?.NameOf(period) ?? $"{names[^1]} + {period - names.Count + 1}";
}
