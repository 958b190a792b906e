using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>The top of a sheet: its header, found below any titles, and the first rows under it.</summary>
internal sealed class SheetSample
{
    public const int MostRows = 1000;

    private const int MostCells = 200_000;
    private const int MostTitleRows = 50;

    public SheetSample(TableFile file, Sheet sheet, SalesColumns named)
    {
        var top = new List<(string[] Cells, long Line, int Width, string Place)>();
        using (var row = file.Read(sheet))
        {
            for (var cells = 0; top.Count < MostRows && cells < MostCells && row.Read(); cells += row.Count)
                top.Add((row.ToArray(), row.Line, row.Width, row.Place));
        }

        var header = FindHeader([.. top.Select(row => row.Cells)], named);
        string[] Cells(int row) => row >= 0 && row < top.Count ? top[row].Cells : [];
        (var first, var last, var names, TwoRows) = WholeHeader(Cells, header, named.Units);
        var headers = PeriodHeaders.WithSecondWeekOne(PeriodHeaders.WithYears(names, Cells(first - 1)));
        (File, Sheet) = (file, sheet);
        Titles = [.. top.Take(Math.Max(0, first)).SelectMany(row => row.Cells)];
        Rows = [.. top.Skip(last + 1).Select(row => row.Cells)];
        (TitleRows, HeaderStart) = header < 0 ? (0, 0) : (first, top[first].Line);
        (Header, HeaderLine, HeaderWidth, HeaderPlace) = header < 0
            ? ([], 0, int.MaxValue, file.PlaceOf(""))
            : (Cells(header), top[last].Line, Math.Max(top[first].Width, top[last].Width), top[header].Place);
        var width = Rows.Select(row => row.Length).Append(headers.Length).Max();
        Columns = [.. Enumerable.Range(0, width).Select(column => new ColumnSample(column, headers.ElementAtOrDefault(column) ?? "", Rows))];
    }

    public TableFile File { get; }

    public Sheet Sheet { get; }

    /// <summary>The cells above the header.</summary>
    public IReadOnlyList<string> Titles { get; }

    /// <summary>Empty if the sheet starts with its data.</summary>
    public string[] Header { get; }

    /// <summary>Null if the header is one row.</summary>
    public TwoRowHeader? TwoRows { get; }

    /// <summary>The first line of the header.</summary>
    public long HeaderStart { get; }

    /// <summary>Its last line.</summary>
    public long HeaderLine { get; }

    public int HeaderWidth { get; }

    public string HeaderPlace { get; }

    public int TitleRows { get; }

    public IReadOnlyList<string[]> Rows { get; }

    public IReadOnlyList<ColumnSample> Columns { get; }

    /// <summary>The column that a setting names, by its header or its number.</summary>
    public ColumnSample Column(string name, string setting) => ColumnSample.Named(Columns, name, setting, HeaderPlace);

    /// <summary>The row that was found, joined to the one above or below it if that is part of the header too.</summary>
    private static (int First, int Last, string[] Names, TwoRowHeader? TwoRows) WholeHeader(Func<int, string[]> cells, int found, string? units)
    {
        if (found > 0 && TwoRowHeader.Of(cells(found - 1), cells(found), units) is { } withAbove)
            return (found - 1, found, withAbove.Names, withAbove);
        if (found >= 0 && TwoRowHeader.Of(cells(found), cells(found + 1), units) is { } withBelow)
            return (found, found + 1, withBelow.Names, withBelow);
        return PeriodHeaders.WithIds(cells(found), cells(found + 1)) is { } withIds ? (found, found + 1, withIds, null) : (found, found, cells(found), null);
    }

    private static int FindHeader(List<string[]> rows, SalesColumns named)
    {
        static int Filled(string[] row) => row.Count(cell => cell.Length > 0);
        var usual = rows.Select(Filled).Order().ElementAtOrDefault(rows.Count / 2);
        var names = new[] { named.Product, named.Store, named.Period, named.Units }.OfType<string>().Select(CellText.Key).Where(key => key.Length > 0).ToHashSet();
        var (best, bestScore, metData) = (-1, (Names: -1, Distinct: 0), false);
        for (var i = 0; i < Math.Min(rows.Count, MostTitleRows); i++)
        {
            if (Filled(rows[i]) < Math.Max(Math.Min(2, usual), usual / 2))
                continue;
            var score = (Names: Score(rows[i], rows.ElementAtOrDefault(i + 1) ?? [], names), Distinct: rows[i].Distinct().Count(cell => cell.Length > 0));
            if (score.Names < 0 && bestScore.Names >= 3 && Filled(rows[i]) >= usual)
                break;
            metData |= score.Names < 0 && Filled(rows[i]) >= usual;

            // Below rows of data, only a row of known names can be the header. So too for a run of numbers below a row of words.
            if (score.Names >= (metData || (best >= 0 && score.Distinct <= bestScore.Distinct) ? 2 : 0) && score.CompareTo(bestScore) > 0)
                (best, bestScore) = (i, score);
        }

        return best;
    }

    /// <summary>How much a row looks like a header; -1 if it looks like data.</summary>
    private static int Score(string[] row, string[] next, HashSet<string> names)
    {
        var texts = row.Where(cell => cell.Length > 0 && !CellNumber.Parse(cell).IsNumber && PeriodText.Parse(cell) is null).ToList();
        var ranks = Enum.GetValues<ColumnRole>().Select(role => texts.Take(100).Select(cell => ColumnNames.Rank(role, cell)).DefaultIfEmpty().Max()).ToList();
        var known = 2 * Math.Max(ranks.Count(rank => rank >= ColumnNames.WholeName), texts.Count(cell => names.Contains(CellText.Key(cell))));
        if (texts.Count == row.Count(cell => cell.Length > 0))
            return known + ranks.Count(rank => rank is > 0 and < ColumnNames.WholeName);

        // A last row with a start and an end heads nothing.
        if (next.Length == 0 && known == 0)
            return -1;
        bool HasValueBelow(int column) => next.ElementAtOrDefault(column) is not { } below || CellNumber.IsBlank(below) || StockMark.IsInStock(below) is not null;
        if (PeriodHeaders.In(row) is { } periods && 2 * periods.Columns.Count(HasValueBelow) > periods.Columns.Length && (periods.Columns.Length > 1 || known > 0))
            return known + (periods.AreBare ? 1 : 3);
        return known > 0 ? known : -1;
    }
}
