using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Lists;

/// <summary>The products at one moment, for one request.</summary>
/// <param name="all">In the order of their names, with their stalls.</param>
internal sealed class ProductSnapshot(IReadOnlyList<IndexedProduct> all, DateTimeOffset now)
{
    private Dictionary<string, string>? classes;

    /// <summary>Ended ones included.</summary>
    public IReadOnlyList<IndexedProduct> All => all;

    /// <summary>Those that count in orders, alerts and totals.</summary>
    public IReadOnlyList<IndexedProduct> Live => field ??= [.. all.Where(product => product.IsLive)];

    /// <summary>The live ones by their supplier, which is empty for none.</summary>
    public ILookup<string, IndexedProduct> BySupplier => field ??= Live.ToLookup(product => product.Row.Supplier ?? "");

    /// <summary>By the period that they are placed in, what has been accepted of each supplier's purchases.</summary>
    public ILookup<string?, (string Supplier, double Value)> AcceptedPurchases => field ??= (
        from product in Live
        from line in product.Stock?.Lines ?? []
        where line is { Buys: true, Accepted: > 0 }
        group line.Units * line.UnitValue by (product.Stock!.Today, product.Row.Supplier))
        .ToLookup(string? (same) => same.Key.Today, same => (same.Key.Supplier ?? "", same.Sum()));

    public int Count(ProductStatus status) => all.Count(product => product.Row.Status == status);

    /// <summary>See <see cref="AbcClasses"/>. An ended product has none.</summary>
    public string? ClassOf(IndexedProduct product) => (classes ??= AbcClasses.Of(Live)).GetValueOrDefault(product.Id);

    /// <summary>By product, and not ranked.</summary>
    public IEnumerable<Alert> Alerts()
    {
        // Whoever wants only levels, and sends no stock at all, is not missing any.
        var usesStock = Live.Any(product => product.Stock is not null || product.IsWithheld);
        foreach (var product in Live)
        {
            var isNews = now - product.Row.Policy?.ChangedAt < PlanAlerts.ChangeIsNews;
            foreach (var alert in product.Alerts)
            {
                if (isNews || alert.Kind != AlertKind.LevelChange)
                    yield return alert;
            }
            if (product.Row.StalledSince is not null)
                yield return PlanAlerts.Stalled(product);
            if (usesStock && product is { Stock: null, IsWithheld: false, Row.Status: ProductStatus.Planned })
                yield return StockAlerts.NeverCounted(product);
        }
    }
}
