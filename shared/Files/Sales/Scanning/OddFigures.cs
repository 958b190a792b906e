using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Warns of figures that can be read, but that are unlikely as sales. They could be true, so nothing is changed.</summary>
internal sealed class OddFigures(ScannedSales scan, SalesHistory recorded)
{
    private readonly TableLayout layout = scan.Layouts[0];

    private IEnumerable<StoreSales> Series => recorded.Products.SelectMany(product => product.Stores);

    public IEnumerable<ReadingNote> Warnings() =>
        new[]
        {
            Money(), Cancellations(), Silence(), RunningTotals(),
            SumOfOthers(scan.Scanner.Stores, "store", layout.Store),
            SumOfOthers(scan.Scanner.Products, "product", layout.Product),
        }.OfType<ReadingNote>();

    private static ReadingNote? SumOfOthers(IdTable ids, string thing, ColumnSample? column) => ids.SumOfOthers is { } id
        ? new(
            $"The {thing} {CellText.Quote(id)} sells exactly what all the others sell together, in every period. If it is their total, "
            + (column is null
                ? "rename it to \"Total\"."
                : $"leave it out with {RowFilter.Advice(column.Name, [id])} in the settings."),
            column is null ? null : "skipRows",
            IsWarning: true)
        : null;

    private ReadingNote? Money() => layout is { RivalUnits: { } rival, Values: [var units] }
        ? new(
            $"{CellText.Quote(units.Name)} is read as the units. If it is money, set \"columns\": {{ \"units\": "
            + $"{CellText.Json(rival.Name)} }} in the settings.",
            "columns",
            IsWarning: true)
        : null;

    private ReadingNote? Cancellations()
    {
        static bool CountsCancelled(ColumnSample column) =>
            DetailNames.SaysCount(column.Header) && column.Values.Any(value => value is not "0")
            && CellText.Words(column.Header).Any(word => word is "cancelled" or "canceled" or "voided");
        return scan.Options.Columns.Returns is null && layout.Unused.FirstOrDefault(CountsCancelled) is { } cancelled
            ? new(
                $"{CellText.Quote(cancelled.Name)} is not taken off the units. If it is part of them, "
                + $"set \"columns\": {{ \"returns\": {CellText.Json(cancelled.Name)} }} in the settings.",
                "columns",
                IsWarning: true)
            : null;
    }

    /// <summary>In a busy file, a period without one sale is a hole in the export or lies in the future.</summary>
    private ReadingNote? Silence()
    {
        var units = new double[recorded.Periods.Count];
        Array.Fill(units, double.NaN);
        foreach (var store in Series)
        {
            for (var period = 0; period < units.Length; period++)
                units[period] = double.MaxNumber(units[period], store.Units.Span[period]);
        }

        // Shops close for a few days on end, but not for a week.
        var least = scan.Calendar.Length == PeriodLength.Day ? 7 : 1;
        var start = units.AsSpan().IndexOf(new double[least]);
        return start < 0 || scan.Tally.Values - scan.Tally.Zeros < 20L * units.Length ? null : new(
            $"Nothing at all was sold in the {(least > 1 ? "week from" : $"{scan.Calendar.PeriodName} of")} {recorded.Periods[start]}, which counts as no demand. "
            + "If the export is incomplete there, correct it, or set \"from\" or \"until\".",
            "until",
            IsWarning: true);
    }

    /// <summary>Sales fall about as often as they rise. A total for the year to date falls once a year.</summary>
    private ReadingNote? RunningTotals()
    {
        const int LeastRises = 20, RisesPerFall = 9;
        long rises = 0, falls = 0;
        foreach (var store in Series)
        {
            var units = store.Units.Span;
            for (var period = 1; period < units.Length; period++)
                (rises, falls) = (rises + (units[period] > units[period - 1] ? 1 : 0), falls + (units[period] < units[period - 1] ? 1 : 0));
        }

        return rises < LeastRises || rises < RisesPerFall * falls ? null : new(
            $"The figures rise {rises:N0} times and fall {Explanation.Count(falls, "time")}, as running totals do. If they are such, export each {scan.Calendar.StepName}'s own sales.",
            IsWarning: true);
    }
}
