using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

internal enum StockRole
{
    Product,
    Location,
    OnHand,
    OnOrder,
    Backorders,
}

/// <summary>Which column of a stock file holds what. Only whole headings count: a guess from "stock value" would order wrongly.</summary>
internal sealed class StockColumns
{
    // Each list goes from the most to the least telling heading.
    private static readonly string[] ProductNames =
        ["product", "productid", "productcode", "sku", "itemcode", "itemid", "itemno", "itemnumber", "item", "article", "part", "partnumber", "productname", "itemname"];

    private static readonly string[] LocationNames =
        ["location", "locationid", "store", "storeid", "storeno", "storenumber", "shop", "branch", "site", "warehouse", "locationname", "storename"];

    private static readonly string[] OnHandNames =
        ["onhand", "onhandquantity", "onhandqty", "quantityonhand", "qtyonhand", "unitsonhand", "stockonhand", "actualqty", "stock", "instock", "currentstock", "inventory"];

    private static readonly string[] OnOrderNames =
    [
        "onorder", "onorderquantity", "onorderqty", "quantityonorder", "qtyonorder", "unitsonorder", "openorders", "ordered", "orderedqty",
        "intransit", "intransitquantity", "intransitqty", "ontheway", "incoming", "incomingqty", "inbound",
    ];

    private static readonly string[] BackorderNames = ["backorders", "backorder", "backordered", "backorderqty", "backlog"];

    private static readonly string[] QuantityNames = ["quantity", "qty", "units"];

    private readonly string[] keys;
    private readonly Dictionary<StockRole, int[]> columns;

    /// <param name="quantityRole">What the file lists, and so what a plain "quantity" column means.</param>
    public StockColumns(string[] headings, StockRole quantityRole)
    {
        (Headings, keys) = (headings, [.. headings.Select(CellText.Key)]);
        var listsStock = quantityRole == StockRole.OnHand;
        // Open orders are often split by their state, as "on order" and "in transit", so all of these columns count.
        int[] onOrder = [.. Enumerable.Range(0, keys.Length).Where(column => OnOrderNames.Contains(keys[column]))];
        columns = new()
        {
            [StockRole.Product] = Best(ProductNames),
            [StockRole.Location] = Best(LocationNames),
            [StockRole.OnHand] = listsStock ? Best([.. OnHandNames, .. QuantityNames]) : [],
            [StockRole.OnOrder] = listsStock || onOrder.Length > 0 ? onOrder : Best(QuantityNames),
            [StockRole.Backorders] = listsStock ? Best(BackorderNames) : [],
        };
        IsHeader = this[StockRole.Location].Count > 0 && this[quantityRole].Count > 0;
    }

    public IReadOnlyList<string> Headings { get; }

    /// <summary>Whether the row names the columns that the file cannot do without.</summary>
    public bool IsHeader { get; }

    public IEnumerable<int> Quantities => [.. this[StockRole.OnHand], .. this[StockRole.OnOrder], .. this[StockRole.Backorders]];

    public IEnumerable<int> Unused => Enumerable.Range(0, keys.Length).Except(columns.Values.SelectMany(used => used)).Where(column => Headings[column].Length > 0);

    public IReadOnlyList<int> this[StockRole role] => columns[role];

    public void RequireDistinct(string place)
    {
        foreach (var column in columns.Values.SelectMany(used => used).Where(column => keys.Count(key => key == keys[column]) > 1))
            throw new InvalidInputException(place, $"two columns are headed {CellText.Quote(Headings[column])}. Rename or remove one.");
    }

    /// <summary>Such as: location is "Shop", on order is "Ordered" plus "In transit".</summary>
    public string Describe()
    {
        var used = columns.Where(role => role.Value.Length > 0)
            .Select(role => $"{string.Join(' ', CellText.Words(role.Key.ToString()))} is {string.Join(" plus ", role.Value.Select(column => CellText.Quote(Headings[column])))}");
        return string.Join(", ", used) + (Unused.Any() ? $"; not used: {CellText.List(Unused.Select(column => Headings[column]))}" : "");
    }

    private int[] Best(string[] names) => [.. names.Select(name => Array.IndexOf(keys, name)).Where(column => column >= 0).Take(1)];
}
