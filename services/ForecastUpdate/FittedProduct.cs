using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Contracts.Products;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.ForecastUpdate;

/// <param name="History">The periods that count: this product in the stores that are planned, and then its likes.</param>
internal sealed record FittedProduct(SalesHistory History, Forecast Forecast)
{
    /// <summary>Keeps the document small. The latest come first.</summary>
    private const int MostOutliers = 1_000;

    public PeriodCalendar? Calendar { get; init; }

    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>The day from which figures that are stored already will count too.</summary>
    public DateOnly? NextEnd { get; init; }

    public ForecastBasis? Basis { get; init; }

    /// <summary>Whether its last period on sale has passed in every store.</summary>
    public bool IsPastEnd { get; init; }

    /// <summary>Whether it is new in all its stores.</summary>
    public bool IsLaunch => Unopened().Count == Forecast.Network?.Stores.Count;

    private ProductSales Product => History.Products[0];

    public Network RequireNetwork() =>
        Forecast.Network ?? throw new InvalidInputException("", $"There is no forecast. {Forecast.Reason}");

    public CurrentForecast ToDocument(long revision) =>
        new(revision, SalesTable.Of(History, Product), Calendar, Forecast.Network, Forecast.Outlook(), Findings)
        {
            Details = Forecast.Findings with { Outliers = [.. Forecast.Findings.Outliers.Take(MostOutliers)] },
            Notes = Forecast.Notes,
            Reason = Forecast.Reason,
            Unopened = Unopened(),
        };

    public CurrentDrivers ToDrivers(long revision)
    {
        var lifts = Product.Stores.Select(string? (store) => store.Id).Prepend(null)
            .Select(store => new PastLifts(store, [.. Forecast.PastLifts(store).Select(lift => Math.Round(lift, 3))]))
            .Where(each => each.Factors.Count > 0);
        return new CurrentDrivers(revision, DriverPaths.Of(History, Product), [.. lifts]);
    }

    public ReplayFacts ToReplay(ProductTerms terms, PlanningChoices choices) =>
        new(SalesTable.Of(History, Product), terms, choices)
        {
            Drivers = DriverPaths.Of(History, Product),
            Inputs = Product.Inputs,
            Likes = [.. History.Products.Skip(1).Select(ToLike)],
            DatedByEnd = History.DatedByEnd,
        };

    /// <summary>A stated demand needs no sales, so their lack says nothing there.</summary>
    private List<string> Unopened()
    {
        if (Basis is null || Forecast.Network is not { } network)
            return [];
        var silent = Product.Stores.Select(StoreSeries.Of).Where(store => store.Units.All(units => units is null));
        return [.. silent.Select(store => store.Id).Intersect(network.Stores.Select(store => store.Id))];
    }

    private LikeProduct ToLike(ProductSales like) =>
        new(like.Id, [.. like.Stores.Select(StoreSeries.Of)], DriverPaths.Of(History, like), like.Inputs);
}
