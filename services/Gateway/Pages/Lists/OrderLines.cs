using SupplyChain.Gateway.Lists;

namespace SupplyChain.Gateway.Pages.Lists;

internal enum OrderGrouping
{
    /// <summary>What is bought from each supplier.</summary>
    Supplier,

    /// <summary>What each store gets, from the warehouse or a supplier.</summary>
    Store,
}

/// <param name="Group">Its supplier or its store. Null for no supplier.</param>
internal readonly record struct GroupedLine(string? Group, IndexedProduct Product, IndexedLine Line);

/// <summary>Today's order lines that have a quantity or an acceptance.</summary>
internal static class OrderLines
{
    /// <summary>By group, with no supplier last, and then by product.</summary>
    /// <param name="heldBack">Whether to add the lines that a limit holds back, after their group's others.</param>
    public static List<IGrouping<string?, GroupedLine>> Grouped(
        ProductSnapshot products, OrderGrouping by, bool heldBack = false) =>
    [
        .. Of(products, by, line => line.IsListed)
            .Concat(heldBack ? Of(products, by, line => line.IsHeldBack) : [])
            .GroupBy(line => line.Group)
            .OrderBy(group => group.Key is null)
            .ThenBy(group => group.Key, StringComparer.OrdinalIgnoreCase),
    ];

    /// <param name="group">Null for all, and <see cref="IndexedProduct.NoLabel"/> for no supplier.</param>
    public static List<GroupedLine> In(this List<IGrouping<string?, GroupedLine>> groups, string? group) =>
        [.. groups.Where(each => group is null || (each.Key ?? IndexedProduct.NoLabel) == group).SelectMany(each => each)];

    private static IEnumerable<GroupedLine> Of(ProductSnapshot products, OrderGrouping by, Func<IndexedLine, bool> isWanted)
    {
        foreach (var product in products.Live)
        {
            foreach (var line in product.Stock?.Lines ?? [])
            {
                if (isWanted(line) && (by == OrderGrouping.Supplier ? line.Buys : !line.IsWarehouse))
                    yield return new(by == OrderGrouping.Supplier ? product.Row.Supplier : line.Location, product, line);
            }
        }
    }
}
