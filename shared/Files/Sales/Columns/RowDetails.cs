using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>The columns beside a row's product, store, period and units that change what those mean.</summary>
internal sealed class RowDetails
{
    public RowDetails(TableLayout layout, SalesColumns named)
    {
        var unused = layout.Unused.ToList();
        HasLineFields = layout.Sample.Columns.Any(column => DetailNames.IsLineField(column.Header));
        if (layout.Kind == SalesLayout.Rows)
        {
            // A web shop's order is known by its "Name", and ERPNext's by its "ID".
            Order = unused.Find(column => ColumnNames.IsReceipt(column.Header))
                ?? unused.Find(column => HasLineFields && CellText.Key(column.Header) is "name" or "id" or "number");
            Returns = named.Returns is null
                ? unused.Find(column => HoldsReturns(column, layout))
                : Named(named.Returns, "returns");
        }

        if (layout.Product is { } product)
        {
            var others = unused.Where(column => column != Order && !ColumnNames.IsReceipt(column.Header)).ToList();
            ProductName = others.Where(column => ColumnNames.NamesProductInWords(column.Header) && !column.HoldsNumbers)
                .MaxBy(column => column.Rank(ColumnRole.Product));

            // A user who names a coarser column than the one that would be chosen wants its sums.
            var isFinest = others.All(
                column => column.Values.Count == 0 || column.Rank(ColumnRole.Product) <= product.Rank(ColumnRole.Product));
            Variants = named.Variant is not null
                ? Named(named.Variant, "variant") is { } variant ? [variant] : []
                : [.. others.Where(column => isFinest && DetailNames.IsVariant(column.Header))];
        }

        Unit = DetailNames.UnitAmong(unused);
        Factor = Unit is null
            ? null
            : unused.Find(column => DetailNames.IsConversionFactor(column.Header) || DetailNames.IsPackSize(column.Header));

        ColumnSample? Named(string name, string role) => name is "" ? null : layout.Sample.Column(name, $"columns.{role}");
    }

    /// <summary>Whether the headers tell an order's own fields from those of its lines.</summary>
    public bool HasLineFields { get; }

    /// <summary>The number of the order or the receipt.</summary>
    public ColumnSample? Order { get; }

    /// <summary>What a row without a product's code goes by.</summary>
    public ColumnSample? ProductName { get; }

    public IReadOnlyList<ColumnSample> Variants { get; } = [];

    /// <summary>Units that came back, which the row's units do not net yet.</summary>
    public ColumnSample? Returns { get; }

    /// <summary>The unit of measure.</summary>
    public ColumnSample? Unit { get; }

    /// <summary>The single units in a pack.</summary>
    public ColumnSample? Factor { get; }

    private static bool HoldsReturns(ColumnSample column, TableLayout layout)
    {
        if (!DetailNames.IsReturns(column.Header) || layout.Values is not [var units]
            || CellText.Words(units.Header).Contains("net"))
        {
            return false;
        }

        if (DetailNames.SaysCount(column.Header))
            return column.HoldsNumbers || column.Values.Count == 0;

        // Beside gross and net sales, "Returns" is money.
        return column.IsWhole && !layout.Unused.Any(other => ColumnNames.MayBeMoney(other.Header) && other != column);
    }
}
