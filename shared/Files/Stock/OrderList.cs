using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Stock;

/// <summary>How a stock file is matched with a plan.</summary>
public sealed record OrderOptions
{
    /// <summary>What the stock file calls the warehouse.</summary>
    public string Warehouse { get; init; } = "warehouse";

    /// <summary>Whether a location with no stock figure has none, as in a list that leaves out empty shelves. Otherwise its product is skipped.</summary>
    public bool MissingIsZero { get; init; }
}

/// <summary>What to order and ship now. It depends on the plan and the stock alone, so making it twice orders nothing twice.</summary>
public sealed record OrderList(IReadOnlyList<ProductOrders> Products, IReadOnlyList<SkippedProduct> Skipped, IReadOnlyList<string> Notes)
{
    public static OrderList For(IReadOnlyList<ProductPolicy> plan, StockCount stock, OrderOptions options)
    {
        if (plan.Count > 1 && stock.Lines.Any(line => line.Product is null))
            throw new InvalidInputException("", $"has no product column, but the plan has {plan.Count:N0} products. Add a column headed \"product\".");

        var products = new IdMatcher([.. plan.Select(product => product.Product)]);
        var lines = stock.Lines.ToLookup(line => line.Product is null ? plan[0].Product : products.Find(line.Product));
        var unplanned = lines[null].Select(line => line.Product!).Distinct().ToList();
        List<ProductOrders> orders = [];
        List<SkippedProduct> skipped = [];
        List<string> notes = [.. stock.Notes];
        foreach (var product in plan)
        {
            try
            {
                if (!lines.Contains(product.Product) && (!options.MissingIsZero || unplanned.Exists(id => SameNumber(id, product.Product))))
                    throw NotListed(product.Product, unplanned);
                orders.Add(new ProductStock(product, lines[product.Product], options).Decide(notes));
            }
            catch (InvalidInputException fault)
            {
                skipped.Add(new SkippedProduct(product.Product, fault.Message));
            }
        }
        if (unplanned.Count > 0)
            notes.Add($"Not in the plan, so nothing is ordered for them: {CellText.List(unplanned)}.");
        return new OrderList(orders, skipped, notes);
    }

    /// <summary>Such as 007 and 7, which a spreadsheet makes of it.</summary>
    internal static bool SameNumber(string one, string other) => double.TryParse(one, out var number) && double.TryParse(other, out var same) && number == same;

    private static InvalidInputException NotListed(string product, List<string> unplanned) => new(
        "",
        unplanned.Find(id => SameNumber(id, product)) is { } rewritten
            ? $"the stock file has \"{rewritten}\" but not \"{product}\". A spreadsheet may have turned the id into a number; save it as text."
            : "the stock file does not list it.");
}
