using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>One driver of a table, and how a row gives its value.</summary>
/// <param name="IsFromText">Whether it is a flag made of a text, of which one period may have several.</param>
internal sealed record DriverSource(DriverColumn Driver, Func<int, double?> ValueIn, bool IsFromText = false);

/// <summary>
/// Turns the columns of a table that name neither ids nor periods into drivers, and says what became of each.
/// </summary>
internal sealed class DriverColumns
{
    private const int MostFlagsOfText = 12;
    private const double LargestValue = 1e12;

    private static readonly HashSet<string> Ordinary = CellText.Set(
        "regular normal nopromo nopromotion noevent noholiday keine");

    private readonly NamedTable table;
    private readonly IReadOnlyList<int> rows;
    private readonly List<DriverSource> sources = [];
    private readonly List<string> sentences = [];
    private readonly Dictionary<ColumnSample, List<(string Text, int Row, int Count)>> cells = [];

    public DriverColumns(NamedTable table, List<ColumnSample> free, IReadOnlyList<int> rows)
    {
        (this.table, this.rows) = (table, rows);
        var filled = free.FindAll(column => Cells(column).Count > 0);
        var prices = table.Named("price")
            ?? [.. filled.Where(IsPrice).OrderBy(column => DriverNames.PriceIn(column.Header))];
        var others = filled.Except(prices).Where(column => !Describes(column)).ToList();
        var doubtful = others.FindAll(column => IsOutcome(column) || (column.HoldsDates && !column.HoldsNumbers));
        others.RemoveAll(doubtful.Contains);
        var figures = others.FindAll(column => HoldsNumbers(column) && !DriverNames.IsCode(column.Header));
        List<ColumnSample> numbers = [.. table.Named("numbers") ?? [], .. figures];
        List<ColumnSample> texts = [.. table.Named("text") ?? [], .. others.Except(figures)];
        table.ExpectNumbers([.. prices, .. numbers]);

        AddPrice(prices);
        AddNumbers(numbers, hasPrice: prices.Count > 0);
        texts.ForEach(AddFlags);
        if (sources.Count == 0)
            AddListFlag(isList: doubtful.Count == 0 && free.TrueForAll(Describes));
        CheckCount();

        var unused = free.Except([.. prices, .. numbers, .. texts]);
        Say("Not used", [.. unused.Where(column => column.Header.Length > 0 || filled.Contains(column))]);
        doubtful.ForEach(WarnUnused);
        filled.FindAll(column => CellText.Key(column.Header) is "status").ForEach(WarnOfStatuses);
    }

    public IReadOnlyList<DriverSource> Sources => sources;

    public string InWords => string.Join(' ', sentences);

    /// <summary>1 for yes or a tick, and 0 for no; null for any other text.</summary>
    public static double? Mark(ReadOnlySpan<char> text) =>
        text is "x" or "X" or "✓" or "✔" ? 1 : StockMark.YesOrNo(text) is { } yes ? (yes ? 1 : 0) : null;

    /// <summary>The warning for prices of 0 or less.</summary>
    public static string NoPrice(InvalidInputException first, long count) =>
        $"{first.Message} Cells that are read as empty for this: {count:N0}.";

    /// <summary>Whether all that the columns give is a regular or a plain price.</summary>
    public static bool ArePriceList(List<ColumnSample> free) => free.FindAll(column => !Describes(column)) is [_, ..] facts
        && facts.TrueForAll(column => DriverNames.PriceIn(column.Header) is PriceKind.Plain or PriceKind.Regular);

    private static bool Describes(ColumnSample column) => DriverNames.Describes(column.Header)
        || (column.Rank(ColumnRole.Period) >= ColumnNames.WholeName && !RowPeriods.IsFlag(column));

    private bool IsOutcome(ColumnSample column) =>
        DriverNames.IsOutcome(column.Header) && HoldsNumbers(column) && !HoldsMarks(column);

    private void Say(string role, List<ColumnSample> columns)
    {
        if (columns.Count > 0)
            sentences.Add($"{role}: {CellText.List(columns.Select(column => column.Name), DriverTable.MostColumns)}.");
    }

    private void WarnUnused(ColumnSample column)
    {
        var (doubt, role) = IsOutcome(column)
            ? ("it seems to follow from the sales. If it is known in advance", "numbers")
            : ("it holds dates. If they say when each row ends", "until");
        table.Warn($"{CellText.Quote(column.Name)} is not used, because {doubt}, set "
            + $"{table.Options.ColumnAdvice(role, column.Name)} in the settings.");
    }

    /// <summary>A promotion that was cancelled would count like any other.</summary>
    private void WarnOfStatuses(ColumnSample column)
    {
        var statuses = Cells(column).ConvertAll(cell => cell.Text);
        if (statuses.Count > 1 && table.Options.SkipRows is null)
        {
            table.Warn($"Every row counts, whether its status is {CellText.List(statuses)}. To leave some out, set "
                + $"{table.Options.RowsAdvice("skipRows", column.Name, ["…"])} in the settings.");
        }
    }

    /// <summary>Each different text of a column that is not blank, with its first row and the number of its rows.</summary>
    private List<(string Text, int Row, int Count)> Cells(ColumnSample column)
    {
        if (cells.TryGetValue(column, out var known))
            return known;
        var byText = rows.AggregateBy(
            row => table.Text(row, column),
            (Row: int.MaxValue, Count: 0),
            (seen, row) => (Math.Min(seen.Row, row), seen.Count + 1));
        var filled = byText.Where(cell => !CellNumber.IsBlank(cell.Key));
        return cells[column] = [.. filled.Select(cell => (cell.Key, cell.Value.Row, cell.Value.Count))];
    }

