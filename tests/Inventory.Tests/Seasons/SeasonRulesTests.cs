using SupplyChain.Inventory.Seasons;
using static SupplyChain.Inventory.Tests.Seasons.SampleSeasons;

namespace SupplyChain.Inventory.Tests.Seasons;

public class SeasonRulesTests
{
    private static readonly Dictionary<string, Func<object>> Refusals = new()
    {
        ["premium.price + premium.shortagePenalty >= standard.price + standard.shortagePenalty, but the two sides are 75 and 80"] =
            () => Usual.With(premium: Usual.Premium with { Price = 60 }),
        ["standard.price + standard.shortagePenalty >= premium.salvage - premium.holdingCost"] = () => Usual.With(standard: Usual.Standard with { Price = 19 }),
        ["premium.salvage - premium.holdingCost >= standard.salvage - standard.holdingCost"] = () => Usual.With(premium: Usual.Premium with { Salvage = 21 }),
        ["premium.firstCost > premium.salvage - premium.holdingCost"] = () => Usual.With(premium: Usual.Premium with { FirstCost = 30, ReturnPrice = null }),
        ["standard.secondCost > standard.salvage - standard.holdingCost"] = () => Usual.With(standard: Usual.Standard with { SecondCost = 20, ReturnPrice = null }),
        ["premium.firstCost >= premium.returnPrice"] = () => Usual.With(premium: Usual.Premium with { ReturnPrice = 61 }),
        ["standard.secondCost >= standard.returnPrice"] = () => Usual.With(standard: Usual.Standard with { SecondCost = 32 }),
        ["premium.sd: must not be negative"] = () => Usual.With(premium: Usual.Premium with { Sd = -1 }),
        ["standard.mean: must be at most 1,000,000,000"] = () => Usual.With(standard: Usual.Standard with { Mean = 1e10 }),
        ["standard.returnPrice: must be a finite number"] = () => Usual.With(standard: Usual.Standard with { ReturnPrice = double.NaN }),
        ["correlation: must be at least -1"] = () => Usual.With(correlation: -1.01),
        ["informationShare: must be at most 1"] = () => Usual.With(share: 60),
        ["ordered.standard: must not be negative"] = () => SeasonUpdate.FromSignals([], new(1, -1)),
        ["estimate: must be a finite number"] = () => new DemandEstimate(double.NaN, 1),
        ["a signal needs"] = () => new Signal(),
    };

    public static TheoryData<string> Messages => [.. Refusals.Keys];

    [Theory]
    [MemberData(nameof(Messages))]
    public void A_refusal_names_the_fields_and_the_rule(string message) => Assert.Contains(message, Assert.Throws<InvalidInputException>(Refusals[message]).Message);

    [Fact]
    public void Sums_that_are_equal_as_typed_are_not_refused_for_their_rounding()
    {
        var standard = new SeasonProduct { Price = 0.1, ShortagePenalty = 0.2, Salvage = 0, HoldingCost = 0, FirstCost = 0.1, SecondCost = 0.2, Mean = 9, Sd = 0 };

        var season = new Season(standard with { Price = 0.3, ShortagePenalty = 0 }, standard, 0, 0);

        Assert.Equal(18, SeasonPlanner.FirstOrder(season).FirstOrder.Total, 1e-5);
    }
}
