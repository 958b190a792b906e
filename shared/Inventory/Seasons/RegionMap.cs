namespace SupplyChain.Inventory.Seasons;

/// <summary>
/// The nine regions in the plane of first orders, from (0, 0) to <paramref name="Extent"/>. Four lines cut it: a product
/// is bought on the near side of its buy line, returned beyond its return line, and kept between them. Each line is a
/// polyline from one edge to the opposite one. It runs along an edge wherever its region does not reach into the map.
/// </summary>
public sealed record RegionMap(
    ProductPair Extent,
    IReadOnlyList<ProductPair> BuyPremium,
    IReadOnlyList<ProductPair> ReturnPremium,
    IReadOnlyList<ProductPair> BuyStandard,
    IReadOnlyList<ProductPair> ReturnStandard)
{
    private const int Segments = 32;

    /// <summary>The map under a plan's forecast, large enough to hold its first order and its final quantity.</summary>
    public static RegionMap Of(Season season, SecondOrderPlan plan)
    {
        var forecast = plan.Forecast;
        var search = LastOrder.Second(season, forecast).Search(forecast.Mean, LastOrder.Exact);
        var extent = ProductPair.Of(grade => Math.Ceiling(
            1.25 * new[] { 1, plan.Ordered[grade], plan.FinalQuantity[grade], forecast.Mean[grade] + 3 * forecast.Sd[grade] }.Max()));
        return new RegionMap(
            extent, Line(Grade.Premium, 0), Line(Grade.Premium, extent.Premium), Line(Grade.Standard, 0), Line(Grade.Standard, extent.Standard));

        // Orders on an edge move to the line. It is straight where the other product is traded too, and curved where that is kept.
        List<ProductPair> Line(Grade grade, double edge)
        {
            var other = grade.Other();
            var curveStart = Math.Min(From(0)[other], extent[other]);
            var curveEnd = Math.Clamp(From(extent[other])[other], curveStart, extent[other]);
            return [.. Enumerable.Range(0, Segments + 1)
                .Select(i => double.Lerp(curveStart, curveEnd, (double)i / Segments))
                .Prepend(0)
                .Append(extent[other])
                .Select(units => extent.With(grade, Math.Min(From(units)[grade], extent[grade])).With(other, units).Rounded(3))
                .Distinct()];

            ProductPair From(double units) => search.Best(extent.With(grade, edge).With(other, units));
        }
    }
}
