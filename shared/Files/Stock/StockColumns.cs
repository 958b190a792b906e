using System.Text.Json;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>Which column of a stock or open-orders file holds what.</summary>
internal sealed class StockColumns
{
    private readonly NamedTable table;
    private readonly List<ColumnSample> free;
    private readonly Dictionary<StockRole, List<ColumnSample>> columns = [];

    public StockColumns(NamedTable table, bool listsStock)
    {
        (this.table, ListsStock, free) = (table, listsStock, table.Unnamed());
        Choose(StockRole.From, () => Known(StockRole.From).Where(HoldsPlaces).Take(listsStock ? 0 : 1));
        Choose(
            StockRole.Location,
            () => Known(StockRole.Location).Where(column => !listsStock && HoldsPlaces(column)).Take(1));
        var plainLocation = table.Likeliest(free, ColumnRole.Store, "location", ColumnNames.WholeName);

        // Beside a destination, a plain "Warehouse" is where the goods leave.
        var plainRole = this[StockRole.Location] is null ? StockRole.Location : listsStock ? (StockRole?)null : StockRole.From;
        if (plainRole is { } role && this[role] is null)
            Choose(role, () => new[] { plainLocation }.OfType<ColumnSample>());

        ChooseFigures();
        Choose(StockRole.Product, () =>
            new[] { table.Likeliest(free, ColumnRole.Product, "product", ColumnNames.WholeName) }.OfType<ColumnSample>());
        Choose(StockRole.Variant, () =>
            free.Where(column => this[StockRole.Product] is not null && DetailNames.IsVariant(column.Header)));
        Choose(StockRole.Due, () => Known(StockRole.Due).Where(column => !IsExpectedCount(column)).Take(1));
        Choose(StockRole.Date, () => Known(StockRole.Date).Where(column => listsStock && column.HoldsPeriods).Take(1));
        Choose(StockRole.Status, () => free.Where(column => StockNames.IsStatus(column.Header, listsStock)));
        Choose(StockRole.Unit, () => new[] { DetailNames.UnitAmong(free) }.OfType<ColumnSample>());
        Choose(StockRole.PackSize, () => free.Where(column => this[StockRole.Unit] is not null && IsPackSize(column))
            .OrderByDescending(column => DetailNames.IsConversionFactor(column.Header)).Take(1));
        ProductName = free.Where(
            column => ColumnNames.NamesProductInWords(column.Header) || CellText.Key(column.Header) is "title")
            .MaxBy(column => column.Rank(ColumnRole.Product));
        Figures = [.. columns.Where(role => StockNames.HoldsFigures(role.Key)).SelectMany(role => role.Value)];
        table.ExpectNumbers(Figures);
    }

    public bool ListsStock { get; }

    /// <summary>What a row without a product's code goes by.</summary>
    public ColumnSample? ProductName { get; }

    public IReadOnlyList<ColumnSample> Figures { get; }

    /// <summary>Those that neither have a role nor are to be ignored.</summary>
    public IReadOnlyList<ColumnSample> Unused => free;

    /// <summary>The first column that has the role.</summary>
    public ColumnSample? this[StockRole role] => All(role) is [var first, ..] ? first : null;

    public static string FieldOf(StockRole role) => JsonNamingPolicy.CamelCase.ConvertName(role.ToString());

    /// <summary>Whether a row names the columns that the file cannot do without.</summary>
    public static bool IsHeader(string[] cells, bool listsStock)
    {
        StockRole[] quantities = listsStock
            ? [StockRole.OnHand, StockRole.Available]
            : [StockRole.OnOrder, StockRole.Outstanding, StockRole.Shipped];
        bool IsQuantity(string cell) => StockNames.IsPlainQuantity(cell)
            || (listsStock ? StockNames.IsCounted(cell) : StockNames.IsOrderQuantity(cell))
            || quantities.Any(role => StockNames.Place(role, cell) >= 0);
        bool IsId(string cell) =>
            ColumnNames.IdNamedBy(cell) is not null || (!listsStock && StockNames.Place(StockRole.Location, cell) >= 0);
        return cells.Any(IsQuantity) && cells.Any(IsId);
    }

    public IReadOnlyList<ColumnSample> All(StockRole role) =>
        columns.TryGetValue(role, out var chosen) ? chosen : Array.Empty<ColumnSample>();

    public bool IsNamed(StockRole role) => table.Options.Columns?.ContainsKey(FieldOf(role)) == true;

