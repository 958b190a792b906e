using SupplyChain.Files.Sales.Periods;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>
/// Gathers what the settings say of each product's demand, with the periods spelled as a history spells them.
/// </summary>
internal sealed class ProductInputs(PlanSettings settings, SalesHistory calendar)
{
    private readonly ILookup<string?, ForProduct<Adjustment>> adjustments =
        settings.Adjustments.ToLookup(given => given.Product);

    private readonly ILookup<string?, ForProduct<OutlierRuling>> rulings =
        settings.Outliers.ToLookup(given => given.Product);

    public ForecastInputs For(ProductSales product)
    {
        var stores = product.Stores.Select(store => store.Id).ToHashSet();
        bool Concerns(string? store) => store is null || stores.Contains(store);
        var whole = LifeOf(product.Id);
        var lives = product.Stores.Select(store => InStore(product.Id, store.Id, whole, stores)).Prepend(whole);
        return new ForecastInputs
        {
            Group = settings.GroupOf(product.Id),
            Lives = [.. lives.Where(life => life != new LifeCycle(life.Store))],
            Adjustments = [.. Of(product, adjustments).Where(given => Concerns(given.Item.Store)).Select(Spelled)],
            Outliers = [.. Of(product, rulings).Where(given => Concerns(given.Item.Store)).Select(Spelled)],
        };
    }

    /// <summary>The life of a product in all its stores.</summary>
    public LifeCycle LifeOf(string product)
    {
        var given = settings.LifeOf(product, null).Over(settings.LifeOf(null, null));
        return Dated(given, null) with { LikeProduct = given.Like };
    }

    /// <summary>A life's periods and factor, without its like.</summary>
    public LifeCycle Dated(GivenLife life, string? store) => new(store)
    {
        StartsOn = life.StartsOn is null ? null : Span(life.StartsOn, "startsOn").From,
        EndsOn = life.EndsOn is null ? null : Span(life.EndsOn, "endsOn").Until,
        LikeFactor = life.LikeFactor,
    };

    public PeriodSpan Span(string period, string place) =>
        PeriodSpan.Typed(period, place, settings.Sales.DateOrder, calendar);

    /// <summary>Those for all products come first, so that the product's own go before them.</summary>
    private static IEnumerable<ForProduct<T>> Of<T>(ProductSales product, ILookup<string?, ForProduct<T>> entries) =>
        entries[null].Concat(entries[product.Id]);

    private static string? Unless(string? period, string? other, Func<string, string, bool> yields) =>
        period is not null && other is not null && yields(period, other) ? null : period;

    /// <summary>
    /// A product is on sale while both it and the store are, and their factors multiply. What is said of the product in
    /// that store goes before both.
    /// </summary>
    private LifeCycle InStore(string product, string store, LifeCycle whole, HashSet<string> stores)
    {
        var (ofStore, ofBoth) = (settings.LifeOf(null, store), settings.LifeOf(product, store));
        var (general, own) = (Dated(ofStore, store), Dated(ofBoth, store));
        var hasLikeStore = ofStore.Like is not null && stores.Contains(ofStore.Like);
        var likesOwnStore = ofBoth.Like is not null && stores.Contains(ofBoth.Like);
        var factor = hasLikeStore ? general.LikeFactor * (whole.LikeFactor ?? 1) : null;
        return new LifeCycle(store)
        {
            StartsOn = own.StartsOn ?? Unless(general.StartsOn, whole.StartsOn, PeriodSpan.IsBefore),
            EndsOn = own.EndsOn ?? Unless(general.EndsOn, whole.EndsOn, (end, other) => PeriodSpan.IsBefore(other, end)),
            LikeProduct = likesOwnStore ? null : ofBoth.Like,
            LikeStore = likesOwnStore ? ofBoth.Like : hasLikeStore ? ofStore.Like : null,
            LikeFactor = own.LikeFactor ?? factor,
        };
    }

    private Adjustment Spelled(ForProduct<Adjustment> given) => given.Item with
    {
        From = Span(given.Item.From, $"{given.Place}.from").From,
        Until = Span(given.Item.Until, $"{given.Place}.until").Until,
    };

    private OutlierRuling Spelled(ForProduct<OutlierRuling> given) =>
        given.Item with { Period = Span(given.Item.Period, $"{given.Place}.period").From };
}
