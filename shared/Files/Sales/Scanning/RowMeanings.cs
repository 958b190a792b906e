using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// What the statuses and types of a file's rows mean for its sales: which rows are none, which are returns, and their
/// sign.
/// </summary>
internal sealed class RowMeanings
{
    private readonly List<ReadingNote> notes = [];
    private readonly SalesFileOptions options;

    public RowMeanings(IEnumerable<KindColumn> columns, SalesFileOptions options)
    {
        this.options = options;
        var ledger = options.SalesSign is null ? columns.FirstOrDefault(HasNegativeSales) : null;
        SalesAreNegative = ledger is not null || options.SalesSign is SalesSign.Negative or SalesSign.OnlyNegative;
        if (ledger is not null)
        {
            Warn(
                $"The rows where {CellText.Quote(ledger.Header)} is {CellText.Quote(ledger.Kinds.First(IsSale).Text)} "
                + "are negative, as in a stock ledger, so every sign is turned. To keep the signs, set \"salesSign\" to "
                + "\"positive\".",
                "salesSign");
        }

        foreach (var column in columns)
            Judge(column, isLedger: column == ledger);
    }

    /// <summary>By header, the values whose rows are no sales.</summary>
    public Dictionary<string, IReadOnlyList<string>> NotSales { get; } = [];

    /// <summary>By header, the values whose rows are returns with a positive figure.</summary>
    public Dictionary<string, IReadOnlyList<string>> Returns { get; } = [];

    public bool SalesAreNegative { get; }

    public IReadOnlyList<ReadingNote> Notes => notes;

    private static bool IsSale(RowKind kind) => StatusWords.IsSale(kind.Text);

    private static bool HasNegativeSales(KindColumn column) =>
        column.Meaning == StatusColumn.Type && column.Kinds.Where(IsSale).Sum(kind => kind.Negative - kind.Positive) > 0;

    private static string Rows(KindColumn column, List<RowKind> kinds) =>
        $"Rows where {CellText.Quote(column.Header)} is "
        + $"{(column.HoldsMarks ? "filled" : CellText.List(kinds.Select(kind => kind.Text)))}";

    private static string KeepAdvice(KindColumn column, List<RowKind> kinds) =>
        RowFilter.Advice(column.Header, kinds.Select(kind => kind.Text), "keepRows");

    private void Judge(KindColumn column, bool isLedger)
    {
        var open = column.Kinds.Where(kind => !options.KeepRows.Keeps(column.Header, kind.Text)).ToList();
        var notSales = open.FindAll(kind => IsNoSale(column, kind, isLedger));
        if (notSales is [var first, ..])
        {
            NotSales[column.Header] = [.. notSales.Select(kind => kind.Text)];
            Warn($"{Rows(column, notSales)} are left out as no sales, the first at {first.FirstPlace}. "
                + $"To count them, set {KeepAdvice(column, notSales)} in the settings.");
        }

        var positive = open.Except(notSales).Where(kind => kind.Positive > 0 && !SalesAreNegative).ToList();
        var returns = positive.FindAll(kind => kind.Negative == 0 && IsReturn(column, kind));
        if (returns.Count > 0)
        {
            Returns[column.Header] = [.. returns.Select(kind => kind.Text)];
            Warn($"{Rows(column, returns)} are taken off as returns, the first at {returns[0].FirstPlace}. "
                + $"To count them as sales, set {KeepAdvice(column, returns)} in the settings.");
        }

        if (positive.Except(returns).Where(kind => IsDoubtful(column, kind)).ToList() is [_, ..] doubtful)
        {
            var advice = RowFilter.Advice(column.Header, doubtful.Select(kind => kind.Text));
            Warn($"{Rows(column, doubtful)} count as sales, the first at {doubtful[0].FirstPlace}. If they are none, "
                + $"leave them out with {advice} in the settings.");
        }
    }

    private bool IsNoSale(KindColumn column, RowKind kind, bool isLedger)
    {
        // Where only negative rows are marked as cancelled, they undo sales that are not marked.
        var undoesOthers = (SalesAreNegative ? kind.Negative : kind.Positive) == 0 && kind.Positive + kind.Negative > 0;
        var isVoid = StatusWords.IsUnconfirmed(column.Header, kind.Text)
            || (StatusWords.IsCancelled(column.Header, kind.Text) && !undoesOthers);
        return column.Meaning switch
        {
            StatusColumn.CancelMark => !undoesOthers,
            StatusColumn.Status => isVoid || StatusWords.IsFailure(kind.Text),
            StatusColumn.Type when isLedger =>
                !IsSale(kind) && !StatusWords.IsReturn(kind.Text) && !StatusWords.IsCancelled(column.Header, kind.Text),
            StatusColumn.Type => isVoid || StatusWords.IsCharge(kind.Text) || IsMovementBesideSales(column, kind),
            _ => false,
        };
    }

    /// <summary>Beside invoices, a receipt is a till's and no delivery.</summary>
    private static bool IsMovementBesideSales(KindColumn column, RowKind kind) => StatusWords.IsMovement(kind.Text)
        && column.Kinds.Any(
            other => IsSale(other) && (CellText.Key(other.Text), CellText.Key(kind.Text)) is not ("invoice", "receipt"));

    /// <summary>
    /// A row of the type "Return" is one. A row with the status "Refunded" is a sale that was met, and undone later.
    /// </summary>
    private static bool IsReturn(KindColumn column, RowKind kind) =>
        column.Meaning == StatusColumn.ReturnMark
            || (column.Meaning == StatusColumn.Type && StatusWords.IsReturn(kind.Text));

    private bool IsDoubtful(KindColumn column, RowKind kind) =>
        StatusWords.IsReturn(kind.Text) || StatusWords.IsCancelled(column.Header, kind.Text)
            || StatusWords.IsUnconfirmed(column.Header, kind.Text)
        || StatusWords.IsUncertain(column.Header, kind.Text)
        || (CellText.Key(column.Header) is "returned" or "refunded" && StatusWords.IsMarked(kind.Text))
        || (column.Meaning == StatusColumn.Type && NotSales.ContainsKey(column.Header) && column.Kinds.Any(IsSale)
            && !IsSale(kind));

    private void Warn(string text, string setting = "skipRows") => notes.Add(new(text, setting, IsWarning: true));
}
