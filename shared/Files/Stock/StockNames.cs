using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>
/// What a column of a stock or open-orders file can hold. In camel case, these are the fields of <c>columns</c> in the
/// settings.
/// </summary>
internal enum StockRole
{
    Product,
    Variant,
    Location,

    /// <summary>Where a transfer comes from.</summary>
    From,
    OnHand,
    Available,
    Reserved,
    Unsellable,
    OnOrder,
    Shipped,
    Received,
    Cancelled,
    Outstanding,
    Backorders,
    Due,

    /// <summary>When the stock was counted.</summary>
    Date,
    Status,
    Unit,
    PackSize,
}

/// <summary>
/// The headers of stock and open orders. Only whole headers count: a guess from "stock value" would order wrongly.
/// </summary>
internal static class StockNames
{
    /// <summary>Each list goes from the most to the least telling header, as <see cref="Bare"/> spells it.</summary>
    private static readonly Dictionary<StockRole, string[]> Names = new Dictionary<StockRole, string>
    {
        [StockRole.OnHand] = "onhand stockonhand onhandstock soh qoh actual stock instock inventory stocklevel "
            + "inventorylevel physical physicalstock inventoried closingstock closing balance bal bestand lagerbestand "
            + "existencias giacenza voorraad estoque enstock",
        [StockRole.Available] =
            "available availablestock availabletosell availableforsale free freestock freetouse sellable unrestricted "
            + "verfugbar disponible",
        [StockRole.Reserved] = "reserved committed allocated promised onsalesorder onsalesorders outgoing reservedstock "
            + "reserviert reservado reservee",
        [StockRole.Unsellable] =
            "unavailable unsellable damaged quarantine quarantined inquarantine blocked expired defective onhold held "
            + "qualitycontrol qualityinspection inqualityinspection inspection qc gesperrt",
        [StockRole.OnOrder] = "onorder openorders ordered onpurchorder onpurchaseorder onpo intransit ontheway "
            + "incoming inbound",
        [StockRole.Shipped] = "shipped sent dispatched",
        [StockRole.Received] = "received alreadyreceived delivered receivedtodate geliefert recibida recue",
        [StockRole.Cancelled] = "cancelled canceled",
        [StockRole.Outstanding] = "outstanding remaining open pending toreceive tobereceived stilltocome tobedelivered "
            + "offen offene restante pendiente",
        [StockRole.Backorders] = "backorders backorder backordered backlog",
        [StockRole.Due] = "due duedate dueon dueweek dueperiod eta expectedreceiptdate expectedarrival "
            + "expectedarrivaldate expecteddelivery expecteddeliverydate expecteddate expected expectedon "
            + "estimatedarrival promisedreceiptdate promiseddate plannedreceiptdate arrival arrivaldate arrives "
            + "deliverydate receiptdate scheduleddate scheduledate dateplanned requiredby requireddate reqdbydate "
            + "liefertermin lieferdatum datedelivraison fechadeentrega",
        [StockRole.Date] =
            "countdate countedat countedon datecounted lastcounted asof asofdate asat snapshot snapshotdate stockdate "
            + "inventorydate stocktakedate date datetime timestamp postingdate reportdate updated updatedat lastupdated "
            + "datum fecha data week day",
        [StockRole.From] =
            "from fromlocation fromwarehouse fromstore fromsite source sourcelocation sourcewarehouse origin "
            + "originlocation shipfrom transferfrom transferfromcode von",
        [StockRole.Location] =
            "to tolocation towarehouse tostore tosite destination destinationlocation destinationwarehouse "
            + "destinationstore target targetwarehouse shipto shiptolocation deliverto transferto transfertocode nach",
    }.ToDictionary(role => role.Key, role => role.Value.Split(' '));

    private static readonly HashSet<string> Fillers = CellText.Set("total current not editable pcs pieces each menge");

