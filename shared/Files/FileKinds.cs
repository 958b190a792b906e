using SupplyChain.Files.Drivers;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files;

/// <summary>What a planner's file holds. In camel case, these are the parts of an upload.</summary>
public enum FileKind
{
    Sales,
    Stock,
    OpenOrders,
    Terms,
    InStock,
    Drivers,
    OwnForecast,
    Receipts,
}

/// <summary>Tells sales, stock, open orders, terms and other tables apart by their headers and first rows.</summary>
public static class FileKinds
{
    private static readonly HashSet<string> StockWords =
        CellText.Set("stock stocktake inventory count counts onhand soh bestand lagerbestand inventur inventario voorraad");

    private static readonly HashSet<string> OrderWords =
        CellText.Set("po purchase purchases supplier vendor open transfer transfers incoming lieferant bestellungen");

    private static readonly HashSet<string> SaleWords =
        CellText.Set("sales sale sold customer client cashier till receipt invoice kunde verkauf ventes ventas");

    private static readonly HashSet<string> DriverWords = CellText.Set(
        "driver drivers price prices calendar weather preise");

    /// <summary>Null if the file looks like none of the kinds. What could be sales is taken for sales.</summary>
    /// <param name="stream">Must be able to seek. It is left at its start.</param>
    /// <param name="name">The file's name, which counts only where the content leaves a doubt.</param>
    /// <param name="sales">How sales are read. A file with the period and units columns named here holds sales.</param>
    public static FileKind? Guess(Stream stream, string? name = null, SalesFileOptions? sales = null)
    {
        try
        {
            stream.Position = 0;
            return SalesFile.WithTables(stream, sales, name, (tables, options) =>
                KindOf(SheetChoice.FirstSample(tables, options, readsMarks: false), name ?? "", options));
        }
        catch (InvalidInputException)
        {
            return null;
        }
        finally
        {
            stream.Position = 0;
        }
    }

    private static FileKind? KindOf(SheetSample sample, string name, SalesFileOptions options)
    {
        // Without rows, a column of dates does not show as one, and sales would pass for a count.
        if (sample.Rows.Count == 0)
            return null;
        var columns = sample.Columns;
        bool Has(string? header) => header is { Length: > 0 } && ColumnSample.Find(columns, header) is not null;
        if (Has(options.Columns.Period) && Has(options.Columns.Units))
            return FileKind.Sales;
        if (PeriodHeaders.In([.. columns.Select(column => column.Header)]) is { Columns.Length: > 1 } periods)
        {
            return periods.Columns.All(index => HoldsYesOrNo(columns[index])) ? FileKind.InStock
                : NamesForecast(name) ? FileKind.OwnForecast
                : FileKind.Sales;
        }

        var dates = columns.Where(IsDate).ToList();
        var hasQuantity = columns.Any(IsBareQuantity);
        if (dates.Count > 0 && NamesForecast(name) && (hasQuantity || columns.Any(CountsSales)))
            return FileKind.OwnForecast;
        if (dates.Count > 0 && columns.Any(CountsSales))
            return FileKind.Sales;
        if (dates.Count > 0 && !hasQuantity && columns.Any(column => OwnForecastFile.IsHeading(column.Header)))
            return FileKind.OwnForecast;
        if (dates.Count > 0 && !hasQuantity && columns.Any(MarksShelves))
            return FileKind.InStock;
        if (ListsReceipts(columns, name))
            return FileKind.Receipts;
        if (columns.Any(CountsStock) && !(hasQuantity && dates.Exists(column => !IsCountDate(column))))
            return FileKind.Stock;
        if (!hasQuantity && ListsDrivers(columns, name))
            return FileKind.Drivers;
        if (ListsOrders(columns, name, hasQuantity))
            return FileKind.OpenOrders;
        if (hasQuantity && IsOneCount(sample, dates, name, options))
            return FileKind.Stock;
        var isHistory = dates.Exists(date => HasSeveralValues(date) && SheetLives.FieldOf(date.Header) is null);
        if (!hasQuantity && TermsColumns.IsHeader(sample.Header) && !isHistory)
            return FileKind.Terms;
        return dates.Count > 0 || columns.Any(CountsSales) || ReadsAsSales(sample, options) ? FileKind.Sales : null;
    }

    /// <summary>Whether a bare "Quantity" is what lies on the shelves, and not what left them.</summary>
    private static bool IsOneCount(SheetSample sample, List<ColumnSample> dates, string name, SalesFileOptions options)
    {
        if (dates.Count == 0)
            return !Says(name, SaleWords) && !ReadsAsSales(sample, options);
        var saysStock = sample.Titles.Append(name).Any(text => Says(text, StockWords) && !Says(text, SaleWords))
            || sample.Columns.Any(column => Is(StockRole.Reserved, column) || Is(StockRole.OnOrder, column));
        return dates.TrueForAll(IsCountDate) || (saysStock && !dates.Exists(HasSeveralValues));
    }

