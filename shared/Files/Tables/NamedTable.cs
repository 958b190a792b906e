using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>A table of modest size whose columns are known by name, such as costs or stock, read whole.</summary>
internal sealed class NamedTable
{
    private const int MostRows = 2_000_000;
    private const int RowsAboveHeader = 50;

    private readonly List<(string Place, string[] Cells, CellNumber[] Numbers)> rows = [];
    private readonly DecimalMarkEvidence evidence = new();
    private readonly Lazy<DecimalMark?> decimalMark;

    private NamedTable(TableFile file, RowReader row, Func<string, bool> holdsNumbers, DecimalMark? mark, string remedy)
    {
        (Headers, HeaderPlace, var width) = (row.ToArray(), row.Place, row.Width);
        var numeric = Headers.Select(holdsNumbers).ToList();
        while (row.Read())
        {
            row.CheckFits(Headers.Count, width);
            if (rows.Count == MostRows)
                throw new InvalidInputException(row.Place, $"is past the limit of {MostRows:N0} rows.");
            var numbers = new CellNumber[row.Count];
            for (var column = 0; column < Math.Min(row.Count, numeric.Count); column++)
            {
                if (numeric[column])
                    evidence.Add(numbers[column] = CellNumber.Parse(WithoutCurrency(row[column]), row.IsNumber(column)), row, column);
            }

            rows.Add((row.Place, row.ToArray(), numbers));
        }

        var commaSeparated = file is TextTable { Separator: ',' };
        decimalMark = new(() => mark ?? evidence.Settle(commaSeparated, [], remedy));
        Mark = mark;
    }

    public IReadOnlyList<string> Headers { get; }

    public string HeaderPlace { get; }

    /// <summary>The rows below the header.</summary>
    public int Count => rows.Count;

    private DecimalMark? Mark { get; }

    /// <summary>Reads the one visible sheet that has such a header; null if none has.</summary>
    /// <param name="isHeader">Tells the header from titles above it.</param>
    /// <param name="holdsNumbers">By its header, whether <see cref="Number"/> will be asked for a column.</param>
    /// <param name="remedy">What to tell a user whose numbers can be read in two ways.</param>
    public static NamedTable? Read(
        Stream stream, Func<string[], bool> isHeader, Func<string, bool> holdsNumbers, DecimalMark? mark = null, string? encoding = null, string remedy = DecimalMarkEvidence.SettingsRemedy)
    {
        using var file = TableFile.Open(stream, encoding);
        (NamedTable Table, string Sheet)? found = null;
        foreach (var sheet in file.Sheets.Where(sheet => !sheet.Hidden))
        {
            using var row = file.Read(sheet);
            if (!Enumerable.Range(0, RowsAboveHeader).TakeWhile(_ => row.Read()).Any(_ => isHeader(row.ToArray())))
                continue;
            if (found is { Sheet: var first })
                throw new InvalidInputException("", $"the sheets {CellText.List([first, sheet.Name])} could each be the table. Save the right one as a file of its own.");
            found = (new NamedTable(file, row, holdsNumbers, mark, remedy), sheet.Name);
        }

        return found?.Table;
    }

    public string PlaceOf(int row) => rows[row].Place;

    /// <summary>Empty for an empty cell, and for column -1.</summary>
    public string Text(int row, int column) => rows[row].Cells.ElementAtOrDefault(column) ?? "";

    /// <summary>Null for an empty cell, and for column -1. A currency sign is ignored, and 95% is 0.95.</summary>
    public double? Number(int row, int column)
    {
        var text = Text(row, column);
        if (CellNumber.IsBlank(text))
            return null;
        var number = rows[row].Numbers[column];
        var value = number.Value(number.IsAmbiguous ? decimalMark.Value : Mark);
        return double.IsNaN(value) ? throw Fault(row, column, "is not a number.") : text.EndsWith('%') ? value / 100 : value;
    }

    public int? WholeNumber(int row, int column) => Number(row, column) switch
    {
        null => null,
        { } value when double.IsInteger(value) && Math.Abs(value) <= int.MaxValue => (int)value,
        _ => throw Fault(row, column, "must be a whole number of at most nine digits."),
    };

    public InvalidInputException Fault(int row, int column, string cause) =>
        new($"{PlaceOf(row)}, column {CellText.Quote(Headers[column])}", $"{CellText.Quote(Text(row, column))} {cause}");

    private static ReadOnlySpan<char> WithoutCurrency(ReadOnlySpan<char> text) => text.TrimEnd('%').Trim("$€£¥₹ \u00A0");
}