    /// <summary>Such as: Location: "Shop". On order: "Ordered" plus "In transit".</summary>
    public string Describe()
    {
        var used = columns.Where(role => role.Value.Count > 0).OrderBy(role => role.Key).Select(role =>
            $"{Label(role.Key)}: "
            + $"{string.Join(role.Key == StockRole.OnOrder ? " plus " : ", ", role.Value.Select(column => CellText.Quote(column.Name)))}.");
        var unused = free.Where(column => column.Header.Length > 0).Select(column => column.Header).ToList();
        return string.Join(' ', unused.Count > 0 ? used.Append($"Not used: {CellText.List(unused)}.") : used);
    }

    private static string Label(StockRole role) => role switch
    {
        StockRole.OnHand => "On hand",
        StockRole.OnOrder => "On order",
        StockRole.PackSize => "Pack size",
        _ => role.ToString(),
    };

    private static bool IsExpectedCount(ColumnSample column) =>
        CellText.Key(column.Header) is "expected" && column.HoldsNumbers && !column.HoldsDates;

    private static bool IsFigure(string value) =>
        value is StockFigures.NotStocked || CellError.Is(value) || CellNumber.Parse(value).IsNumber;

    private static bool HoldsPlaces(ColumnSample column) => column.Values.Count > 0 && !column.HoldsDates;

    private static bool IsPackSize(ColumnSample column) =>
        DetailNames.IsConversionFactor(column.Header) || DetailNames.IsPackSize(column.Header);

    private void ChooseFigures()
    {
        // "Available", "Damaged" or "Received" may as well hold a yes or a date, which StockStatuses reads.
        IEnumerable<ColumnSample> Counts(StockRole role) =>
            Known(role).Where(column => column.Values.Count == 0 || column.Values.Any(IsFigure));
        IEnumerable<ColumnSample> Plain() => free.Where(column => StockNames.IsPlainQuantity(column.Header)).Take(1);

        Choose(StockRole.Outstanding, () => Counts(StockRole.Outstanding)
            .Where(column => !ListsStock || CellText.Key(column.Header).Contains("outstanding", StringComparison.Ordinal))
            .Concat(free.Where(column => !ListsStock
                && CellText.Key(column.Header) is "balance" or "balanceqty" or "qtydue" or "dueqty" or "quantitydue"))
            .Take(1));
        Choose(StockRole.OnOrder, () =>
            Known(StockRole.OnOrder).Where(
                column => !column.HoldsDates || column.HoldsNumbers).OrderBy(column => column.Index));
        if (ListsStock)
        {
            Choose(StockRole.OnHand, () => Known(StockRole.OnHand).Where(column => column.HoldsNumbers || !column.HoldsMarks)
                .Concat(Plain()).Concat(free.Where(column => StockNames.IsCounted(column.Header))).Take(1));
            Choose(StockRole.Available, () => Counts(StockRole.Available).Take(1));
            Choose(StockRole.Reserved, () => Counts(StockRole.Reserved));
            Choose(StockRole.Unsellable, () => Counts(StockRole.Unsellable));
            Choose(StockRole.Backorders, () => Known(StockRole.Backorders).Take(1));
        }
        else
        {
            if (this[StockRole.OnOrder] is null)
            {
                Choose(StockRole.OnOrder, () =>
                    Plain().Concat(free.Where(column => StockNames.IsOrderQuantity(column.Header))).Take(1));
            }

            Choose(StockRole.Shipped, () => Counts(StockRole.Shipped).Take(1));
        }

        // "On order" is net of what has come. Beside it, "Received" is the period's deliveries.
        var isGross = !ListsStock
            || All(StockRole.OnOrder).Any(column => CellText.Words(column.Header).Contains("ordered"));
        Choose(StockRole.Received, () => Counts(StockRole.Received).Take(isGross ? 1 : 0));
        Choose(StockRole.Cancelled, () => Counts(StockRole.Cancelled)
            .Where(column => CellText.Words(column.Header).Count > 1 || HoldsCounts(column)).Take(isGross ? 1 : 0));
    }

    /// <summary>Under a bare "Cancelled", 1 and 0 are a yes and a no.</summary>
    private static bool HoldsCounts(ColumnSample column) => column.Values.Any(value => value is not ("0" or "1"));

    private IEnumerable<ColumnSample> Known(StockRole role) =>
        free.Where(column => StockNames.Place(role, column.Header) >= 0)
            .OrderBy(column => StockNames.Place(role, column.Header));

    private void Choose(StockRole role, Func<IEnumerable<ColumnSample>> likely)
    {
        var named = table.Named(FieldOf(role));
        columns[role] = named ?? [.. likely().Select(table.Distinct)];

        // Settings that say "no such column" have settled what to do with the one that looks like it.
        List<ColumnSample> settled = named is [] ? [.. likely()] : columns[role];
        free.RemoveAll(settled.Contains);
    }
}
