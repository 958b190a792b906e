using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The orders in which a list can be sorted: by its rows' names, or by one of their figures.</summary>
/// <param name="nameField">What the name is called, such as <c>product</c>.</param>
internal sealed class SortOrders<T>(string nameField, Dictionary<string, Func<T, double?>> figures)
{
    /// <param name="byName">The rows in the order of their names, which also settles ties.</param>
    /// <param name="sort">A field, after a minus for descending. Rows without the figure come last.</param>
    public IEnumerable<T> Sort(IEnumerable<T> byName, string sort)
    {
        var (field, sign) = sort.StartsWith('-') ? (sort[1..], -1) : (sort, 1);
        if (field == nameField)
            return sign < 0 ? byName.Reverse() : byName;
        if (figures.TryGetValue(field, out var figure))
            return byName.OrderBy(row => sign * figure(row) ?? double.PositiveInfinity);
        throw new InvalidInputException(
            "sort", $"must be one of {nameField}, {string.Join(", ", figures.Keys)}, after a minus for descending.");
    }
}
