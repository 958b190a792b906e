using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Names the product of a row whose product cell does not: a line without a code goes by its name, and the sizes of one
/// item are kept apart.
/// It learns from a first walk through the file, and is then settled.
/// </summary>
internal sealed class ProductNaming(SalesFileOptions options)
{
    private readonly Dictionary<string, Item>.AlternateLookup<ReadOnlySpan<char>> items =
        new Dictionary<string, Item>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Null for a name that several codes share.</summary>
    private readonly Dictionary<string, string?> codeOfName = [];
    private readonly HashSet<string> uncoded = [];
    private bool isSettled;
    private string above = "";
    private (string Code, string Name, string Place)? firstUncoded;
    private (string Item, string Header)? firstSplit;

    /// <summary>Returns whether what was learned names some rows otherwise than the first walk did.</summary>
    public bool Settle()
    {
        isSettled = true;
        return firstSplit is not null || uncoded.Any(name => codeOfName.GetValueOrDefault(name) is not null);
    }

    /// <summary>What completes each row of a sheet; null where the product cell says it all.</summary>
    public Action? For(RowReader row, TableLayout layout)
    {
        if (layout.Product is not { } product || (layout.Details.ProductName is null && layout.Details.Variants.Count == 0))
            return null;
        var someLackCodes = product.Values.Count < layout.Sample.Rows.Count;
        var splitsCodes = layout.Details.Variants.Count > 0
            && (options.Columns.Variant is not null || !DetailNames.IsSku(product.Header));
        return () =>
        {
            if (IdTable.IsEmpty(row[product.Index]))
            {
                CompleteEmpty(row, layout);
                return;
            }

            if (someLackCodes && !isSettled)
                LearnCode(row, layout);
            if (splitsCodes)
                Split(row, layout);
        };
    }

    public IEnumerable<ReadingNote> Notes()
    {
        if (firstUncoded is var (code, name, place))
        {
            yield return new($"Rows with no {CellText.Quote(code)} go by their {CellText.Quote(name)}, the first at {place}.",
                "emptyIds");
        }

        if (firstSplit is var (item, header))
        {
            yield return new(
                $"{CellText.Quote(item)} comes in several kinds under {CellText.Quote(header)}, and each is read as a "
                + "product of its own. To sum them, set \"columns\": { \"variant\": \"\" } in the settings.",
                "columns",
                IsWarning: true);
        }
    }

    private static string FullName(RowReader row, TableLayout layout, ColumnSample name) =>
        DetailNames.VariantId(
            row[name.Index].ToString(), layout.Details.Variants.Select(variant => row[variant.Index].ToString()));

    private void CompleteEmpty(RowReader row, TableLayout layout)
    {
        var product = layout.Product!;
        if (layout.Details.ProductName is { } name && options.EmptyIds != EmptyIds.Skip && row[product.Index].IsEmpty
            && IsItem(row, layout, name))
        {
            var fullName = FullName(row, layout, name);
            firstUncoded ??= (product.Name, name.Name, row.Place);
            if (!isSettled && uncoded.Count < SalesLimits.Series)
                uncoded.Add(fullName);
            if (codeOfName.GetValueOrDefault(fullName) is { } code && isSettled)
            {
                row.Fill(product.Index, code);
                return;
            }

            row.Fill(product.Index, row[name.Index]);
            Split(row, layout);
        }
        else if (options.EmptyIds == EmptyIds.Repeat && layout.Details.Variants.Any(variant => !row[variant.Index].IsEmpty))
        {
            row.Fill(product.Index, above);
            Split(row, layout);
        }
    }

    /// <summary>A heading, a subtotal or a pivot table's later row may also have a name and no code.</summary>
    private bool IsItem(RowReader row, TableLayout layout, ColumnSample name)
    {
        var isDated = layout.Period is [.., var period]
            ? !row[period.Index].IsEmpty
            : layout.Values.Any(column => !row[column.Index].IsEmpty);
        if (IdTable.IsEmpty(row[name.Index]) || !isDated)
            return false;
        if (layout.Details.Order is { } order && !row[order.Index].IsEmpty)
            return true;
        var mayRepeatCode = options.EmptyIds == EmptyIds.Repeat && !DetailNames.IsSku(layout.Product!.Header);
        return !mayRepeatCode && !ColumnNames.MentionsTotal(row[name.Index].ToString());
    }

    private void LearnCode(RowReader row, TableLayout layout)
    {
        if (layout.Details.ProductName is not { } name || codeOfName.Count == SalesLimits.Series)
            return;
        var fullName = FullName(row, layout, name);
        var code = row[layout.Product!.Index];
        if (!codeOfName.TryGetValue(fullName, out var known))
            codeOfName[fullName] = code.ToString();
        else if (!code.SequenceEqual(known))
            codeOfName[fullName] = null;
    }

    private void Split(RowReader row, TableLayout layout)
    {
        var (product, variants) = (layout.Product!.Index, layout.Details.Variants);
        if (variants.Count == 0 || row[product].IsEmpty)
            return;
        if (!items.TryGetValue(row[product], out var item))
        {
            if (isSettled || items.Dictionary.Count == SalesLimits.Series)
                return;
            items[row[product]] = item = new Item(row[product].ToString());
        }

        above = item.Id;
        if (!isSettled)
            Watch(item, row, layout);
        else if (item.IsSplit)
            row.Fill(product, FullName(row, layout, layout.Product));
    }

    /// <summary>Only variants that meet in one store count: "Size" may as well be the store's.</summary>
    private void Watch(Item item, RowReader row, TableLayout layout)
    {
        var store = layout.Store is null ? 0 : string.GetHashCode(row[layout.Store.Index]);
        for (var i = 0; i < layout.Details.Variants.Count && !item.IsSplit; i++)
        {
            var column = layout.Details.Variants[i];
            var variant = string.GetHashCode(row[column.Index], StringComparison.OrdinalIgnoreCase);
            if (DetailNames.IsPlainVariant(row[column.Index]) || row[column.Index].SequenceEqual(column.Header))
                continue;
            item.IsSplit = !item.FirstVariants.TryAdd((store, i), variant) && item.FirstVariants[(store, i)] != variant;
            firstSplit ??= item.IsSplit ? (item.Id, column.Name) : null;
        }
    }

    private sealed record Item(string Id)
    {
        public Dictionary<(int Store, int Column), int> FirstVariants { get; } = [];

        public bool IsSplit { get; set; }
    }
}
