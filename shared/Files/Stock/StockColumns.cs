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
    Due,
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

    private static readonly string[] DueNames = ["due", "duedate", "eta", "expected", "expecteddate", "arrival", "deliverydate"];

    private static readonly string[] QuantityNames = ["quantity", "qty", "units"];

    private readonly IReadOnlyList<string> headings;
    private readonly string[] keys;
    private readonly Dictionary<StockRole, int[]> columns;

    /// <param name="quantityRole">What the file lists, and so what a plain "quantity" column means.</param>
    public StockColumns(IReadOnlyList<string> headings, StockRole quantityRole)
    {
        (this.headings, keys) = (headings, [.. headings.Select(CellText.Key)]);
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
            [StockRole.Due] = Best(DueNames),
        };
        IsHeader = this[StockRole.Location].Count + this[StockRole.Product].Count > 0 && this[quantityRole].Count > 0;
    }

    /// <summary>Whether the row names the columns that the file cannot do without.</summary>
    public bool IsHeader { get; }

    public IEnumerable<int> Quantities => [.. this[StockRole.OnHand], .. this[StockRole.OnOrder], .. this[StockRole.Backorders]];

    public IEnumerable<int> Unused => Enumerable.Range(0, keys.Length).Except(Used).Where(column => headings[column].Length > 0);

    private IEnumerable<int> Used => columns.Values.SelectMany(used => used);

    public IReadOnlyList<int> this[StockRole role] => columns[role];

    public static bool HoldsQuantities(string heading) =>
        OnHandNames.Concat(OnOrderNames).Concat(BackorderNames).Concat(QuantityNames).Contains(CellText.Key(heading));

    public void RequireDistinct(string place)
    {
        if (Used.Where(column => keys.Count(key => key == keys[column]) > 1).ToList() is [var doubled, ..])
            throw new InvalidInputException(place, $"two columns are headed {CellText.Quote(headings[doubled])}. Rename or remove one.");
    }

    /// <summary>Such as: Location: "Shop". On order: "Ordered" plus "In transit".</summary>
    public string Describe()
    {
        var used = columns.Where(role => role.Value.Length > 0)
            .Select(role => $"{Label(role.Key)}: {string.Join(" plus ", role.Value.Select(column => CellText.Quote(headings[column])))}.");
        return string.Join(' ', Unused.Any() ? used.Append($"Not used: {CellText.List(Unused.Select(column => headings[column]))}.") : used);
    }

    private static string Label(StockRole role) => role switch
    {
        StockRole.OnHand => "On hand",
        StockRole.OnOrder => "On order",
        _ => role.ToString(),
    };

    private int[] Best(string[] names) => [.. names.Select(name => Array.IndexOf(keys, name)).Where(column => column >= 0).Take(1)];
}