    private bool HoldsMarks(ColumnSample column) =>
        Cells(column).TrueForAll(cell => cell.Text is "0" or "1" || Mark(cell.Text) is not null);

    /// <summary>A few words among numbers are mistakes, which reading them will name. Among names, 0 is none.</summary>
    private bool HoldsNumbers(ColumnSample column)
    {
        var words = Cells(column).FindAll(cell => !table.IsNumber(cell.Row, column));
        var figures = Cells(column).Except(words).Where(cell => cell.Text != "0").Sum(cell => cell.Count);
        return words.Sum(cell => cell.Count) < figures || words.TrueForAll(cell => Mark(cell.Text) is not null);
    }

    /// <summary>"Special price" may head a column of yes and no.</summary>
    private bool IsPrice(ColumnSample column) => DriverNames.PriceIn(column.Header) is { } kind
        && (kind != PriceKind.Promotional || !HoldsMarks(column));

    private void Add(string name, Func<int, double?> valueIn, bool isFromText = false) =>
        sources.Add(new DriverSource(new DriverColumn(name, DriverKind.Number), valueIn, isFromText));

    private double? Number(int row, ColumnSample column)
    {
        var value = Mark(table.Text(row, column)) ?? table.Number(row, column);
        return value is > LargestValue or < -LargestValue
            ? throw table.Fault(row, column, $"is past the limit of {LargestValue:N0}.")
            : value;
    }

    private void AddNumbers(List<ColumnSample> numbers, bool hasPrice)
    {
        foreach (var column in numbers)
        {
            var isTaken = DriverColumn.KeyOf(table.Distinct(column).Name) == DriverTable.Price && hasPrice;
            Add(isTaken ? $"other {column.Name}" : column.Name, row => Number(row, column));
        }

        Say("Numbers or yes/no", numbers);
    }

    private void AddPrice(List<ColumnSample> prices)
    {
        if (prices.Count == 0)
            return;
        foreach (var column in prices.Select(table.Distinct))
        {
            // Sheets write 0 for "no promotion", and for a week in which nothing was sold.
            if (Cells(column).FindAll(cell => table.Number(cell.Row, column) <= 0) is [var first, ..] none)
                table.Warn(NoPrice(table.Fault(first.Row, column, "is not a price."), none.Sum(cell => cell.Count)));
        }

        double? Price(int row) => prices.Select(column => Number(row, column)).FirstOrDefault(price => price > 0);
        sources.Add(new DriverSource(new DriverColumn(DriverTable.Price, DriverKind.Price), Price));
        sentences.Add($"Selling price: {string.Join(", or else ", prices.Select(column => CellText.Quote(column.Name)))}.");
        var (best, priced) = (prices[0], rows.Where(row => Price(row) is not null));
        if (DriverNames.PriceIn(best.Header) == PriceKind.Promotional && priced.All(row => Number(row, best) > 0))
        {
            Add(best.Name, row => Price(row) is null ? null : 1);
            sentences.Add("As no row is for a period at the regular price, it is also a flag.");
        }
    }

    /// <summary>
    /// A flag for any text, so that a new name has the usual effect, and one more for each name that recurs.
    /// </summary>
    private void AddFlags(ColumnSample column)
    {
        var names = Cells(table.Distinct(column))
            .AggregateBy(
                cell => table.Id(cell.Row, column), 0, (sum, cell) => sum + cell.Count, StringComparer.OrdinalIgnoreCase)
            .Where(name => name.Key != "0" && Mark(name.Key) != 0 && !Ordinary.Contains(CellText.Key(name.Key)))
            .ToList();
        var any = names.Select(name => name.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var recurring = names.Where(name => name.Value > 1 && names.Count > 1).OrderByDescending(name => name.Value)
            .Take(MostFlagsOfText).Select(name => name.Key).ToList();
        void AddFlag(string name, Func<string, bool> isYes)
        {
            double? ValueOf(string text) => CellNumber.IsBlank(text) ? null : isYes(text) ? 1 : 0;
            Add(name, row => ValueOf(table.Text(row, column)), isFromText: true);
        }

        AddFlag(column.Name, any.Contains);
        foreach (var name in recurring)
            AddFlag($"{column.Name}: {name}", text => text.Equals(name, StringComparison.OrdinalIgnoreCase));
        sentences.Add($"{CellText.Quote(column.Name)} is text, so it is yes where it names something"
            + (recurring.Count > 0 ? $", with a flag of its own for {CellText.List(recurring, MostFlagsOfText)}." : "."));
    }

    /// <summary>A bare list of dates is a list of events.</summary>
    private void AddListFlag(bool isList)
    {
        if (!isList)
        {
            throw new InvalidInputException(
                table.HeaderPlace, "has no column of prices, numbers, yes/no or names to use as a driver.");
        }

        Add("event", _ => 1);
        sentences.Add("It has no column of values, so each row is a yes for the driver \"event\".");
    }

    private void CheckCount()
    {
        if (sources.Count > DriverTable.MostColumns)
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                $"gives {sources.Count:N0} drivers, and the limit is {DriverTable.MostColumns}. Leave some out with "
                + $"{table.Options.IgnoreAdvice(["…"])} in the settings.");
        }

        if (sources.CountBy(source => source.Driver.Key).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new InvalidInputException(
                table.HeaderPlace, $"gives the driver {CellText.Quote(twice)} twice. Rename one of the columns.");
        }
    }
}