    /// <summary>
    /// A list of single sales may have a price and a coupon and no quantity too, but it has receipts or times of day.
    /// </summary>
    private static bool ListsDrivers(IReadOnlyList<ColumnSample> columns, string name)
    {
        var periods = columns.Where(column => column.HoldsPeriods && RowPeriods.IsHeading(column.Header)).ToList();
        var hasEvents = columns.Any(column => DriverNames.IsEvent(column.Header));
        var hasTimes = periods.Exists(column => column.Values.Any(HasTime));
        if (periods.Count == 0 || hasTimes || columns.Any(column => ColumnNames.IsReceipt(column.Header)))
            return false;
        if (!hasEvents && (TermsColumns.IsHeader([.. columns.Select(column => column.Header)]) || Says(name, SaleWords)))
            return false;
        var hasSpans = periods.Exists(column => DriverNames.IsStart(column.Header))
            && columns.Any(column => column.HoldsPeriods && DriverNames.IsEnd(column.Header));
        return hasEvents || hasSpans || DriverNames.IsEvent(name) || Says(name, DriverWords);
    }

    private static bool HasTime(string period)
    {
        PeriodText.WithoutTime(period, out var hasTime);
        return hasTime;
    }

    private static bool NamesForecast(string name) =>
        CellText.Words(Path.GetFileName(name)).Contains("forecast") && !Says(name, SaleWords);

    /// <summary>A web shop's sales are ordered and delivered too, and open orders may have come in part.</summary>
    private static bool ListsReceipts(IReadOnlyList<ColumnSample> columns, string name)
    {
        var isOpen = columns.Any(column => Is(StockRole.Outstanding, column)) || CellText.Words(name).Contains("open");
        var isBought = columns.Any(column => Says(column.Header, OrderWords)) || !columns.Any(IsBareQuantity);
        return ReceiptColumns.AreAmong(columns) && isBought && !isOpen && !columns.Any(NamesBuyerOrSale);
    }

    private static bool ListsOrders(IReadOnlyList<ColumnSample> columns, string name, bool hasQuantity)
    {
        bool Any(StockRole role) => columns.Any(column => Is(role, column));
        var hasOrdered = Any(StockRole.OnOrder) || Any(StockRole.Outstanding)
            || columns.Any(column => StockNames.IsOrderQuantity(column.Header));
        if (!(hasQuantity || hasOrdered) || columns.Any(NamesBuyerOrSale) || Says(name, SaleWords))
            return false;

        // A shop's sales name vendors and delivery dates too, so beside another date one such sign is not enough.
        bool[] signs =
        [
            hasOrdered,
            Any(StockRole.Due),
            Any(StockRole.Received),
            Any(StockRole.From) && Any(StockRole.Location),
            columns.Any(column => Says(column.Header, OrderWords)),
            Says(name, OrderWords) || CellText.Words(name).Contains("orders"),
        ];
        return signs.Count(sign => sign) >= (columns.Any(IsDate) ? 2 : 1);
    }

    private static bool ReadsAsSales(SheetSample sample, SalesFileOptions options)
    {
        try
        {
            new LayoutFinder(sample, options, readsMarks: false).Find();
            return true;
        }
        catch (InvalidInputException)
        {
            return false;
        }
    }

    private static bool Is(StockRole role, ColumnSample column) => StockNames.Place(role, column.Header) >= 0;

    private static bool Says(string text, HashSet<string> words) => CellText.Words(text).Exists(words.Contains);

    private static bool NamesBuyerOrSale(ColumnSample column) =>
        Says(column.Header, SaleWords) && !Is(StockRole.Due, column);

    /// <summary>When a row's figure arose. A due date or an expiry lies ahead of that.</summary>
    private static bool IsDate(ColumnSample column) => !Is(StockRole.Due, column) && !StockNames.IsExpiry(column.Header)
        && (column.Rank(ColumnRole.Period) >= ColumnNames.WholeName
            ? column.HoldsPeriods
            : column.HoldsDates && !column.HoldsNumbers);

    /// <summary>"Count date" or "As of": the names that are more telling than "Date".</summary>
    private static bool IsCountDate(ColumnSample column) => Is(StockRole.Date, column)
        && StockNames.Place(StockRole.Date, column.Header) < StockNames.Place(StockRole.Date, "date");

    private static bool HasSeveralValues(ColumnSample column) => column.Values.Distinct().Skip(1).Any();

    /// <summary>A header that files of every kind use.</summary>
    private static bool IsBareQuantity(ColumnSample column) =>
        StockNames.IsPlainQuantity(column.Header) || CellText.Key(column.Header) is "count" or "actual" or "stockqty";

    private static bool CountsStock(ColumnSample column) => column.HoldsNumbers && !IsBareQuantity(column)
        && (Is(StockRole.OnHand, column) || Is(StockRole.Available, column) || StockNames.IsCounted(column.Header));

    /// <summary>"Units sold" or "Demand". A stock report has an "Amount" or a "Value" too.</summary>
    private static bool CountsSales(ColumnSample column)
    {
        var saysSold = CellText.Words(column.Header).Contains("sold") && column.HoldsNumbers;
        if (saysSold || CellText.Key(column.Header) is "demand")
            return true;
        var fitsOtherKinds = IsBareQuantity(column) || CountsStock(column) || Is(StockRole.OnOrder, column)
            || StockNames.IsOrderQuantity(column.Header) || CellText.Key(column.Header) is "amount" or "value";
        return column.Rank(ColumnRole.Units) >= ColumnNames.WholeName && !fitsOtherKinds;
    }

    private static bool MarksShelves(ColumnSample column) => column.Rank(ColumnRole.InStock) > 0
        && (HoldsYesOrNo(column) || column.Values.All(value => value is "0" or "1"));

    private static bool HoldsYesOrNo(ColumnSample column) => column.HoldsMarks && !column.HoldsNumbers;
}
