using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class SpreadTests
{
    private readonly Random random = new(11);

    [Fact]
    public void Lumpy_demand_is_negative_binomial_and_steady_demand_is_normal()
    {
        var stores = Fit(Draw(random, 100, _ => random.Next(2) * 6), [.. Enumerable.Range(0, 100).Select(_ => 200.0 + random.Next(5))]).Network!.Stores;
        Assert.IsType<NegativeBinomialDemand>(stores[0].Demand);
        Assert.IsType<NormalDemand>(stores[1].Demand);
    }

    [Theory]
    [InlineData(0.0, 0, 3, 4)]
    [InlineData(0.1, 0, 3, 4)]
    [InlineData(0.1, 2, 1, 3)]
    [InlineData(0.1, 6, 0, 4)]
    public void The_spread_matches_the_error_over_the_stores_lead_time_and_half_the_warehouses_even_when_the_level_wanders(
        double wander, int warehouseLeadTime, int storeLeadTime, int span)
    {
        const int Known = 80;
        var scores = Enumerable.Range(0, 300).Select(_ =>
        {
            var level = 50.0;
            var units = Draw(random, Known + span, _ => level *= Math.Exp(wander * Normal.Sample(random, 0, 1)));
            return Fit(Weekly([Product(units[..Known])]), warehouseLeadTime, storeLeadTime).Score(units[Known..]);
        });
        // A deviation that is itself estimated puts this somewhat above 1.
        Assert.InRange(scores.RootMeanSquare(), 0.85, 1.35);
    }

    [Fact]
    public void The_band_holds_about_four_outcomes_in_five()
    {
        var inside = Enumerable.Range(0, 300).Count(_ =>
        {
            var units = Draw(random, 61, _ => 80);
            var next = Fit(units[..60]).Path(1)[0];
            return units[60] >= next.Low && units[60] <= next.High;
        });
        Assert.InRange(inside / 300.0, 0.73, 0.9);
    }

    [Fact]
    public void A_kept_outlier_is_shared_among_products_and_not_held_against_its_own()
    {
        var kept = Product(Draw(random, 100, week => week == 70 ? 1_000 : 100))
            .With(new OutlierRuling(null, Week(70), Keep: true));
        var steady = SteadyProducts();
        var (alone, amongOthers) = (Fit(Weekly([kept])).Sd(), Fit(Weekly([kept, .. steady])).Sd());
        Assert.InRange(amongOthers, 10, alone / 2);
        Assert.InRange(Fit(Weekly([.. steady, kept])).Sd() / Fit(Weekly(steady)).Sd(), 1.05, 1.5);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0)]
    [InlineData(2, 1)]
    public void Promotions_that_keep_coming_count_in_full_even_among_steady_products(int warehouseLeadTime, int storeLeadTime)
    {
        // A tenth of the weeks sell 400 more.
        var history = Weekly([Product(Draw(random, 100, week => week % 10 == 5 ? 500 : 100)), .. SteadyProducts()]);
        Assert.InRange(Fit(history, warehouseLeadTime, storeLeadTime).Sd() / (400 * Math.Sqrt(0.1 * 0.9)), 0.75, 1.25);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2, 1)]
    [InlineData(10, 8)]
    public void A_series_with_no_others_to_share_them_keeps_its_spikes_at_any_lead_time(
        int warehouseLeadTime, int storeLeadTime)
    {
        var history = Weekly([Product(Draw(random, 100, week => week == 70 ? 400 : 100))]);
        double Sd(SalesPatterns patterns) => Forecaster.Fit(history, history.Products[0], Terms(history.Products[0], warehouseLeadTime, storeLeadTime), patterns).Sd();
        var learned = SalesPatterns.Learn(history);
        Assert.InRange(Sd(learned) / Sd(learned with { FreakLoading = null }), 0.85, 1.15);
    }

    [Fact]
    public void Independent_stores_have_no_correlation()
    {
        var correlated = Enumerable.Range(0, 100).Count(_ => Fit(Enumerable.Range(0, 6).Select(_ => Draw(random, 60, _ => 8)).ToList()).Network!.Correlation > 0);
        Assert.InRange(correlated, 0, 3);
    }

    [Fact]
    public void Promotions_in_all_stores_give_the_total_its_true_variance()
    {
        var ratios = Enumerable.Range(0, 20).Select(_ =>
        {
            var promoted = Enumerable.Range(0, 150).Select(_ => random.Next(4) == 0).ToList();
            var network = Fit(Enumerable.Range(0, 10).Select(_ => Draw(random, 150, week => promoted[week] ? 40 : 20)).ToList()).Network!;
            return StoreCorrelation.TotalVariance(network.Stores.Select(store => store.Demand.Sd), network.Correlation) / (250 + 200 * 200 * 0.25 * 0.75);
        });
        Assert.InRange(ratios.Average(), 0.9, 1.3);
    }

    [Fact]
    public void The_correlation_allows_for_stores_that_cannot_move_in_perfect_step()
    {
        // Selling one unit half and a tenth of the time: variances 0.25 and 0.09, and in lockstep a covariance of 0.1 - 0.05.
        DemandDistribution[] stores = [new TableDemand([0.5, 0.5]), new TableDemand([0.9, 0.1])];
        Assert.Equal(0.5, StoreCorrelation.Matching(stores, varianceRatio: (0.34 + 0.5 * 2 * 0.05) / 0.34));
    }

    private List<ProductSales> SteadyProducts() => [.. Enumerable.Range(0, 11).Select(_ => Product(Draw(random, 100, _ => 100)))];
}
