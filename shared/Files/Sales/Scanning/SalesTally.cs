using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Sums a file's quantities by series and period, and counts what it meets on the way.</summary>
/// <param name="settled">The decimal mark for numbers that could be read either way.</param>
/// <param name="readsMarks">Whether the values are in-stock marks, which count as no units.</param>
internal sealed class SalesTally(
    SalesScanner scanner, SalesCalendar calendar, UnitsRule rule, FileOverlap? overlap, SalesFileOptions options,
    DecimalMark? settled, bool readsMarks, DriverTally drivers)
{
    public DriverTally Drivers => drivers;

    public SeriesTally?[] Series { get; } = new SeriesTally?[scanner.SeriesCount];

    /// <summary>The units of all negative quantities, as a positive number.</summary>
    public double ReturnedUnits { get; private set; }

    public IEnumerable<ReadingNote> Notes => rule.Notes;

    public long Values { get; private set; }

    public double Units { get; private set; }

    public long Zeros { get; private set; }

    public long Summed { get; private set; }

    /// <summary>Those of <see cref="Summed"/> that were not small and doubled their period's figure, as a row that is there twice does.</summary>
    public long Doubled { get; private set; }

    public long Returns { get; private set; }

    public long Fractions { get; private set; }

    public long Blanks { get; private set; }

    /// <summary>Quantities before <c>from</c> or after <c>until</c>.</summary>
    public long OutsideRange { get; private set; }

    public string? FirstSummedPlace { get; private set; }

    public void Add(SalesCell cell)
    {
        if (cell.Series >= Series.Length || cell.Label >= calendar.StepOfLabel.Length)
            throw new InvalidInputException(cell.Row.Place, "the file changed while it was being read. Run again once it is saved.");
        var step = calendar.StepOfLabel[cell.Label];
        var isBlank = CellNumber.IsBlank(cell.Text);
        if (step < 0)
        {
            OutsideRange += isBlank ? 0 : 1;
            drivers.Add(cell, calendar, units: 0);
            return;
        }

        if (overlap?.IsReplaced(cell, step) == true)
            return;
        var series = Series[cell.Series] ??= new SeriesTally(calendar);
        if ((readsMarks ? cell.Column : cell.Layout.InStock) is { } marks && IsOutOfStock(cell, marks))
            series.MarkOutOfStock(step);
        var quantity = isBlank && !HasReturns(cell) ? double.NaN
            : readsMarks ? 0
            : rule.Of(cell, isBlank ? 0 : Quantity(cell), scanner.ProductOf(cell.Series));
        drivers.Add(cell, calendar, quantity);
        if (double.IsNaN(quantity))
        {
            series.AddBlank(step);
            Blanks++;
            return;
        }

        (Values, Units) = (Values + 1, Units + quantity);
        Zeros += quantity == 0 ? 1 : 0;
        Returns += quantity < 0 ? 1 : 0;
        ReturnedUnits -= Math.Min(0, quantity);
        Fractions += double.IsInteger(quantity) ? 0 : 1;
        var doubles = series.WouldDouble(step, quantity);
        if (!series.Add(step, quantity))
            return;
        Doubled += doubles ? 1 : 0;
        if (Summed++ == 0)
            FirstSummedPlace = cell.Row.Place;
    }

    private static bool HasReturns(SalesCell cell) =>
        cell.Layout.Details.Returns is { } returns
            && CellNumber.Parse(cell.Row[returns.Index]) is { IsNumber: true, WithPoint: not 0 };

    private static bool IsOutOfStock(SalesCell cell, ColumnSample column) =>
        !CellNumber.IsBlank(cell.Row[column.Index])
        && (StockMark.IsInStock(cell.Row[column.Index]) ?? throw cell.Fault(column, "is not an in-stock mark. Write true or false, yes or no, or 1 or 0.")) == column.MeansOutOfStock;

    private double Quantity(SalesCell cell)
    {
        var number = cell.Number;
        var quantity = number.Value(number.IsAmbiguous ? settled : options.DecimalMark);
        if (Math.Abs(quantity) <= SalesLimits.Quantity)
            return quantity;
        throw cell.Fault(cell.Column!, quantity switch
        {
            not double.NaN => $"is past the limit of {SalesLimits.Quantity:N0} units. Is it a bar code in the wrong column?",
            _ when number.IsNumber => $"is not a number with a decimal {options.DecimalMark.ToString()!.ToLowerInvariant()}, as \"decimalMark\" in the settings has it.",
            _ when CellError.Is(cell.Text) => CellError.Cause(cell.Text),
            _ => "is not a number of units. Correct it, or empty the cell if the figure is unknown.",
        });
    }
}
