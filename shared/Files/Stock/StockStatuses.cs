using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Stock;

/// <summary>
/// Applies what a row's status says: that its stock cannot be sold, that its order will not come, or that a transfer
/// has not left.
/// </summary>
internal sealed class StockStatuses
{
    private static readonly HashSet<string> UnsellableWords = CellText.Set(
        "quarantine quarantined damaged damage broken defective defect faulty blocked expired hold held scrap scrapped "
        + "unsellable unavailable inspection qc rejected recalled lost missing reserved allocated committed gesperrt "
        + "defekt");

    private static readonly HashSet<string> Finished = CellText.Set(
        "closed complete completed received fullyreceived delivered arrived finished fulfilled tobill fullybilled "
        + "pendingbill pendingbilling stopped expired geliefert erledigt abgeschlossen recu recibido cerrado");

    private static readonly HashSet<string> OnTheWay =
        CellText.Set("intransit transit shipped sent dispatched ontheway enroute unterwegs");
    private static readonly HashSet<string> Coming = CellText.Set("onorder ordered incoming inbound");

    private static readonly HashSet<string> NotLeft = CellText.Set(
        "ready readytoship waiting waitinganotheroperation requested planned pending picking picked packed notshipped "
        + "toship approved");

    private static readonly HashSet<string> Open = CellText.Set(
        "open released confirmed placed submitted issued accepted acknowledged active purchase purchaseorder toreceive "
        + "toreceiveandbill pendingreceipt notreceived outstanding backorder backordered late overdue delayed inprogress "
        + "processing offen bestellt 1");

    private static readonly HashSet<string> Sound = CellText.Set(
        "ok okay good available sellable saleable unrestricted released new normal active inactive discontinued instock "
        + "onhand stock low lowstock outofstock soldout reorder overstock frei");

    private readonly NamedTable table;
    private readonly StockColumns columns;
    private readonly List<ColumnSample> telling;
    private readonly Dictionary<ColumnSample, Meaning?> marks = [];
    private readonly Dictionary<(ColumnSample Column, string Value), Meaning> meanings = [];
    private readonly OrderedDictionary<(ColumnSample Column, Meaning Meaning), (string Place, HashSet<string> Values)> met =
        [];

    public StockStatuses(NamedTable table, StockColumns columns)
    {
        (this.table, this.columns) = (table, columns);
        bool MayTell(ColumnSample column) => MarkOf(column) is not null
            || (!column.HoldsNumbers && (StockNames.IsBin(column.Header)
                || StatusWords.KindOf(column.Header) == StatusColumn.Type || !IsDescriptive(column)));
        telling = [.. columns.All(StockRole.Status), .. columns.Unused.Where(MayTell)];
    }

    private enum Meaning
    {
        Plain,
        Unknown,
        Suspect,
        Unsellable,
        Coming,
        Sent,
        NotSent,
        Ended,
        Unconfirmed,
    }

    public StockRow Apply(StockRow row)
    {
        foreach (var column in telling)
        {
            var value = MarkOf(column) is null ? table.Text(row.Index, column) : IsMarked(row.Index, column) ? RowValues.Any : "";
            if (value is "")
                continue;
            if (!meanings.TryGetValue((column, value), out var meaning))
                meanings[(column, value)] = meaning = MeaningOf(column, value);
            var changed = With(row, meaning);
            if (changed.Line != row.Line
                || (meaning is Meaning.Unknown or Meaning.Suspect && row.Line is { OnHand: > 0 } or { OnOrder: > 0 }))
            {
                met.TryAdd((column, meaning), (table.PlaceOf(row.Index), []));
                met[(column, meaning)].Values.Add(value);
            }

            row = changed;
        }

        return row;
    }

    public void Report()
    {
        foreach (var ((column, meaning), (place, values)) in met)
        {
            var rows = $"Rows where {CellText.Quote(column.Name)} is "
                + $"{(values.Contains(RowValues.Any) ? "marked" : CellText.List(values))}, the first at {place},";
            var keep = $"To count them, set {table.Options.RowsAdvice("keepRows", column.Name, values.Take(20))} in "
                + "the settings.";
            if (meaning == Meaning.Ended)
            {
                table.Note($"{rows} are not counted: nothing more will come. {keep}");
            }
            else if (meaning is Meaning.Coming or Meaning.Sent)
            {
                table.Note($"{rows} count as on order, not as on hand.");
            }
            else if (meaning is Meaning.Unsellable or Meaning.Unconfirmed)
            {
                table.Warn($"{rows} are not counted: "
                    + $"{(meaning == Meaning.Unsellable ? "they cannot be sold" : "they have not been ordered yet")}. "
                    + $"{keep}");
            }
            else
            {
                table.Warn($"{rows} are counted. If they should not be, set "
                    + $"{table.Options.RowsAdvice("skipRows", column.Name, values.Take(20))} in the settings; if they "
                    + "should, keepRows.");
            }
        }
    }

