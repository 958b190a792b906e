namespace SupplyChain.Cli.Serve;

/// <summary>The demo's promotions and local events, and what they truly do to demand. All are invented.</summary>
internal static class DemoPromotions
{
    public const int WeeksPlanned = 13;

    private const double PriceElasticity = -2, LeafletLift = 1.3, DipAfter = 0.88;

    private static readonly double[] Discounts = [0.2, 0.3, 0.15];

    /// <summary>Each is promoted every so many weeks, from a first one.</summary>
    private static readonly Dictionary<string, (double RegularPrice, int First, int Every)> Promoted = new()
    {
        ["coffee-beans"] = (14.9, 2, 8),
        ["espresso-blend"] = (15.9, 7, 11),
        ["earl-grey"] = (6.9, 3, 7),
        ["oat-biscuits"] = (2.9, 1, 6),
    };

    /// <summary>One has passed, and one is to come.</summary>
    public static IReadOnlyList<LocalEvent> Events { get; } =
    [
        new("coffee-beans", "Harbour", DemoChain.HistoryWeeks - 9, Weeks: 2, Factor: 2, "Harbour festival"),
        new("coffee-beans", null, DemoChain.HistoryWeeks + 8, Weeks: 2, Factor: 1.4, "Coffee fair in town"),
    ];

    public static IEnumerable<Offer> OffersIn(int week) => Promoted.Keys.Select(product => OfferOf(product, week));

    /// <summary>The factor on a store's ordinary demand.</summary>
    public static double Lift(string product, string store, int week) => Events
        .Where(local => local.Product == product && (local.Store ?? store) == store)
        .Where(local => week >= local.FirstWeek && week < local.FirstWeek + local.Weeks)
        .Aggregate(Promoted.ContainsKey(product) ? PromotionLift(product, week) : 1, (lift, local) => lift * local.Factor);

    private static double PromotionLift(string product, int week)
    {
        var (offer, regular) = (OfferOf(product, week), Promoted[product].RegularPrice);
        var dip = OfferOf(product, week - 1).Price < regular ? DipAfter : 1;
        return Math.Pow(offer.Price / regular, PriceElasticity) * (offer.Leaflet ? LeafletLift : 1) * dip;
    }

    private static Offer OfferOf(string product, int week)
    {
        var (regular, first, every) = Promoted[product];
        var (number, weeksSince) = Math.DivRem(week - first, every);
        return weeksSince == 0
            ? new Offer(product, Math.Round(regular * (1 - Discounts[number % Discounts.Length]), 1), number % 2 == 0)
            : new Offer(product, regular, Leaflet: false);
    }

    internal sealed record Offer(string Product, double Price, bool Leaflet);

    /// <summary>Something that only the planner knows of, and enters as an adjustment.</summary>
    /// <param name="Store">Null for all.</param>
    internal sealed record LocalEvent(string Product, string? Store, int FirstWeek, int Weeks, double Factor, string Note);
}
