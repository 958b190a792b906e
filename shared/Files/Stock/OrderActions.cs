namespace SupplyChain.Files.Stock;

/// <summary>The warehouse buys and its stores are shipped to. Without a warehouse, the stores buy.</summary>
public static class OrderActions
{
    public const string Buy = "buy", Ship = "ship";

    public static IEnumerable<(string Action, T Line)> Of<T>(T? warehouse, IEnumerable<T> stores)
        where T : class =>
        warehouse is null
            ? stores.Select(store => (Buy, store))
            : stores.Select(store => (Ship, store)).Prepend((Buy, warehouse));
}