    private static bool IsDescriptive(ColumnSample column) =>
        column.Rank(ColumnRole.Product) > 0 || column.Rank(ColumnRole.Store) > 0
        || CellText.Key(column.Header) is "name" or "title" or "handle" or "po"
        || (ColumnNames.MentionsOther(column.Header) && !DetailNames.IsNote(column.Header));

    private static StockRow With(StockRow row, Meaning meaning) => meaning switch
    {
        Meaning.Unsellable when row.Line.OnHand > 0 => row with { Line = row.Line with { OnHand = 0 } },
        Meaning.Coming or Meaning.Sent when row.Line is { OnHand: > 0 and var units, OnOrder: 0 } =>
            row with { Line = row.Line with { OnHand = 0, OnOrder = units } },
        Meaning.Sent => row with { Unsent = row.Unsent ?? 0 },
        Meaning.NotSent => row with { Unsent = row.Unsent ?? row.Line.OnOrder },
        Meaning.Ended or Meaning.Unconfirmed => row with { Line = row.Line with { OnOrder = 0 }, Unsent = 0 },
        _ => row,
    };

    /// <summary>What a yes or a date means in a column such as "Cancelled at", "Received on" or "Damaged".</summary>
    private Meaning? MarkOf(ColumnSample column)
    {
        if (marks.TryGetValue(column, out var known))
            return known;
        var subject = string.Concat(
            CellText.Words(column.Header).Where(word => word is not ("is" or "at" or "on" or "date" or "completely")));
        return marks[column] = StatusWords.KindOf(column.Header) == StatusColumn.CancelMark ? Meaning.Ended
            : !columns.ListsStock && Finished.Contains(subject)
                && (columns[StockRole.Received] is null || subject is "closed") ? Meaning.Ended
            : columns.ListsStock && column.HoldsMarks
                && (StockNames.Place(StockRole.Unsellable, subject) >= 0 || IsSellableMark(column)) ? Meaning.Unsellable
            : null;
    }

    private static bool IsSellableMark(ColumnSample column) =>
        CellText.Key(column.Header) is "sellable" or "saleable" or "issellable";

    private bool IsMarked(int row, ColumnSample column) =>
        IsSellableMark(column)
            ? StockMark.IsInStock(table.Text(row, column)) == false
            : StatusWords.IsMarked(table.Id(row, column));

    private Meaning MeaningOf(ColumnSample column, string value)
    {
        if (table.Options.KeepRows.Keeps(column.Name, value))
            return Meaning.Plain;
        if (MarkOf(column) is { } mark)
            return mark;
        var meaning = columns.ListsStock ? OfStock(column, value) : OfOrder(column, value);
        if (columns.All(StockRole.Status).Contains(column))
            return meaning;

        // A bin named "Quarantine" is plain. The same word in a note is only worth a warning.
        var isSorting = StockNames.IsBin(column.Header) || StatusWords.KindOf(column.Header) == StatusColumn.Type;
        var isTelling = meaning is Meaning.Unsellable or Meaning.Ended or Meaning.Unconfirmed;
        return isSorting && meaning != Meaning.Unknown ? meaning : isTelling ? Meaning.Suspect : Meaning.Plain;
    }

    private Meaning OfStock(ColumnSample column, string value) => CellText.Key(value) switch
    {
        var key when Sound.Contains(key) => Meaning.Plain,
        _ when CellText.Words(value) is ["not" or "non", "available" or "sellable" or "saleable" or "for", ..] =>
            Meaning.Unsellable,
        _ when CellText.Words(value) is var words && words.Any(UnsellableWords.Contains) =>
            words.Any(word => word is "not" or "no" or "passed" or "ok" or "released" or "partially" or "partly")
                ? Meaning.Unknown
                : Meaning.Unsellable,

        // Beside a figure of its own for open orders, "On order" only says that there are some.
        var key when OnTheWay.Contains(key) || Coming.Contains(key) =>
            columns[StockRole.OnOrder] is null ? Meaning.Coming : Meaning.Unknown,
        _ => OfOrder(column, value) is var meaning && meaning == Meaning.NotSent ? Meaning.Unknown : meaning,
    };

    private Meaning OfOrder(ColumnSample column, string value) => CellText.Key(value) switch
    {
        _ when StatusWords.IsCancelled(column.Header, value) => Meaning.Ended,
        _ when StatusWords.IsUnconfirmed(column.Header, value) => Meaning.Unconfirmed,
        var key when Finished.Contains(key) => Meaning.Ended,

        // Odoo calls a purchase order done or locked once it is final, whether or not it has come.
        "done" or "locked" when (columns[StockRole.Received] ?? columns[StockRole.Outstanding]) is not null =>
            Meaning.Plain,
        "done" => Meaning.Ended,
        var key when key.StartsWith("part", StringComparison.Ordinal) =>
            (columns[StockRole.Received] ?? columns[StockRole.Outstanding]) is null ? Meaning.Unknown : Meaning.Plain,
        var key when OnTheWay.Contains(key) => Meaning.Sent,
        var key when NotLeft.Contains(key) => Meaning.NotSent,
        var key => Open.Contains(key) || Coming.Contains(key) ? Meaning.Plain : Meaning.Unknown,
    };
}
