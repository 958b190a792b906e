using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Drivers;

/// <summary>One driver of a table, and how a row gives its value.</summary>
/// <param name="IsFromText">Whether it is a flag made of a text, of which one period may have several.</param>
internal sealed record DriverSource(DriverColumn Driver, Func<int, double?> ValueIn, bool IsFromText = false);

/// <summary>Turns the columns of a table that name neither ids nor periods into drivers, and says what became of each.</summary>
internal sealed class DriverColumns
{
    private const int MostFlagsOfText = 12;
    private const double LargestValue = 1e12;

    private static readonly HashSet<string> Ordinary = CellText.Set("regular normal nopromo nopromotion noevent noholiday keine");

    private readonly NamedTable table;
    private readonly IReadOnlyList<int> rows;
    private readonly List<DriverSource> sources = [];
    private readonly List<string> sentences = [];

    public DriverColumns(NamedTable table, List<ColumnSample> free, IReadOnlyList<int> rows)
    {
        (this.table, this.rows) = (table, rows);
        var filled = free.FindAll(column => Filled(column).Any());
        var prices = table.Named("price") ?? [.. filled.Where(IsPrice).OrderBy(column => DriverNames.PriceIn(column.Header))];
        var others = filled.Except(prices).Where(column => !DriverNames.Describes(column.Header)).ToList();
        var outcomes = others.FindAll(column => DriverNames.IsOutcome(column.Header) && HoldsNumbers(column) && !HoldsMarks(column));
        others.RemoveAll(column => outcomes.Contains(column) || (column.HoldsDates && !column.HoldsNumbers));
        List<ColumnSample> numbers =
            [.. table.Named("numbers") ?? [], .. others.Where(column => HoldsNumbers(column) && !DriverNames.IsCode(column.Header))];
        List<ColumnSample> texts = [.. table.Named("text") ?? [], .. others.Except(numbers)];
        table.ExpectNumbers([.. prices, .. numbers]);

        AddPrice(prices);
        foreach (var column in numbers)
        {
            var hasPricesName = DriverColumn.KeyOf(table.Distinct(column).Name) == DriverTable.Price && prices.Count > 0;
            Add(hasPricesName ? $"other {column.Name}" : column.Name, row => Number(row, column));
        }

        if (numbers.Count > 0)
            sentences.Add($"Numbers or yes/no: {CellText.List(numbers.Select(column => column.Name), DriverTable.MostColumns)}.");
        texts.ForEach(AddFlags);

        var unused = free.Except([.. prices, .. numbers, .. texts]).Where(column => column.Header.Length > 0 || filled.Contains(column)).ToList();
        if (sources.Count == 0)
            AddListFlag(isList: outcomes.Count == 0 && unused.TrueForAll(column => DriverNames.Describes(column.Header)));
        if (unused.Count > 0)
            sentences.Add($"Not used: {CellText.List(unused.Select(column => column.Name), DriverTable.MostColumns)}.");
        foreach (var column in outcomes)
        {
            table.Warn($"{CellText.Quote(column.Name)} is not used, because it seems to follow from the sales. If it is known in "
                + $"advance, set {table.Options.ColumnAdvice("numbers", column.Name)} in the settings.");
        }

        CheckCount();
    }

    public IReadOnlyList<DriverSource> Sources => sources;

    public string InWords => string.Join(' ', sentences);

    /// <summary>1 for yes or a tick, and 0 for no; null for any other text.</summary>
    public static double? Mark(ReadOnlySpan<char> text) =>
        text is "x" or "X" or "✓" or "✔" ? 1 : StockMark.YesOrNo(text) is { } yes ? (yes ? 1 : 0) : null;

    private IEnumerable<int> Filled(ColumnSample column) => rows.Where(row => !CellNumber.IsBlank(table.Text(row, column)));

    private bool HoldsMarks(ColumnSample column) =>
        Filled(column).All(row => table.Text(row, column) is var text && (text is "0" or "1" || Mark(text) is not null));

    private bool HoldsNumbers(ColumnSample column) =>
        2 * Filled(column).Count(row => table.IsNumber(row, column)) > Filled(column).Count() || HoldsMarks(column)
        || Filled(column).All(row => table.IsNumber(row, column) || Mark(table.Text(row, column)) is not null);

    /// <summary>"Special price" may head a column of yes and no.</summary>
    private bool IsPrice(ColumnSample column) => DriverNames.PriceIn(column.Header) is { } kind
        && (kind != PriceKind.Promotional || !HoldsMarks(column));

    private void Add(string name, Func<int, double?> valueIn, bool isFromText = false) =>
        sources.Add(new DriverSource(new DriverColumn(name, DriverKind.Number), valueIn, isFromText));

    private double? Number(int row, ColumnSample column) => (Mark(table.Text(row, column)) ?? table.Number(row, column)) switch
    {
        > LargestValue or < -LargestValue => throw table.Fault(row, column, $"is past the limit of {LargestValue:N0}."),
        var value => value,
    };

    private void AddPrice(List<ColumnSample> prices)
    {
        if (prices.Count == 0)
            return;
        foreach (var column in prices)
        {
            // Sheets write 0 for "no promotion", and for a week in which nothing was sold.
            if (Filled(column).Where(row => table.Number(row, table.Distinct(column)) <= 0).ToList() is [var first, ..] none)
                table.Warn($"{table.Fault(first, column, "is not a price.").Message} Cells that are read as empty for this: {none.Count:N0}.");
        }

        double? Price(int row) => prices.Select(column => Number(row, column)).FirstOrDefault(price => price > 0);
        sources.Add(new DriverSource(new DriverColumn(DriverTable.Price, DriverKind.Price), Price));
        sentences.Add($"Selling price: {string.Join(", or else ", prices.Select(column => CellText.Quote(column.Name)))}.");
        if (prices is [var only] && DriverNames.PriceIn(only.Header) == PriceKind.Promotional)
        {
            Add(only.Name, row => Price(row) is null ? null : 1);
            sentences.Add("As no regular price stands beside it, it is also a flag.");
        }
    }

    /// <summary>A flag for any text, so that a new name has the usual effect, and one more for each name that recurs.</summary>
    private void AddFlags(ColumnSample column)
    {
        var cells = Filled(table.Distinct(column)).CountBy(row => table.Id(row, column), StringComparer.OrdinalIgnoreCase).ToList();
        var names = cells.FindAll(cell => cell.Key != "0" && Mark(cell.Key) != 0 && !Ordinary.Contains(CellText.Key(cell.Key)));
        var any = names.Select(name => name.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var recurring = names.Where(name => name.Value > 1 && names.Count > 1).OrderByDescending(name => name.Value)
            .Take(MostFlagsOfText).Select(name => name.Key).ToList();
        void AddFlag(string name, Func<string, bool> isYes) => Add(
            name, row => table.Text(row, column) is var text && CellNumber.IsBlank(text) ? null : isYes(text) ? 1 : 0, isFromText: true);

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
            throw new InvalidInputException(table.HeaderPlace, "has no column of prices, numbers, yes/no or names to use as a driver.");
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
            throw new InvalidInputException(table.HeaderPlace, $"gives the driver {CellText.Quote(twice)} twice. Rename one of the columns.");
    }
}
