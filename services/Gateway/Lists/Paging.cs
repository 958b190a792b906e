using SupplyChain.Gateway.Api;

namespace SupplyChain.Gateway.Lists;

internal static class Paging
{
    /// <exception cref="Inventory.InvalidInputException">The offset or the limit is out of range.</exception>
    public static IEnumerable<T> Page<T>(this IEnumerable<T> rows, int offset, int limit) =>
        rows.Skip((int)Requests.NotNegative(offset, "offset")).Take(Requests.PageSize(limit));
}
