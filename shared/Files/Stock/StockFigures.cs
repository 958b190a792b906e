using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>Works out from a row's figures what can be sold, and what is still to come.</summary>
internal sealed class StockFigures(NamedTable table, StockColumns columns)
{
    /// <summary>What Shopify writes where a location does not carry a product.</summary>
    public const string NotStocked = "not stocked";

    private readonly HashSet<string> warned = [];

    /// <summary>
    /// "Reserved for production" and its like add up. "Reserved" and "Committed" are two names for one thing.
    /// </summary>
    private readonly ILookup<bool, ColumnSample> reservedByAdding = columns.All(StockRole.Reserved).ToLookup(
        column => columns.IsNamed(StockRole.Reserved) || CellText.Words(column.Header).Contains("for"));

    /// <summary>"Unavailable" is the sum of the other kinds that cannot be sold.</summary>
    private readonly IReadOnlyList<ColumnSample> unsellable =
        columns[StockRole.Unsellable] is { } first && !columns.IsNamed(StockRole.Unsellable)
            && StockNames.Place(StockRole.Unsellable, first.Header) <= 1
            ? [first]
            : columns.All(StockRole.Unsellable);

    public StockRow Read(int row, string? product, string location)
    {
        var (onHand, reserved, promisedBeyondStock) = Sellable(row);
        var toCome = ToCome(row);
        var backorders = Math.Max(Sum(row, StockRole.Backorders), promisedBeyondStock);
        return new StockRow(row, new StockLine(product, location, onHand, toCome, backorders))
        {
            Reserved = reserved,
            Unit = table.Id(row, columns[StockRole.Unit]),
            PackSize = table.Number(row, columns[StockRole.PackSize]),
            From = table.Id(row, columns[StockRole.From]),
            Unsent = columns[StockRole.Shipped] is null
                ? null
                : Math.Clamp(Sum(row, StockRole.OnOrder) - Sum(row, StockRole.Shipped), 0, toCome),
        };
    }

    private (double? OnHand, double Reserved, double PromisedBeyondStock) Sellable(int row)
    {
        var available = Count(row, columns[StockRole.Available]);
        if (Count(row, columns[StockRole.OnHand]) is not { } onHand)
            return (available, Sum(row, StockRole.Reserved), 0);

        var (reserved, spoilt) = (Reserved(row), Sum(row, unsellable));
        if (spoilt > 0 && available is null && !columns.IsNamed(StockRole.Unsellable))
        {
            WarnOnce(
                "unsellable",
                $"{CellText.List(unsellable.Select(column => column.Name))} is taken off the stock on hand, first at "
                + $"{table.PlaceOf(row)}. If it is no part of that figure, set "
                + $"{table.Options.ColumnAdvice("unsellable", "")} in the settings.");
        }

        var sound = onHand - Math.Min(spoilt, Math.Max(0, onHand));
        var left = sound - reserved;
        if (available > onHand)
        {
            WarnOnce(
                "available",
                $"{CellText.Quote(columns[StockRole.Available]!.Name)} is more than the stock on hand at "
                + $"{table.PlaceOf(row)}, so it may include open orders, and the lower figure is used. To use it as it "
                + $"stands, set {table.Options.ColumnAdvice("onHand", "")} in the settings.");
        }

        // A negative count stays one. What is promised beyond the stock is owed.
        var sellable = Math.Min(left, available ?? left);
        var floor = Math.Min(0, onHand);
        return (Math.Max(sellable, floor), Math.Max(0, sound - sellable), Math.Max(0, floor - sellable));
    }

    private double ToCome(int row)
    {
        var hasOrdered = columns[StockRole.OnOrder] is not null;
        var ordered = Sum(row, hasOrdered ? StockRole.OnOrder : StockRole.Shipped);
        var left = Math.Max(0, ordered - Sum(row, StockRole.Received) - Sum(row, StockRole.Cancelled));
        if (columns[StockRole.Outstanding] is not { } column
            || (table.Text(row, column) is "" && columns[StockRole.Received] is not null))
        {
            return left;
        }

        // On a transfer, "outstanding" is what has not been shipped, and what is on the road is to come as well.
        var outstanding = Amount(row, column);
        var isUnshipped = columns[StockRole.Shipped] is not null && outstanding == ordered - Sum(row, StockRole.Shipped);
        if (isUnshipped && hasOrdered)
            return left;
        if (columns[StockRole.Received] is not null && hasOrdered && outstanding != left)
        {
            WarnOnce(
                "outstanding",
                $"{CellText.Quote(column.Name)} is not the quantity ordered less that received, first at "
                + $"{table.PlaceOf(row)}, and is taken for what is still to come. If it is something else, set "
                + $"{table.Options.ColumnAdvice("outstanding", "")} in the settings.");
        }

        return outstanding;
    }

    private double Sum(int row, StockRole role) => Sum(row, columns.All(role));

    private double Sum(int row, IReadOnlyList<ColumnSample> some)
    {
        var sum = 0.0;
        for (var i = 0; i < some.Count; i++)
            sum += Amount(row, some[i]);
        return sum;
    }

    private double Reserved(int row) => columns[StockRole.Reserved] is null
        ? 0
        : Sum(
            row,
            [.. reservedByAdding[true]]) + reservedByAdding[false].Select(column =>
                Amount(row, column)).DefaultIfEmpty().Max();

    /// <summary>A figure in cells that are merged over several rows counts once.</summary>
    private double? Count(int row, ColumnSample? column) =>
        table.IsMergedFromAbove(row, column) ? null
        : table.Text(row, column) is NotStocked ? 0
        : table.Number(row, column);

    private double Amount(int row, ColumnSample column) => Count(row, column) switch
    {
        >= 0 and var units => units,
        null when CellNumber.IsNone(table.Text(row, column)) || table.IsMergedFromAbove(row, column) => 0,
        null => throw table.Fault(row, column, "is not a number. Leave the cell empty if there are none."),

        // More was delivered than ordered.
        _ when column == columns[StockRole.Outstanding] => 0,
        _ => throw table.Fault(row, column, "must not be negative."),
    };

    private void WarnOnce(string kind, string text)
    {
        if (warned.Add(kind))
            table.Warn(text);
    }
}
