using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Turns a figure as it is written into single units sold: by its sign, its scale, its pack and the returns beside it.
/// </summary>
/// <param name="missingValues">The figures that stand for no figure.</param>
/// <param name="units">The column of units of measure, if there is one.</param>
internal sealed class UnitsRule(
    SalesFileOptions options, RowMeanings meanings, IReadOnlyList<double> missingValues, KindColumn? units)
{
    private readonly double[] missing = [.. missingValues];
    private readonly Dictionary<string, ReadingNote> notes = [];
    private readonly Dictionary<string, Unit>.AlternateLookup<ReadOnlySpan<char>> unitsByText =
        new Dictionary<string, Unit>().GetAlternateLookup<ReadOnlySpan<char>>();

    private (TableLayout? Layout, double Scale, RowFilter? Returns) sheet;

    public IEnumerable<ReadingNote> Notes => notes.Values;

    /// <summary>NaN for a figure that stands for none.</summary>
    public double Of(SalesCell cell, double figure, int product)
    {
        if (!ReferenceEquals(cell.Layout, sheet.Layout))
        {
            var returnRows = meanings.Returns.Count > 0 ? RowFilter.Of(cell.Layout, meanings.Returns) : null;
            sheet = (cell.Layout, ScaleOf(cell.Layout), returnRows);
        }

        if (missing.Length > 0 && missing.AsSpan().Contains(figure))
            return Unknown(cell);

        if (meanings.SalesAreNegative)
            figure = options.SalesSign == SalesSign.OnlyNegative ? Math.Max(0, -figure) : -figure;
        else if (sheet.Returns?.Picks(cell.Row) == true)
            figure = -figure;
        var details = cell.Layout.Details;
        if (details.Returns is { } returns)
            figure -= Returned(cell, returns);
        var factor = sheet.Scale * (details.Unit is { } unit ? PackSize(cell, unit, product) : 1);
        return factor == 1 ? figure : Math.Round(figure * factor, 6);
    }

    private double Unknown(SalesCell cell)
    {
        if (!notes.ContainsKey("missing"))
        {
            var text = $"{CellText.Quote(cell.Text)} is taken for a figure that is not known, the first at "
                + $"{cell.Row.Place}. "
                + "To read it as a number, set \"missingValues\" to [].";
            notes["missing"] = new(text, "missingValues", IsWarning: options.MissingValues is null);
        }

        return double.NaN;
    }

    private double Returned(SalesCell cell, ColumnSample column)
    {
        var returned = NumberIn(cell, column) ?? 0;
        if (returned != 0 && !notes.ContainsKey("returns"))
        {
            var text = $"{CellText.Quote(column.Name)} is taken off the units. If they are net of it already, set "
                + "\"columns\": { \"returns\": \"\" }.";
            notes["returns"] = new(text, "columns", IsWarning: options.Columns.Returns is null);
        }

        // A row that is negative itself is the return, which the other column only repeats.
        return cell.Number.WithPoint < 0 ? 0 : Math.Abs(returned);
    }

    private double? NumberIn(SalesCell cell, ColumnSample column)
    {
        var text = cell.Row[column.Index];
        if (CellNumber.IsBlank(text))
            return null;
        var value = CellNumber.Parse(text, cell.Row.IsNumber(column.Index)).Value(options.DecimalMark);
        return double.IsNaN(value)
            ? throw cell.Fault(
                column, "is not a plain number of units. Correct it, or set \"decimalMark\" in the settings.")
            : value;
    }

    private double ScaleOf(TableLayout layout)
    {
        if (options.UnitsScale is { } given)
            return given;
        var header = layout.Sample.TwoRows?.Units
            ?? (layout is { Kind: SalesLayout.Rows, Values: [var only] } ? only.Header : "");
        var scale = DetailNames.Scale(header);
        if (scale > 1)
        {
            notes["scale"] =
                new(
                    $"{CellText.Quote(header)} counts in {scale:N0}s, so its figures are multiplied by that.",
                    "unitsScale");
        }
        else if (layout.Sample.Titles.Concat(layout.Keys.Select(key => key.Header))
            .FirstOrDefault(text => DetailNames.Scale(text) > 1) is { } title)
        {
            var text = $"The file says {CellText.Quote(title)}, and its figures are read as they stand. "
                + $"If that is meant for the units, set \"unitsScale\" to {DetailNames.Scale(title)}.";
            notes["scale"] = new(text, "unitsScale", IsWarning: true);
        }

        return scale;
    }

    /// <summary>
    /// A product that is only ever sold by the box may be stocked and planned by the box too, so only mixed units are
    /// converted unasked.
    /// </summary>
    private double PackSize(SalesCell cell, ColumnSample column, int product)
    {
        var text = cell.Row[column.Index];
        if (!unitsByText.TryGetValue(text, out var unit))
        {
            var name = CellText.Clean(text);
            unit = new Unit(
                name, PackSizes.Given(name, options.PackSizes), PackSizes.Of(name, null), PackSizes.IsPack(name));
            if (unitsByText.Dictionary.Count < KindColumn.MostKinds * 20)
                unitsByText[text] = unit;
        }

        if ((unit.Given ?? (unit.Stated == 1 ? 1 : null)) is { } plain)
            return plain;
        if (units is null || !units.Mixed.TryGetValue(product, out var mixed))
            return 1;
        var size = unit.Stated ?? (unit.IsPack && cell.Layout.Details.Factor is { } factor ? NumberIn(cell, factor) : null);
        var key = size is null ? "mixed" : "pack";
        if (!notes.ContainsKey(key))
        {
            var outcome = size is null
                ? $"and those figures are added as they stand. Give the units in each with {PackSizes.Advice(unit.Name)}"
                : $"so each {CellText.Quote(unit.Name)} counts as {size} units. To change that, set "
                    + $"{PackSizes.Advice(unit.Name)}";
            var id = cell.Layout.Product is { } ids ? cell.Row[ids.Index] : SalesFile.SoleProduct;
            var both = CellText.List([mixed.One, mixed.Other]);
            var counted = $"{CellText.Quote(id)} is counted in both {both}, first at {mixed.Place}";
            notes[key] = new($"{counted}, {outcome} in the settings.", "packSizes", IsWarning: true);
        }

        return size ?? 1;
    }

    /// <param name="Given">Its size by the settings.</param>
    /// <param name="Stated">Its size by its name.</param>
    private sealed record Unit(string Name, double? Given, double? Stated, bool IsPack);
}
