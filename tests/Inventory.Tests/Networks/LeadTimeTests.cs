using System.Numerics;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Tests.Networks;

public class LeadTimeTests
{
    private const double Month = 365.25 / 12;

    [Theory]
    [InlineData(1, 0.3)]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    [InlineData(6, 3)]
    [InlineData(30, 0.1)]
    [InlineData(90, 20)]
    public void A_spread_keeps_its_mean_and_deviation_in_whole_periods(int mean, double sd)
    {
        var chances = LeadTimeDistribution.FromSpread(mean, sd).Probabilities;

        Assert.Equal(mean, chances.Select((chance, periods) => chance * periods).Sum(), 0.005 * mean);
        Assert.Equal(
            sd, Math.Sqrt(chances.Select((chance, periods) => chance * Math.Pow(periods - mean, 2)).Sum()), 0.01 * sd);
    }

    [Fact]
    public void Draws_have_the_given_chances_and_do_not_follow_each_other()
    {
        double[] chances = [0, 0.6, 0, 0.3, 0.1];
        var terms = new LocationTerms(1, 0, 1) { LeadTimes = new(chances) };
        var pairs = (
            from run in Enumerable.Range(0, 200)
            let random = new WideRandom(RandomStream.ForPricing(1), run)
            from period in Enumerable.Range(0, 500)
            select (Now: Draw(random, 1, period), Next: Draw(random, 1, period + 1), Elsewhere: Draw(random, 2, period))).ToList();

        Assert.All(
            chances.Index(), each => Assert.Equal(each.Item, pairs.Count(pair => pair.Now == each.Index) / 1e5, 0.005));
        Assert.Equal(0.36, pairs.Count(pair => pair is { Now: 1, Next: 1 }) / 1e5, 0.005);
        Assert.Equal(0.36, pairs.Count(pair => pair is { Now: 1, Elsewhere: 1 }) / 1e5, 0.005);

        int Draw(WideRandom random, int location, int period) => random.LeadTime(terms, location, period)[0];
    }

    [Fact]
    public void A_run_draws_the_same_in_any_lane()
    {
        var terms = new LocationTerms(6, 0, 1) { LeadTimes = LeadTimeDistribution.FromSpread(6, 3) };
        var together = new WideRandom(RandomStream.ForSearch(3), firstRun: 32).LeadTime(terms, 0, 17);

        Assert.All(Enumerable.Range(0, Vector<int>.Count), lane =>
            Assert.Equal(together[lane], new WideRandom(RandomStream.ForSearch(3), 32 + lane).LeadTime(terms, 0, 17)[0]));
    }

    [Theory]
    [InlineData(2, 7, false, 0, 0.286)]
    [InlineData(2, 7, true, 1, 0)]
    [InlineData(14, 7, true, 2, 0)]
    [InlineData(10, 7, false, 1, 0.429)]
    [InlineData(0, 7, true, 0, 0)]
    [InlineData(31, Month, true, 1, 0)]
    [InlineData(30, Month, false, 1, 0)]
    [InlineData(7, Month, false, 0, 0.23)]
    [InlineData(3, 1, false, 3, 0)]
    public void A_store_keeps_the_part_of_a_period_and_a_warehouse_rounds_it_up(
        double days, double daysInPeriod, bool isWarehouse, int periods, double part) =>
        Assert.Equal(new DeliveryTime(periods, part), DeliveryTime.FromDays([days], daysInPeriod, isWarehouse));

    [Fact]
    public void Measured_days_keep_their_mean_at_a_store()
    {
        double[] days = [9, 10, 10, 9, 11, 10, 17, 24];

        var (store, warehouse) =
            (DeliveryTime.FromDays(days, 7, isWarehouse: false), DeliveryTime.FromDays(days, 7, isWarehouse: true));

        Assert.Equal([0, 0.75, 0.125, 0.125], store.Distribution!.Probabilities);
        Assert.Equal(days.Average() / 7, store.Distribution.Mean + store.Part, 0.001);
        Assert.Equal(new DeliveryTime(2, 0, new([0, 0, 0.75, 0.125, 0.125])), warehouse);
    }

    [Fact]
    public void A_spread_in_days_keeps_its_mean()
    {
        var (_, part, distribution) = DeliveryTime.FromDays(12, 5, 7, isWarehouse: false);

        Assert.Equal(12, 7 * (distribution!.Mean + part), 0.1);
        Assert.InRange(7 * Math.Sqrt(distribution.Variance), 4.5, 5.7);
    }

    [Theory]
    [InlineData(new[] { 0.5, 0.4 }, "must add up to 1, but add up to 0.9")]
    [InlineData(new[] { 50.0, 50 }, "must be at most 1")]
    [InlineData(new[] { 1.0, -0.1, 0.1 }, "must not be negative")]
    [InlineData(new double[0], "must add up to 1")]
    public void Chances_that_are_none_are_refused(double[] chances, string cause) =>
        Assert.StartsWith(cause, Assert.Throws<InvalidInputException>(() => new LeadTimeDistribution(chances)).Cause);

    [Fact]
    public void A_lead_time_of_0_has_no_spread() =>
        Assert.Equal("leadTimeSd", Assert.Throws<InvalidInputException>(() => LeadTimeDistribution.FromSpread(0, 1)).Place);
}
