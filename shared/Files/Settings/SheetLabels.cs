using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Settings;

/// <summary>The groups and suppliers of a terms sheet. A product keeps the first that a row gives it.</summary>
internal sealed class SheetLabels(NamedTable table, TermsColumns columns)
{
    private readonly Dictionary<(string Product, int Column), string> firsts = [];
    private readonly HashSet<int> warned = [];

    public TermsOverride AddTo(TermsOverride given, int row) => given.Product is { } product
        ? given with { Group = Label(product, row, columns.Group), Supplier = Label(product, row, columns.Supplier) }
        : given;

    /// <summary>The row's own, which may not be the one that its product keeps.</summary>
    public string? SupplierIn(int row) => TextIn(row, columns.Supplier);

    private string? TextIn(int row, ColumnSample? column) =>
        table.Text(row, column) is var text && (CellNumber.IsBlank(text) || CellError.Is(text)) ? null : text;

    private string? Label(string product, int row, ColumnSample? column)
    {
        if (column is null)
            return null;
        var key = (product, column.Index);
        if (TextIn(row, column) is not { } text)
            return firsts.GetValueOrDefault(key);
        if (!firsts.TryAdd(key, text) && firsts[key] != text && warned.Add(column.Index))
        {
            var cause = $"differs from an earlier row's {CellText.Quote(firsts[key])}. Each product keeps its first.";
            table.Warn(table.Fault(row, column, cause).Message);
        }
        return firsts[key];
    }
}
