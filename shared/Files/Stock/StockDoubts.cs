using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>
/// Points out what a file of stock or orders holds that was read as it stands, and may mean something else.
/// </summary>
internal sealed class StockDoubts(StockTable file)
{
    private readonly NamedTable table = file.Table;
    private readonly StockColumns columns = file.Columns;

    /// <param name="needsOpenOrders">Whether no other file holds the open orders.</param>
    public void Report(bool needsOpenOrders)
    {
        UnknownFigures(needsOpenOrders);
        MarksReadAsFigures();
        ExpiredLots();
        DuplicateOrders();
        EmptyOrders();
        Oddities(file.Rows.ConvertAll(row => row.Line));
    }

    private static bool MayBeQuantity(ColumnSample column) =>
        column.HoldsNumbers
        && !StockNames.IsHarmless(column.Header)
        && StatusWords.KindOf(column.Header) != StatusColumn.CancelMark
        && !(column.Index == 0 && CellText.Key(column.Header) is "" or "unnamed0");

    private static bool NumbersOrders(ColumnSample column) =>
        ColumnNames.IsReceipt(column.Header) || CellText.Words(column.Header) is ["po", ..] or ["purchase", "order", ..];

    /// <summary>They may be reserved stock, or open orders that would be ordered a second time.</summary>
    private void UnknownFigures(bool needsOpenOrders)
    {
        var unknown = columns.Unused.Where(MayBeQuantity).Where(table.HasFigures).Select(column => column.Name).ToList();
        if (unknown is not [var first, ..])
            return;
        var ignore = table.Options.IgnoreAdvice(unknown);
        var hasOrders = (columns[StockRole.OnOrder] ?? columns[StockRole.Outstanding]) is not null;
        if (needsOpenOrders && !hasOrders && !columns.IsNamed(StockRole.OnOrder))
        {
            throw new InvalidInputException(
                "",
                $"has no column headed \"on order\", and {CellText.Quote(first)} holds numbers. If those are the "
                + "open orders, "
                + $"rename it, or set {table.Options.ColumnAdvice("onOrder", first)} in the settings. "
                + $"If they have no bearing on the stock, set {ignore}.");
        }

        var subject = columns.ListsStock ? "what can be sold" : "what is still to come";
        table.Warn(
            $"The numbers under {CellText.List(unknown)} are not used. If they change {subject}, "
            + $"give them a role under {table.Options.Section}.columns; if not, set {ignore}.");
    }

    /// <summary>Under "Received" or "Available", 1 and 0 may be a yes and a no.</summary>
    private void MarksReadAsFigures()
    {
        StockRole[] roles = [StockRole.Available, StockRole.Unsellable, StockRole.Received, StockRole.Outstanding];
        var whole = columns[columns.ListsStock ? StockRole.OnHand : StockRole.OnOrder];
        foreach (var role in roles.Where(role => !columns.IsNamed(role)))
        {
            if (columns[role] is not { } column || DetailNames.SaysCount(column.Header)
                || column.Values.Any(value => value is not ("0" or "1")))
            {
                continue;
            }

            if (!file.Rows.Exists(row => table.Text(row.Index, column) is "1" && table.Number(row.Index, whole) > 1))
                continue;
            table.Warn(
                $"{CellText.Quote(column.Name)} holds only 1 and 0, which are read as units. If they mean yes and no, "
                + "write those. "
                + $"If they are units, set {table.Options.ColumnAdvice(StockColumns.FieldOf(role), column.Name)} in "
                + "the settings.");
        }
    }

    private void ExpiredLots()
    {
        var column = columns.Unused.FirstOrDefault(column => StockNames.IsExpiry(column.Header) && column.HoldsDates);
        if (column is null || !columns.ListsStock)
            return;
        var name = CellText.Quote(column.Name);
        var ignore = $"If they can be sold, set {table.Options.IgnoreAdvice([column.Name])} in the settings.";
        try
        {
            var dates = StockDates.Read(table, column, file.Rows);
            bool HasExpired(StockRow row) => dates.GetValueOrDefault(table.Text(row.Index, column)).Date < table.Sales.Now;
            if (file.Rows.Find(row => row.Line.OnHand > 0 && HasExpired(row)) is { } old)
            {
                table.Warn($"Lots past their {name} are counted, the first at {table.PlaceOf(old.Index)}. Remove their "
                    + $"rows. {ignore}");
            }
        }
        catch (InvalidInputException)
        {
            table.Warn($"The dates under {name} cannot be read, so lots that have expired are counted. {ignore}");
        }
    }

    /// <summary>Without an order's number, two equal rows may well be two orders.</summary>
    private void DuplicateOrders()
    {
        if (!columns.Unused.Any(NumbersOrders))
            return;
        var same = file.Rows.Where(row => row.Line.OnOrder > 0)
            .GroupBy(row => string.Join('\n', table.Columns.Select(column => table.Text(row.Index, column))))
            .FirstOrDefault(group => group.Count() > 1);
        if (same?.ToList() is [var first, var second, ..])
        {
            table.Warn(
                $"The order at {table.PlaceOf(second.Index)} equals that at {table.PlaceOf(first.Index)} in every cell, "
                + "and both are counted. If it is a duplicate, remove it.");
        }
    }

    private void EmptyOrders()
    {
        var quantities = columns.All(StockRole.OnOrder).Concat(columns.All(StockRole.Outstanding)).ToList();
        bool IsEmpty(StockRow row) =>
            quantities.Count > 0 && quantities.TrueForAll(column => table.Text(row.Index, column) is "");
        if (!columns.ListsStock && file.Rows.Find(IsEmpty) is { } empty)
        {
            table.Warn($"The order at {table.PlaceOf(empty.Index)} has no quantity, so nothing is taken to come. Fill it "
                + "in, or write 0.");
        }
    }

    private void Oddities(List<StockLine> lines)
    {
        static bool IsWhole(StockLine line) =>
            double.IsInteger(line.OnHand ?? 0) && double.IsInteger(line.OnOrder) && double.IsInteger(line.Backorders);
        if (lines.Count - lines.DistinctBy(line => (line.Product, line.Location)).Count() is > 0 and var repeated)
            table.Note($"Rows added to another for the same product and location: {repeated:N0}.");
        if (lines.Count(line => line.OnHand < 0) is > 0 and var negative)
            table.Note($"Rows with negative stock, which in a store is taken to be backordered: {negative:N0}.");
        if (lines.Count(line => !IsWhole(line)) is > 0 and var fractional)
        {
            table.Note(
                $"Rows with a part of a unit: {fractional:N0}. Each location's total is rounded down to whole units.");
        }
    }
}
