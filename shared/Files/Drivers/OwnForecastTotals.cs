using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>One cell of a planner's forecast, and what it is for.</summary>
internal readonly record struct OwnFigure(int Row, ColumnSample Column, PeriodSpan Span);

/// <summary>Sums the figures of a planner's forecast into the periods of the sales.</summary>
internal sealed class OwnForecastTotals(NamedTable table, SalesHistory sales)
{
    private readonly Dictionary<(string, string?, PeriodSpan), OwnFigure> seen = [];
    private readonly OrderedDictionary<Key, (double Units, int Figures)> totals = [];
    private readonly Dictionary<string, string> names = [];
    private readonly PeriodPlaces places = new(sales);

    public void Add(string product, string? store, OwnFigure figure)
    {
        var (row, column, span) = figure;
        var units = table.Number(row, column)!.Value;
        if (units < 0 || units > Limits.Quantity || table.Text(row, column).EndsWith('%'))
            throw table.Fault(row, column, $"must be a number of units from 0 to {Limits.Quantity:N0}.");
        var period = NameOf(span.From);
        if (sales.Periods.Count > 0 && period != NameOf(span.Until))
        {
            throw table.Fault(
                row,
                column,
                $"is for {span.From} to {span.Until}, which is several periods of the sales. Give a figure for each.");
        }

        if (seen.TryAdd((product, store, span), figure))
        {
            var key = new Key(product, store, period);
            var (sum, count) = totals.GetValueOrDefault(key);
            totals[key] = (sum + units, count + 1);
        }
        else if (seen[(product, store, span)] is var first && table.Number(first.Row, first.Column) != units)
        {
            throw table.Fault(
                row,
                column,
                $"differs from {table.PlaceOf(first.Row)}, which is for the same product, store and period. Keep one "
                + "of the two.");
        }
    }

    public List<ForProduct<Adjustment>> ToAdjustments()
    {
        var most = totals.Values.Max(total => total.Figures);
        if (most > 1)
            table.Note("Figures for the days of one period are summed.");
        foreach (var (key, total) in totals.Where(total => 2 * total.Value.Figures <= most).Take(1))
        {
            table.Warn($"The period {key.Period} of {CellText.Quote(key.Product)} has {total.Figures} of up to {most} "
                + "figures, and their sum stands for all of it. Complete it, or leave it out.");
        }

        if (sales.Periods.Count > 0 && totals.Keys.All(key => places.Of(key.Period) < sales.Periods.Count))
            table.Warn($"No figure is for a period after the sales, which end with {sales.Periods[^1]}.");
        return [.. totals.Select(total => total.Key.With(total.Value.Units))];
    }

    private string NameOf(string period) => names.TryGetValue(period, out var name)
        ? name
        : names[period] = places.Of(period) is { } index ? sales.NameOf(index) : period;

    private sealed record Key(string Product, string? Store, string Period)
    {
        public ForProduct<Adjustment> With(double units) =>
            new(Product, new Adjustment(Store, Period, Period, AdjustmentKind.Forecast, units));
    }
}
