using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Forecasting;

public class SpikeTests
{
    private readonly Random random = new(3);

    [Theory]
    [InlineData(99)]
    [InlineData(90)]
    [InlineData(50)]
    public void How_far_one_spike_went_does_not_move_the_level(int week)
    {
        var units = Draw(random, 100, _ => 20);
        double MeanWith(double spike) => Fit([.. units[..week], spike, .. units[(week + 1)..]]).Mean();

        Assert.InRange(MeanWith(2_000), 18, 30);
        Assert.Equal(MeanWith(200), MeanWith(2_000), tolerance: 3);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    [InlineData(9)]
    public void Spikes_that_keep_coming_are_in_the_mean_however_long_ago_the_last_was(int weeksSince)
    {
        // A tenth of the weeks sell 300 more.
        var mean = Fit(Draw(random, 150 + weeksSince, week => week % 10 == 9 ? 320 : 20)).Mean();
        Assert.InRange(mean / (20 + 300 / 10), 0.8, 1.2);
    }

    [Fact]
    public void A_jump_that_lasts_is_a_new_level() => Assert.InRange(Fit(Draw(random, 100, week => week < 80 ? 20 : 200)).Mean(), 170, 220);
}
