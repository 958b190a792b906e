using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>
/// Adds to a history the products and stores that have no sales yet, and are said to be like some that have.
/// </summary>
internal sealed class Launches(PlanSettings settings, SalesHistory history)
{
    private readonly Dictionary<string, List<StoreSales>> stores =
        history.Products.ToDictionary(product => product.Id, product => product.Stores.ToList());

    private readonly HashSet<(string Product, string Store)> pairs =
        [.. history.Products.SelectMany(product => product.Stores, (product, store) => (product.Id, store.Id))];

    private readonly HashSet<string> sold = [.. history.Products.Select(product => product.Id)];
    private readonly double[] unknown = [.. history.Periods.Select(_ => double.NaN)];
    private readonly ProductInputs inputs = new(settings, history);

    /// <summary>The history's products, and after them the new ones. A like that leads to no sales adds nothing.</summary>
    public IReadOnlyList<ProductSales> Products()
    {
        var likes = settings.Overrides.Where(given => given.Life.Like is not null)
            .Select(given => (given.Product, given.Store, Like: settings.LifeOf(given.Product, given.Store).Like!))
            .Distinct().ToList();

        // A launch may be like another launch, or be sold in a store that is new itself.
        for (var before = -1; before < pairs.Count;)
        {
            before = pairs.Count;
            foreach (var (product, store) in likes.SelectMany(given => Implied(given.Product, given.Store, given.Like)))
                Add(product, store);
        }

        var launches = stores.Keys.Except(sold).OrderNaturally(id => id).Select(id => new ProductSales(id, []));
        return [.. history.Products.Concat(launches).Select(product => product with { Stores = stores[product.Id] })];
    }

    private List<(string Product, string Store)> Implied(string? product, string? store, string like)
    {
        if (product is null)
        {
            var ofStore = stores.Keys.Where(id => pairs.Contains((id, like)) && !EndsBefore(id, store!));
            return [.. ofStore.Select(id => (id, store!))];
        }

        if (store is not null)
            return pairs.Contains((product, like)) || pairs.Contains((like, store)) ? [(product, store)] : [];
        return sold.Contains(product) || !stores.TryGetValue(like, out var ofLike)
            ? []
            : [.. ofLike.Select(each => (product, each.Id))];
    }

    private bool EndsBefore(string product, string store) =>
        inputs.LifeOf(product).EndsOn is { } end
        && inputs.Dated(settings.LifeOf(null, store), store).StartsOn is { } opening
        && PeriodSpan.IsBefore(end, opening);

    private void Add(string product, string store)
    {
        if (!pairs.Add((product, store)))
            return;
        stores.TryAdd(product, []);
        stores[product].Add(new StoreSales(store, unknown));
    }
}
