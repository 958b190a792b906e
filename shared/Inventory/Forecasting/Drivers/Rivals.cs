namespace SupplyChain.Inventory.Forecasting;

/// <summary>The prices of the other products of a group, across the chain, as one term of a product's regression.</summary>
internal static class Rivals
{
    public const string Term = "rivals' prices";

    /// <summary>Rivals that sell less than this share of their group are lost in the rounding of its discounts.</summary>
    private const double LeastShare = 0.02;

    /// <summary>Each group's discounts: the mean of its products', weighted by their sales.</summary>
    public static List<GroupDiscounts> Learn(IEnumerable<ProductDrivers> products) =>
    [
        .. products.Select(product => product.Discounts).OfType<GroupDiscounts>()
            .GroupBy(product => product.Group)
            .Where(group => group.Count() > 1)
            .Select(group => Together([.. group])),
    ];

    /// <summary>The group's discounts without the product's own. Null if it has no rivals.</summary>
    public static DriverTerm? TermFor(ProductDrivers product, SalesCalendar calendar, SalesPatterns patterns)
    {
        var group = patterns.Drivers?.Groups.FirstOrDefault(each => each.Group == product.Demand.Product.Inputs.Group);
        if (group is null || product.Discounts is not { } own || calendar.Find(patterns.Drivers!.FirstPeriod) is not { } first)
            return null;
        if (own.Weight > (1 - LeastShare) * group.Weight)
            return null;

        var aligned = group with { Discounts = [.. new double[Math.Max(0, first)], .. group.Discounts.Skip(-first)] };
        double[] others = [.. Together([aligned, own with { Weight = -own.Weight }]).Discounts.Select(Tidy)];
        return new DriverTerm(Term, [.. product.Demand.Stores.Select(_ => others)], patterns.Options.SideEffectDeviation);

        // What is left where the product alone has cut its price is rounding.
        static double Tidy(double discount) => Math.Abs(discount) < 0.002 ? 0 : discount;
    }

    private static GroupDiscounts Together(List<GroupDiscounts> products)
    {
        var weight = products.Sum(product => product.Weight);
        var discounts = new double[products.Max(product => product.Discounts.Count)];
        foreach (var product in products)
        {
            for (var period = 0; period < product.Discounts.Count; period++)
                discounts[period] += product.Weight / weight * product.Discounts[period];
        }
        return new GroupDiscounts(
            products[0].Group, weight, Array.ConvertAll(discounts, discount => Math.Round(discount, 5)));
    }
}