    private static readonly HashSet<string> Harmless = CellText.Set(
        "price cost costs value valuation amount amt rate retail msrp tax vat discount margin weight kg volume height "
        + "width length "
        + "min max minimum maximum reorder safety par lead moq shortage projected forecast forecasted new "
        + "opening sold sales "
        + "id no nr number code ean upc gtin barcode po line row index year billed invoiced invoice capacity age days");

    private static readonly HashSet<string> BinWords =
        CellText.Set("bin shelf aisle rack zone area slot pallet sublocation lagerplatz");
    private static readonly HashSet<string> LotWords =
        CellText.Set("lot batch serial charge expiry expiration expires package owner");

    public static bool HoldsFigures(StockRole role) => role is >= StockRole.OnHand and <= StockRole.Backorders;

    /// <summary>The header's place among a role's names, from 0 for the most telling; -1 if it is none of them.</summary>
    public static int Place(StockRole role, string header) => role switch
    {
        StockRole.Reserved when Bare(header).StartsWith("reservedfor", StringComparison.Ordinal) => Names[role].Length,
        _ => Array.IndexOf(Names[role], HoldsFigures(role) ? Bare(header) : DetailNames.FieldKey(header)),
    };

    /// <summary>A header such as "Quantity", which means stock in a file of stock and orders in a file of orders.</summary>
    public static bool IsPlainQuantity(string header) =>
        DetailNames.FieldKey(header) is "quantity" or "qty" or "units" or "pcs" or "pieces" or "totalqty" or "totalquantity"
            or "menge" or "anzahl" or "quantite" or "cantidad" or "quantita" or "quantidade" or "aantal";

    /// <summary>What a stocktake found. Beside another figure of stock it may be a count that is not done yet.</summary>
    public static bool IsCounted(string header) => Bare(header) is "counted" or "count" or "stockcount";

    /// <summary>What an open-orders file may call its quantity besides. Odoo's transfers say "Demand".</summary>
    public static bool IsOrderQuantity(string header) =>
        Bare(header) is "order" or "po" or "transfer" or "purchase" or "demand" or "bestell"
            && DetailNames.FieldKey(header) is not ("order" or "po" or "transfer" or "purchase");

    /// <summary>Whether a column of numbers is known to be something else, such as a price, a level or an id.</summary>
    public static bool IsHarmless(string header) =>
        CellText.Words(header).Any(Harmless.Contains)
            || ColumnNames.IsReceipt(header)
            || ColumnNames.IdNamedBy(header) is not null
        || IsBin(header) || IsLot(header) || DetailNames.IsVariant(header) || DetailNames.IsPackSize(header)
        || DetailNames.IsConversionFactor(header);

    public static bool IsBin(string header) =>
        CellText.Words(header) is var words && words.Any(BinWords.Contains) && !words.Contains("life");

    public static bool IsLot(string header) => CellText.Words(header).Any(LotWords.Contains) || IsExpiry(header);

    public static bool IsExpiry(string header) => CellText.Key(header) is var key
        && (key.StartsWith("expir", StringComparison.Ordinal) || key is "bestbefore" or "bestbeforedate" or "useby" or "mhd");

    public static bool IsStatus(string header, bool ofStock) =>
        (StatusWords.KindOf(header) == StatusColumn.Status
            && !CellText.Words(header).Any(word => word is "payment" or "invoice" or "financial"))
        || (ofStock && CellText.Key(header) is "condition" or "disposition" or "stocktype" or "quality" or "stockcondition");

    /// <summary>The header without the words that only say that it counts: "Qty. on hand (current)" is "onhand".</summary>
    private static string Bare(string header) =>
        string.Concat(CellText.Words(DetailNames.Field(header)).Where(word => !Fillers.Contains(word)))
        .Replace("quantity", "", StringComparison.Ordinal).Replace("qty", "", StringComparison.Ordinal)
        .Replace("units", "", StringComparison.Ordinal);
}
