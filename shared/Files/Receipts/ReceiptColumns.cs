using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Receipts;

/// <summary>
/// Which column of a receipts file holds what. Each list of headings goes from the surest to the least sure.
/// </summary>
internal sealed class ReceiptColumns
{
    private static readonly string[] OrderDates =
    [
        "orderedon", "orderedat", "ordereddate", "dateordered", "orderdate", "dateorder", "dateoforder", "podate",
        "purchaseorderdate", "purchasedate", "placedon", "dateplaced", "orderplaced", "confirmationdate", "bestelldatum",
        "bestelltam", "orderweek", "orderperiod", "ordered", "placed", "bestellt",
    ];

    /// <summary>These say that the goods have come.</summary>
    private static readonly string[] ReceiptDates =
    [
        "receivedon", "receivedat", "receiveddate", "datereceived", "goodsreceiptdate", "grdate", "actualreceiptdate",
        "actualdeliverydate", "actualdelivery", "actualarrival", "deliveredon", "deliveredat", "delivereddate",
        "datedelivered", "arrivedon", "wareneingang", "wareneingangsdatum", "geliefertam", "receivedweek", "receivedperiod",
        "received", "delivered", "arrived", "geliefert",
    ];

    /// <summary>These may also be dates that were only promised.</summary>
    private static readonly string[] DeliveryDates =
        ["receiptdate", "dateofreceipt", "effectivedate", "arrivaldate", "deliverydate", "lieferdatum"];

    private static readonly string[] OrderNumbers =
    [
        "ordernumber", "orderno", "ordernr", "orderid", "ponumber", "pono", "poid", "purchaseordernumber", "purchaseorderno",
        "purchaseorder", "orderreference", "bestellnummer", "bestellnr", "po", "order",
    ];

    private readonly NamedTable table;
    private readonly List<ColumnSample> free;

    public ReceiptColumns(NamedTable table)
    {
        (this.table, free) = (table, table.Unnamed());
        OrderedOn = Take("orderedOn", () => Dates(free, OrderDates)) ?? throw Missing("orderedOn", "each order was placed");
        ReceivedOn = Take("receivedOn", () => Dates(free, [.. ReceiptDates, .. DeliveryDates]))
            ?? throw Missing("receivedOn", "each order was received");
        OrderNumber = Take("orderNumber", () => Headed(free, OrderNumbers).FirstOrDefault());
        Supplier = Take("supplier", () => free.Find(column => ProductHeadings.IsSupplier(column.Header)));
        free.RemoveAll(column => CellText.Words(column.Header).Any(word => word is "supplier" or "vendor"));
        Product = Take("product", () => table.Likeliest(free, ColumnRole.Product, plainName: "product", leastRank: 1));
        if (Supplier is null && Product is null)
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                "has neither a column \"supplier\" nor a column \"product\". Name one in the settings, such as "
                + $"{table.Options.ColumnAdvice("supplier", "…")}.");
        }
    }

    /// <summary>The fields of <c>receipts.columns</c> in the settings.</summary>
    public static IReadOnlyList<string> Roles { get; } = ["supplier", "product", "orderNumber", "orderedOn", "receivedOn"];

    public ColumnSample? Supplier { get; }

    public ColumnSample? Product { get; }

    public ColumnSample? OrderNumber { get; }

    public ColumnSample OrderedOn { get; }

    public ColumnSample ReceivedOn { get; }

    public static bool IsHeader(string[] cells) => cells.Count(cell => cell.Length > 0) > 2
        && cells.Select(CellText.Key).Any(key => OrderDates.Contains(key) || ReceiptDates.Contains(key));

    /// <summary>Whether a file of unknown kind has a supplier's orders, with the dates on which they came.</summary>
    public static bool AreAmong(IReadOnlyList<ColumnSample> columns) =>
        Headed(columns, OrderDates).Any(column => column.HoldsDates)
        && Headed(columns, ReceiptDates).Any(column => column.HoldsDates && !column.HoldsNumbers);

    /// <summary>Says where each column went, and warns where that is in doubt.</summary>
    public void Explain()
    {
        (string Role, ColumnSample? Column)[] roles =
        [
            ("Supplier", Supplier), ("Product", Product), ("Order number", OrderNumber), ("Ordered on", OrderedOn),
            ("Received on", ReceivedOn),
        ];
        var found = roles.Where(role => role.Column is not null);
        table.Note(string.Join(' ', found.Select(role => $"{role.Role}: {CellText.Quote(role.Column!.Name)}.")));
        if (table.Named("receivedOn") is null && DeliveryDates.Contains(CellText.Key(ReceivedOn.Header)))
        {
            table.Warn(
                $"{CellText.Quote(ReceivedOn.Name)} is taken for the day on which the goods came, and not the day that "
                + $"was promised. If that is right, set {table.Options.ColumnAdvice("receivedOn", ReceivedOn.Name)}.");
        }
    }

    private static IEnumerable<ColumnSample> Headed(IEnumerable<ColumnSample> columns, string[] headings) =>
        headings.SelectMany(heading => columns.Where(column => CellText.Key(column.Header) == heading));

    /// <summary>"Ordered" and "Received" may as well head quantities, so a column that holds dates goes first.</summary>
    private static ColumnSample? Dates(List<ColumnSample> columns, string[] headings) =>
        Headed(columns, headings).MaxBy(column => (column.HoldsDates && !column.HoldsNumbers, column.HoldsDates));

    private ColumnSample? Take(string role, Func<ColumnSample?> guess)
    {
        var column = table.Named(role) is { } named ? named.FirstOrDefault()
            : guess() is { } likeliest ? table.Distinct(likeliest)
            : null;
        free.RemoveAll(other => other == column);
        return column;
    }

    private InvalidInputException Missing(string role, string when) => new(
        table.HeaderPlace,
        $"has no column for the date on which {when}. Name it in the settings, as {table.Options.ColumnAdvice(role, "…")}.");
}
