using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>A table of modest size whose columns are known by name, such as costs or stock, read whole.</summary>
internal sealed class NamedTable
{
    private const int MostRows = 2_000_000;

    private readonly List<Row> rows = [];
    private readonly List<ReadingNote> notes = [];
    private readonly List<ColumnSample> numeric = [];
    private readonly bool isCommaSeparated;
    private DecimalMark? settledMark;

    /// <param name="row">Stands on the header.</param>
    public NamedTable(TableFile file, RowReader row, TableOptions options, SalesFileOptions sales)
    {
        (Options, Sales, isCommaSeparated) = (options, sales, file is TextTable { Separator: ',' });
        (Headers, HeaderPlace, var width) = (row.ToArray(), row.Place, row.Width);
        while (row.Read())
        {
            row.CheckFits(Headers.Count, width);
            if (rows.Count == MostRows)
                throw new InvalidInputException(row.Place, $"is past the limit of {MostRows:N0} rows.");
            bool[] stored = file is TextTable ? [] : [.. Enumerable.Range(0, row.Count).Select(row.IsNumber)];
            bool[] merged = file is Workbook ? [.. Enumerable.Range(0, row.Count).Select(row.IsMergedFromAbove)] : [];
            rows.Add(new Row(row.Place, row.ToArray(), stored, merged));
        }

        List<string[]> top = [.. rows.Take(SheetSample.MostRows).Select(read => read.Cells)];
        Columns = [.. Headers.Select((header, column) => new ColumnSample(column, header, top))];
        if (file is Workbook { HidesErrors: true })
            Warn(Workbook.HiddenErrorsWarning);
        if (file is TextTable { EncodingIsAssumed: true })
        {
            Warn("The file is not UTF-8, so its encoding is a guess. If accents are wrong, set "
                + $"{options.Advice("encoding", "\"…\"")}.");
        }
    }

    public TableOptions Options { get; }

    /// <summary>The settings for the sales, which stand in where they fit and this table's own say nothing.</summary>
    public SalesFileOptions Sales { get; }

    public IReadOnlyList<string> Headers { get; }

    public IReadOnlyList<ColumnSample> Columns { get; }

    public string HeaderPlace { get; }

    /// <summary>The rows below the header.</summary>
    public IEnumerable<int> Rows => Enumerable.Range(0, rows.Count);

    /// <summary>What its readers have to say of it.</summary>
    public IReadOnlyList<ReadingNote> Notes => notes;

    /// <summary>The same, each under the file's name.</summary>
    public IReadOnlyList<ReadingNote> NotesOn(string file) =>
        [.. notes.Select(note => note with { Text = $"{file}: {note.Text}" })];

    public void Note(string text) => notes.Add(new(text, Options.Section));

    public void Warn(string text) => notes.Add(new(text, Options.Section, IsWarning: true));

    /// <summary>Says which columns will be read as numbers: together they settle the decimal mark.</summary>
    public void ExpectNumbers(IEnumerable<ColumnSample> columns) => numeric.AddRange(columns);

    public string PlaceOf(int row) => rows[row].Place;

    public string PlaceOf(int row, ColumnSample column) => $"{PlaceOf(row)}, column {CellText.Quote(column.Name)}";

    /// <summary>Empty where there is no such column.</summary>
    public string Text(int row, ColumnSample? column) =>
        column is not null && column.Index < rows[row].Cells.Length ? rows[row].Cells[column.Index] : "";

    public bool IsMergedFromAbove(int row, ColumnSample? column) =>
        column is not null && column.Index < rows[row].Merged.Length && rows[row].Merged[column.Index];

    /// <summary>The text of a cell that names something, which an error does not.</summary>
    public string Id(int row, ColumnSample? column) =>
        Text(row, column) is var text && CellError.Is(text) ? throw Fault(row, column!, CellError.Cause(text)) : text;

    /// <summary>
    /// Null for a blank cell, and where there is no such column. A currency sign is ignored, and 95% is 0.95.
    /// </summary>
    public double? Number(int row, ColumnSample? column)
    {
        var text = Id(row, column);
        if (column is null || CellNumber.IsBlank(text))
            return null;
        var number = Parse(row, column);
        var value = number.Value(number.IsAmbiguous ? settledMark ??= SettleMark(column) : Options.DecimalMark);
        return double.IsNaN(value) ? throw Fault(row, column, "is not a number.") : text.EndsWith('%') ? value / 100 : value;
    }

    public int? WholeNumber(int row, ColumnSample? column) => Number(row, column) switch
    {
        null => null,
        { } value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
        _ => throw Fault(row, column!, "must be a whole number of at most nine digits."),
    };

    public bool IsNumber(int row, ColumnSample column) => Parse(row, column).IsNumber;

    /// <summary>Whether any row has a number other than 0 in the column.</summary>
    public bool HasFigures(ColumnSample column) =>
        Rows.Any(row => Parse(row, column) is { IsNumber: true, WithPoint: not 0 });

    public InvalidInputException Fault(int row, ColumnSample column, string cause) =>
        new(PlaceOf(row, column), $"{CellText.Quote(Text(row, column))} {cause}");

    /// <summary>The column that a setting of this table names.</summary>
    public ColumnSample Column(string name, string setting) =>
        ColumnSample.Named(Columns, name, $"{Options.Section}.{setting}", HeaderPlace);

    /// <summary>Leaves out the rows that <c>skipRows</c> names.</summary>
    /// <param name="ids">The product and location columns, in which an empty cell may stand for the one above.</param>
    public void Filter(IReadOnlyList<ColumnSample> ids)
    {
        if (Options.EmptyIds == EmptyIds.Repeat)
            RepeatIds(ids);
        foreach (var (name, values) in Options.SkipRows?.AsEnumerable() ?? [])
        {
            var column = Column(name, "skipRows");
            if (values.Where(value => !Rows.Any(row => RowValues.Matches(value, Text(row, column)))).ToList() is [_, ..] absent)
            {
                Note(
                    $"No row has {CellText.List(absent)} in {CellText.Quote(name)}, which "
                    + $"{Options.Section}.skipRows names.");
            }
            if (Skip(column, values) is > 0 and var count)
                Note($"Rows left out by {CellText.Quote(name)}, as {Options.Section}.skipRows asks: {count:N0}.");
        }

        // A status that marks no sale may mark an order that is still to come, so the user hears of it.
        foreach (var (name, values) in (Options.SkipRows is null ? Sales.SkipRows?.AsEnumerable() : null) ?? [])
        {
            if (ColumnSample.Find(Columns, name) is not { } column || Skip(column, values) is not (> 0 and var count))
                continue;
            var text = $"Rows left out by {CellText.Quote(name)}, as \"skipRows\" asks for the sales: {count:N0}. "
                + $"To read them, set {Options.Advice("skipRows", "{}")}.";
            notes.Add(new(text, Options.Section, IsWarning: !ids.Contains(column)));
        }
    }

    private int Skip(ColumnSample column, IReadOnlyList<string> values) =>
        rows.RemoveAll(
            row => values.Any(value => RowValues.Matches(value, row.Cells.ElementAtOrDefault(column.Index) ?? "")));

    private void RepeatIds(IReadOnlyList<ColumnSample> ids)
    {
        foreach (var row in Rows.Skip(1).Where(row => !ids.Any(id => ColumnNames.IsTotal(Text(row, id)))))
        {
            string[] cells = [.. Columns.Select(
                column => Text(row, column) is "" && ids.Contains(column) ? Text(row - 1, column) : Text(row, column))];
            rows[row] = rows[row] with { Cells = cells };
        }
    }

    private CellNumber Parse(int row, ColumnSample column) =>
        CellNumber.ParseAmount(Text(row, column), rows[row].Stored.ElementAtOrDefault(column.Index));

    private DecimalMark? SettleMark(ColumnSample doubtful)
    {
        if (Options.DecimalMark is { } mark)
            return mark;
        var evidence = new DecimalMarkEvidence();
        foreach (var column in numeric.Prepend(doubtful).Distinct())
        {
            foreach (var row in Rows)
                evidence.Add(Parse(row, column), Text(row, column), row, PlaceOf);
        }

        var remedy = $"Set {Options.Advice("decimalMark", "\"point\"")} or \"comma\" in the settings, or write the "
            + "numbers without thousands separators.";
        if (evidence.Proven is null && Sales.DecimalMark is { } ofSales)
        {
            var (own, other) = ofSales == DecimalMark.Point ? ("point", "comma") : ("comma", "point");
            Warn($"Its numbers could be read in two ways, and are read with a decimal {own}, as the sales are. "
                + $"Otherwise set {Options.Advice("decimalMark", $"\"{other}\"")} in the settings.");
            return ofSales;
        }

        return evidence.Proven ?? evidence.Settle(isCommaSeparated, [], remedy);
    }

    /// <param name="Stored">By column, whether the file stores the cell as a number.</param>
    /// <param name="Merged">By column, whether the cell only repeats a merged one above it.</param>
    private sealed record Row(string Place, string[] Cells, bool[] Stored, bool[] Merged);
}
