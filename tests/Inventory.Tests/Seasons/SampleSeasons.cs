using CsCheck;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Inventory.Tests.Seasons;

internal static class SampleSeasons
{
    public static Season Usual { get; } = Reference("independent");

    public static Season Reference(string name) => SeasonJson.ReadFile(Repository.PathOf($"tests/Reference/seasons/{name}.json"));

    public static Season With(this Season season, SeasonProduct? premium = null, SeasonProduct? standard = null, double? correlation = null, double? share = null) =>
        new(premium ?? season.Premium, standard ?? season.Standard, correlation ?? season.Correlation, share ?? season.InformationShare);

    public static Season WithBoth(this Season season, Func<SeasonProduct, SeasonProduct> change) => season.With(change(season.Premium), change(season.Standard));

    /// <summary>The second order when nothing has been learned.</summary>
    public static SecondOrderPlan From(this Season season, ProductPair ordered) => SeasonPlanner.SecondOrder(season, SeasonUpdate.FromSignals([], ordered));

    /// <summary>Checks a property on the same random seasons in every run. Many lie on an edge: equal prices, sd 0, a correlation of 1.</summary>
    public static void ForRandom(int count, Action<Season, PCG> check)
    {
        var random = new PCG(1, 2002);
        for (var i = 0; i < count; i++)
        {
            var season = Draw(random);
            if (Record.Exception(() => check(season, random)) is { } failure)
                Assert.Fail($"{failure}\nin {SeasonJson.Write(season).ToJsonString()}");
        }
    }

    public static double Between(this PCG random, double least, double most) => Gen.Double.Unit.Select(share => double.Lerp(least, most, share)).Generate(random, null, out _);

    /// <summary>A first order that may be far too small, far too large, or nothing.</summary>
    public static ProductPair AnyOrder(this PCG random, Season season) => season.Each(product => random.OrEdge(0, 2 * product.Mean + product.Sd, 0));

    public static void AssertClose(double expected, double actual, double share) => Assert.Equal(expected, actual, share * Math.Abs(expected));

    public static void AssertClose(ProductPair expected, ProductPair actual, double share)
    {
        AssertClose(expected.Premium, actual.Premium, share);
        AssertClose(expected.Standard, actual.Standard, share);
    }

    private static Season Draw(PCG random)
    {
        var leftoverStandard = random.Between(-10, 20);
        var leftoverPremium = leftoverStandard + random.OrEdge(0, 20, 0);
        var servedStandard = Math.Max(10, leftoverPremium + random.OrEdge(0, 80, 0));
        var servedPremium = servedStandard + random.OrEdge(0, 80, 0);
        return new Season(Product(servedPremium, leftoverPremium), Product(servedStandard, leftoverStandard), random.OrEdge(-1, 1, -1, 1), random.OrEdge(0, 1, 0, 1));

        SeasonProduct Product(double served, double leftover)
        {
            var (penalty, cost, mean) = (random.OrEdge(0, 10, 0), Math.Max(0, leftover) + random.Between(1, 40), Math.Pow(10, random.Between(1, 4)));
            return new SeasonProduct
            {
                Price = served - penalty,
                ShortagePenalty = penalty,
                Salvage = leftover + 2,
                HoldingCost = 2,
                FirstCost = cost,
                SecondCost = cost + random.OrEdge(0, 20, 0),
                ReturnPrice = random.Next(5) == 0 ? null : cost - random.OrEdge(0, 20, 0),
                Mean = mean,
                Sd = mean * random.OrEdge(0.05, 0.6, 0, 2),
            };
        }
    }

    private static double OrEdge(this PCG random, double least, double most, params double[] edges) =>
        random.Next(8) is var pick && pick < edges.Length ? edges[pick] : random.Between(least, most);
}
