using SupplyChain.Contracts.History;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>What the planner has said of a history's first product, which then needs no warning.</summary>
internal sealed class PlannersWord(SalesHistory history)
{
    private readonly ProductSales product = history.Products[0];

    /// <summary>Whether the last period on sale has passed in every store.</summary>
    public bool IsPastEnd() =>
        product.Stores.Count > 0 && product.Stores.All(store => EndOf(store.Id) < history.Periods.Count);

    /// <summary>Whether an odd or missing figure lies outside the time on sale, or has been kept or dropped.</summary>
    public bool Explains(Finding finding)
    {
        var (store, period) = (finding.Store!, history.IndexOf(finding.Period!));
        var rulings = product.Inputs.Outliers.Where(ruling => (ruling.Store ?? store) == store);
        return period > EndOf(store)
            || period < IndexOf(store, life => life.StartsOn)
            || rulings.Any(ruling => history.IndexOf(ruling.Period) == period);
    }

    private int? EndOf(string store) => IndexOf(store, life => life.EndsOn);

    private int? IndexOf(string store, Func<LifeCycle, string?> field)
    {
        string? Of(string? whose) =>
            product.Inputs.Lives.Where(life => life.Store == whose).Select(field).LastOrDefault(given => given is not null);

        return (Of(store) ?? Of(null)) is { } period ? history.IndexOf(period) : null;
    }
}
