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

    private string? Label(string product, int row, ColumnSample? column)
    {
        if (column is null)
            return null;
        var (key, text) = ((product, column.Index), table.Text(row, column));
        if (CellNumber.IsBlank(text) || CellError.Is(text))
            return firsts.GetValueOrDefault(key);
        if (!firsts.TryAdd(key, text) && firsts[key] != text && warned.Add(column.Index))
        {
            var cause = $"differs from an earlier row's {CellText.Quote(firsts[key])}. Each product keeps its first.";
            table.Warn(table.Fault(row, column, cause).Message);
        }
        return firsts[key];
    }
}
