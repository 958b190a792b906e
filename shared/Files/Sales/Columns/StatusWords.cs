using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>What a header says that a column sorts its rows by.</summary>
internal enum StatusColumn
{
    None,

    /// <summary>How far an order has come.</summary>
    Status,

    /// <summary>The kind of document or of stock movement.</summary>
    Type,

    /// <summary>A date or a yes in the rows that were cancelled.</summary>
    CancelMark,

    /// <summary>The same in the rows that are returns.</summary>
    ReturnMark,
}

/// <summary>The statuses and document types of business software. Sales, stock and open orders share them.</summary>
internal static class StatusWords
{
    private static readonly HashSet<string> StatusNames =
        CellText.Set("status state stage docstatus zustand statut etat estado stato situacao");
    private static readonly HashSet<string> TypeNames = CellText.Set(
        "type kind typ art tipo belegart postenart bewegungsart movement doctype direction reason action activity");

    private static readonly HashSet<string> DocumentWords = CellText.Set(
        "entry document doc transaction trans txn event voucher movement order invoice record line row sale "
        + "sales operation");

    /// <summary>A status of one of these says nothing of the row.</summary>
    private static readonly HashSet<string> OtherSubjects =
        CellText.Set("product item customer supplier vendor store shipping billing marital");

    private static readonly HashSet<string> Cancelled = CellText.Set(
        "cancel cancelled canceled cancellation void voided deleted rejected declined storno storniert abgebrochen "
        + "annule annulee cancelado cancelada anulado anulada annullato geannuleerd");

    private static readonly HashSet<string> Unconfirmed = CellText.Set(
        "quotation quotations quotationsent quote quotes estimate proforma proformainvoice blanketorder rfq rfqsent "
        + "requestforquotation toapprove pendingapproval awaitingapproval unapproved unconfirmed angebot angebotgesendet "
        + "devis devisenvoye presupuesto cotizacion preventivo orcamento offerte");

    private static readonly HashSet<string> Drafts =
        CellText.Set("draft entwurf brouillon borrador bozza rascunho concept");
    private static readonly HashSet<string> Failures = CellText.Set("failed abandoned expired checkoutdraft");

    private static readonly HashSet<string> Returns = CellText.Set(
        "return returns returned refund refunded salesreturn customerreturn creditnote creditmemo salescreditmemo "
        + "salesreturnreceipt retoure gutschrift retour avoir devolucion reso");

    private static readonly HashSet<string> Sales = CellText.Set(
        "sale sales sold invoice out outbound stockout salesinvoice salesshipment salesreceipt deliverynote posinvoice "
        + "possale verkauf vente venta venda vendita verkoop");

    private static readonly HashSet<string> MovementWords = CellText.Set(
        "purchase purchases purchased receipt received receiving transfer transfers adjustment adjustments adjmt output "
        + "consumption reconciliation stocktake count opening restock scrap waste shrinkage damage damaged writeoff "
        + "einkauf umlagerung zugang abgang achat transfert compra traspaso");

    private static readonly HashSet<string> MarkFillers = CellText.Set("is at on date time am order flag");

    public static StatusColumn KindOf(string header)
    {
        var words = CellText.Words(DetailNames.Field(header));
        return words.Where(word => !MarkFillers.Contains(word)).ToList() switch
        {
            // "Cancel date" is the day after which a wholesale order lapses.
            [var only] when Cancelled.Contains(only) && only is not "cancel" => StatusColumn.CancelMark,
            ["return" or "refund"] when words is ["is", _] or [_, "flag"] => StatusColumn.ReturnMark,
            ["in", "out"] => StatusColumn.Type,
            _ when words.Any(OtherSubjects.Contains) => StatusColumn.None,
            _ when words.Any(word => StatusNames.Contains(word) || word.EndsWith("status", StringComparison.Ordinal)) =>
                StatusColumn.Status,
            _ when words.Any(TypeNames.Contains)
                && words.All(word => TypeNames.Contains(word) || DocumentWords.Contains(word)) => StatusColumn.Type,
            _ => StatusColumn.None,
        };
    }

    /// <summary>Whether a cell of a column of marks, such as "Cancelled at", has a date or a yes.</summary>
    public static bool IsMarked(ReadOnlySpan<char> text) =>
        !CellNumber.IsBlank(text) && text is not "NaT" && !text.StartsWith("0000-") && !text.StartsWith("0001-")
            && StockMark.IsInStock(text) != false;

    /// <summary>ERPNext's "docstatus" is 2 for a cancelled document.</summary>
    public static bool IsCancelled(string header, string value) =>
        Cancelled.Contains(CellText.Key(value))
            || CellText.Words(value) is ["cancelled" or "canceled", ..] or ["order" or "wc", "cancelled" or "canceled"]
        || (CellText.Key(header), value) is ("docstatus", "2");

    /// <summary>A quotation or a draft. Under any header but a status, a draft may be a beer.</summary>
    public static bool IsUnconfirmed(string header, string value) =>
        Unconfirmed.Contains(CellText.Key(value))
        || (KindOf(header) == StatusColumn.Status && Drafts.Contains(CellText.Key(value)))
        || (CellText.Key(header), value) is ("docstatus", "0");

    public static bool IsFailure(string value) => Failures.Contains(CellText.Key(value));

    /// <summary>
    /// Whether an order may yet come to nothing. One that only waits to be shipped is demand all the same.
    /// </summary>
    public static bool IsUncertain(string header, string value) => KindOf(header) == StatusColumn.Status
        && CellText.Key(value) is "test" or "pendingpayment" or "awaitingpayment" or "onhold" or "incomplete" or "disputed" or "error" or "lost";

    /// <summary>Business Central's lines of an invoice that are no goods.</summary>
    public static bool IsCharge(string value) => CellText.Key(value) is "glaccount" or "chargeitem" or "fixedasset";

    public static bool IsReturn(string value) => Returns.Contains(CellText.Key(value));

    public static bool IsSale(string value) => Sales.Contains(CellText.Key(value));

    /// <summary>Whether a type of row moves stock without a customer, as a purchase or a transfer does.</summary>
    public static bool IsMovement(string value) =>
        !IsSale(value) && !IsReturn(value)
        && (CellText.Words(value).Any(MovementWords.Contains)
            || CellText.Key(value) is "stockentry" or "writeoff" or "in" or "inbound" or "stockin");
}
