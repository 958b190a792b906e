using System.Buffers;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>Gives an order's later lines the store, date and status that an export writes only on its first.</summary>
internal sealed class OrderLines
{
    private readonly RowReader row;
    private readonly TableLayout layout;
    private readonly int order;
    private readonly ArrayBufferWriter<char> firstOrder = new();
    private readonly (int Column, ArrayBufferWriter<char> First)[] fields;

    private OrderLines(RowReader row, TableLayout layout, ColumnSample order, IEnumerable<ColumnSample> filtered)
    {
        (this.row, this.layout, this.order) = (row, layout, order.Index);
        var details = layout.Details;
        ColumnSample?[] ofLine =
            [layout.Product, details.ProductName, details.Returns, details.Unit, .. details.Variants, .. layout.Values];
        var ofOrder = layout.Unused.Where(column => StatusWords.KindOf(column.Header) != StatusColumn.None)
            .Concat(filtered).Concat(layout.Keys).Append(order).Except(ofLine).OfType<ColumnSample>()
            .Where(column => !DetailNames.IsLineField(column.Header));
        fields = [.. ofOrder.Select(column => (column.Index, new ArrayBufferWriter<char>()))];
    }

    /// <summary>Null for a sheet that has no orders, or whose top shows that it writes every line in full.</summary>
    /// <param name="filtered">The columns by which rows are skipped.</param>
    public static OrderLines? Of(RowReader row, TableLayout layout, IEnumerable<ColumnSample> filtered) =>
        layout is { Details.Order: { } order, Product: not null } && (layout.Details.HasLineFields || HasGaps(layout))
            ? new(row, layout, order, filtered)
            : null;

    /// <summary>To be called for every row, in order.</summary>
    public void Complete()
    {
        if (ContinuesOrder())
        {
            foreach (var (column, first) in fields)
            {
                if (row[column].IsEmpty)
                    row.Fill(column, first.WrittenSpan);
            }

            return;
        }

        Keep(firstOrder, order);
        foreach (var (column, first) in fields)
            Keep(first, column);
    }

    private static bool HasGaps(TableLayout layout) =>
        layout.Keys.Any(key => key != layout.Product && key.Values.Count < layout.Sample.Rows.Count);

    /// <summary>Where each line has its own store and date, an empty status is the line's own too.</summary>
    private bool ContinuesOrder()
    {
        var (lacksPeriod, lacksStore) =
            (row[layout.Period[^1].Index].IsEmpty, layout.Store is { } store && row[store.Index].IsEmpty);
        if (!layout.Details.HasLineFields)
            return (lacksPeriod || lacksStore) && IsSameOrder() && !row[layout.Product!.Index].IsEmpty;
        return IsSameOrder() || (row[order].IsEmpty && lacksPeriod && NamesProduct());
    }

    private bool IsSameOrder() => !row[order].IsEmpty && row[order].SequenceEqual(firstOrder.WrittenSpan);

    private bool NamesProduct() =>
        !row[layout.Product!.Index].IsEmpty || (layout.Details.ProductName is { } name && !row[name.Index].IsEmpty);

    private void Keep(ArrayBufferWriter<char> kept, int column)
    {
        kept.ResetWrittenCount();
        kept.Write(row[column]);
    }
}
