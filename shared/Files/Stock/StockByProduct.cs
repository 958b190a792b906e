using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Stock;

/// <summary>How a stock file is matched with a plan.</summary>
public sealed record OrderOptions
{
    /// <summary>What the stock file calls the warehouse.</summary>
    public string Warehouse { get; init; } = "warehouse";

    /// <summary>
    /// Whether a location with no stock figure has none, as in a list that leaves out empty shelves. Otherwise its
    /// product is skipped.
    /// </summary>
    public bool MissingIsZero { get; init; }
}

/// <summary>A stock count's lines, dealt to the products that are being planned. Threads may read it at once.</summary>
public sealed class StockByProduct
{
    private readonly OrderOptions options;
    private readonly ILookup<string?, StockLine> lines;
    private readonly List<string> unplanned;

    /// <exception cref="InvalidInputException">The count names no products, and there are several.</exception>
    public StockByProduct(IReadOnlyList<string> products, StockCount stock, OrderOptions options)
    {
        if (products.Count > 1 && stock.Lines.Any(line => line.Product is null))
        {
            throw new InvalidInputException(
                "",
                $"has no product column, but the plan has {products.Count:N0} products. Add a column headed "
                + "\"product\".");
        }

        var ids = new IdMatcher(products);
        this.options = options;
        lines = stock.Lines.ToLookup(line => line.Product is null ? products[0] : ids.Find(line.Product));
        unplanned = [.. lines[null].Select(line => line.Product!).Distinct()];
    }

    /// <summary>What the user should know of lines that belong to no product.</summary>
    public IEnumerable<string> Notes =>
        unplanned.Count > 0 ? [$"Not in the plan, so nothing is ordered for them: {CellText.List(unplanned)}."] : [];

    /// <exception cref="InvalidInputException">The count does not list the product.</exception>
    public ProductStock Of(string product, Network network) =>
        Of(product, [.. network.Stores.Select(store => store.Id)], network.HasWarehouse);

    /// <summary>The same, where a store or a whole product that is yet to sell needs no rows.</summary>
    /// <exception cref="InvalidInputException">The count does not list the product.</exception>
    public ProductStock Of(ProductSales product, Network network)
    {
        var hasLike = product.Inputs.Lives.Any(life => (life.LikeProduct ?? life.LikeStore) is not null);
        var unopened = product.Stores.Where(store => hasLike && !store.Units.ToArray().Any(units => units > 0))
            .Select(store => store.Id).ToHashSet();
        if (unopened.Count == product.Stores.Count)
            unopened.Add(options.Warehouse);
        return Of(product.Id, [.. network.Stores.Select(store => store.Id)], network.HasWarehouse, unopened);
    }

    /// <summary>The history with <see cref="StoreSales.HasStock"/> wherever the count tells.</summary>
    public SalesHistory Mark(SalesHistory history) => history with { Products = [.. history.Products.Select(Mark)] };

    public bool Lists(string product) => lines.Contains(product);

    /// <exception cref="InvalidInputException">The count does not list the product.</exception>
    public ProductStock Of(string product, IReadOnlyList<string> stores, bool hasWarehouse) =>
        Of(product, stores, hasWarehouse, []);

    private ProductSales Mark(ProductSales product)
    {
        var ids = new IdMatcher([.. product.Stores.Select(store => store.Id)]);
        var counts = lines[product.Id].Where(line => line.OnHand is not null).ToLookup(
            line => line.Location.Length == 0 && product.Stores is [var only] ? only.Id : ids.Find(line.Location),
            line => line.OnHand - line.Backorders);
        bool? HasStock(string store) => counts.Contains(store) || options.MissingIsZero ? counts[store].Sum() >= 1 : null;
        return product with { Stores = [.. product.Stores.Select(store => store with { HasStock = HasStock(store.Id) })] };
    }

    private ProductStock Of(string product, IReadOnlyList<string> stores, bool hasWarehouse, HashSet<string> unopened)
    {
        var rewritten = lines.Contains(product) ? null : unplanned.Find(id => SameNumber(id, product));
        if (rewritten is not null)
        {
            throw new InvalidInputException(
                "",
                $"the stock file has \"{rewritten}\" but not \"{product}\". A spreadsheet may have turned the id into "
                + "a number; save it as text.");
        }
        return lines.Contains(product) || options.MissingIsZero || unopened.Contains(options.Warehouse)
            ? new ProductStock(product, stores, hasWarehouse, lines[product], options) { Unopened = unopened }
            : throw new InvalidInputException("", "the stock file does not list it.");
    }

    /// <summary>Such as 007 and 7, which a spreadsheet makes of it.</summary>
    internal static bool SameNumber(string one, string other) =>
        double.TryParse(one, out var number) && double.TryParse(other, out var same) && number == same;
}
