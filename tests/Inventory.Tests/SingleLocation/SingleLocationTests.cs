using System.Globalization;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.SingleLocation;

namespace SupplyChain.Inventory.Tests.SingleLocation;

public class SingleLocationTests
{
    public static TheoryData<string> PublishedCases => [.. File.ReadLines(Repository.PathOf("tests/Reference/single-location.csv")).Skip(1)];

    [Theory]
    [MemberData(nameof(PublishedCases))]
    public void The_published_optima_are_found(string row)
    {
        var cells = Array.ConvertAll(row.Split(','), cell => cell == "" ? (double?)null : double.Parse(cell, CultureInfo.InvariantCulture));

        var (levels, cost) = SingleLocationPlanner.Optimize(new LocationTerms(0, 64, 1, 9), new PoissonDemand(cells[0]!.Value));

        // A row with no reorder point has several that tie.
        Assert.Equal(cells[1] ?? levels.ReorderPoint, levels.ReorderPoint);
        Assert.Equal(cells[2], levels.OrderUpTo);
        Assert.Equal(cells[3]!.Value, cost, 0.001);
    }

    [Fact]
    public void With_no_order_cost_every_sale_is_replaced()
    {
        var (levels, cost) = SingleLocationPlanner.Optimize(new LocationTerms(0, 0, 1, 2), new PoissonDemand(0.5));

        Assert.Equal(new Levels(0, 1), levels);
        Assert.Equal(0.8196, cost, 0.00005);
    }

    [Fact]
    public void A_table_of_Poisson_probabilities_gives_the_Poisson_answer()
    {
        var terms = new LocationTerms(2, 30, 1, 9);
        var table = new TableDemand(Enumerable.Range(0, 40).Select(units => MathNet.Numerics.Distributions.Poisson.PMF(4, units)));

        var (poisson, tabled) = (SingleLocationPlanner.Optimize(terms, new PoissonDemand(4)), SingleLocationPlanner.Optimize(terms, table));

        Assert.Equal(poisson.Levels, tabled.Levels);
        Assert.Equal(poisson.Cost, tabled.Cost, 1e-7);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(10_000)]
    public void Constant_demand_is_ordered_for_a_whole_number_of_periods(int units)
    {
        // Four periods' demand at a time holds 1.5 periods' on average; three or five cost more.
        var terms = new LocationTerms(1, 8.0 * units, 1, 100) { UnitCost = 3 };

        var (levels, cost) = SingleLocationPlanner.Optimize(terms, new NormalDemand(units, 0));

        Assert.Equal(5 * units, levels.OrderUpTo);
        Assert.Equal((2 + 1.5 + 3) * units, cost, 1e-6 * units);
    }

    [Fact]
    public void With_no_demand_nothing_is_stocked() =>
        Assert.Equal(new LocationOptimum(new Levels(-1, 0), 0), SingleLocationPlanner.Optimize(new LocationTerms(3, 50, 1, 9), new PoissonDemand(0)));

    [Theory]
    [InlineData(1, 0, 9, 1, "terms.holdingCost")]
    [InlineData(1, 1, 0, 1, "terms.backorderCost")]
    [InlineData(-1, 1, 9, 1, "terms.orderCost")]
    [InlineData(double.NaN, 1, 9, 1, "terms.orderCost")]
    [InlineData(1, 1, 9, 6, "case pack")]
    [InlineData(1e12, 1e-6, 9, 1, "larger units")]
    public void Terms_with_no_exact_optimum_are_refused(double orderCost, double holdingCost, double backorderCost, int casePack, string named)
    {
        var terms = new LocationTerms(0, orderCost, holdingCost, backorderCost) { CasePack = casePack };

        var refusal = Assert.Throws<InvalidInputException>(() => SingleLocationPlanner.Optimize(terms, new PoissonDemand(5)));

        Assert.Contains(named, refusal.Message);
    }
}
