using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <param name="Adjustments">
/// One for each product, store and period, to be added to <see cref="PlanSettings.Adjustments"/>.
/// </param>
/// <param name="Notes">How the file was read.</param>
public sealed record OwnForecastReading(
    IReadOnlyList<ForProduct<Adjustment>> Adjustments, IReadOnlyList<ReadingNote> Notes);

/// <summary>Reads a planner's own forecast, with a row or a column for each period.</summary>
public static class OwnForecastFile
{
    private static readonly HashSet<string> Headings = CellText.Set("forecast fcst plan planned prognose prevision mean");

    /// <summary>The fields of <c>ownForecast.columns</c> in the settings.</summary>
    internal static IReadOnlyList<string> Roles { get; } = ["product", "store", "period", "units"];

    /// <inheritdoc cref="DriversFile.Read"/>
    public static OwnForecastReading Read(Stream stream, string name, PlanSettings settings, SalesHistory sales)
    {
        try
        {
            bool IsHeader(string[] cells) => DriversFile.IsHeader(cells, settings) || HasPeriodColumns(cells);
            var table = TableFinder.Read(stream, settings.OwnForecastOptions, settings.Sales, IsHeader)
                ?? throw new InvalidInputException(
                    "",
                    "needs the columns \"product\", \"period\" and \"units\", or \"product\" and a column for each "
                    + "period.");
            var adjustments = ReadRows(table, sales);
            return new OwnForecastReading(adjustments, table.NotesOn(name));
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    /// <summary>"Forecast", "Planned units".</summary>
    internal static bool IsHeading(string header) =>
        CellText.Words(header).Any(Headings.Contains) && DriverNames.PriceIn(header) is null
        && CellText.Words(header).Except(Headings)
            .All(word => ColumnNames.MayNameUnitsSold(word) || word is "own" or "my" or "final");

    private static bool HasPeriodColumns(IReadOnlyList<string> cells) =>
        PeriodHeaders.In(cells) is not null
        && cells.Any(cell => !cell.EndsWith(':') && ColumnNames.IdNamedBy(cell) is not null);

    private static List<ForProduct<Adjustment>> ReadRows(NamedTable table, SalesHistory sales)
    {
        var free = table.Unnamed();
        var ids = new RowIds(table, free, sales);
        var figures = HasPeriodColumns(table.Headers) ? ByColumn(table, ids, sales) : ByRow(table, free, ids, sales);
        table.ExpectNumbers(figures.Select(figure => figure.Column).Distinct());
        figures.RemoveAll(figure => table.Number(figure.Row, figure.Column) is null);
        if (figures.Count == 0)
            throw new InvalidInputException(table.HeaderPlace, "has no figures below its header.");
        ids.CheckAgainstSales([.. figures.Select(figure => figure.Row).Distinct()]);

        var totals = new OwnForecastTotals(table, sales);
        foreach (var figure in figures)
        {
            var (product, store) = ids.Of(figure.Row);
            product ??= sales.Products is [var only]
                ? only.Id
                : throw new InvalidInputException(table.PlaceOf(figure.Row), "names no product. A forecast is for one.");
            totals.Add(product, store, figure);
        }

        return totals.ToAdjustments();
    }

    private static List<OwnFigure> ByColumn(NamedTable table, RowIds ids, SalesHistory sales)
    {
        var columns =
            PeriodHeaders.In(table.Headers)!.Columns.Select(column => table.Distinct(table.Columns[column])).ToList();
        var labels = columns.ConvertAll(column => PeriodSpan.Label(column.Header, table.HeaderPlace));
        var spans = RowPeriods.Place(table, labels, "", sales);
        table.Note($"{ids.InWords} Periods: {CellText.List(columns.Select(column => column.Name), 3)}.");
        var rows = table.Rows.Where(
            row => !ids.IsTotal(row) && columns.Exists(column => table.Text(row, column) != column.Header));
        return [.. rows.SelectMany(_ => columns, (row, column) => new OwnFigure(row, column, spans[column.Header]))];
    }

    private static List<OwnFigure> ByRow(NamedTable table, List<ColumnSample> free, RowIds ids, SalesHistory sales)
    {
        var periods = new RowPeriods(table, free);
        if (periods.Until is { } until)
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                $"has the column {CellText.Quote(until.Name)}, but each figure of a forecast is for one period. "
                + "Remove it.");
        }

        var fitting = table.Named("units") ?? (free.FindAll(column => IsHeading(column.Header)) is [_, ..] forecasts
            ? forecasts
            : free.FindAll(column => ColumnNames.MayNameUnitsSold(column.Header)));
        if (fitting is not [var units])
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                "needs exactly one column of units. Name it in the settings, as "
                + $"{table.Options.ColumnAdvice("units", "…")}.");
        }

        table.Note($"{ids.InWords} {periods.InWords} Units: {CellText.Quote(units.Name)}.");
        return periods.Read(ids, sales).ConvertAll(each => new OwnFigure(each.Row, units, each.Span));
    }
}
