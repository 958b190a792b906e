using SupplyChain.Files.Horizons;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Horizons;

namespace SupplyChain.Files.Tests.Horizons;

public sealed class HorizonJsonTests
{
    private const string Steady = """{ "type": "poisson", "mean": 2 }""";

    [Theory]
    [InlineData("""{ "type": "normal", "mean": [10, 20, 30], "sd": 3 }""")]
    [InlineData("""{ "type": "normal", "mean": [10, 20, 30], "sd": [3, 3, 3] }""")]
    [InlineData("""[{ "type": "normal", "mean": 10, "sd": 3 }, { "type": "normal", "mean": 20, "sd": 3 }, { "type": "normal", "mean": 30, "sd": 3 }]""")]
    public void Each_way_to_list_demand_gives_the_same_periods(string demand)
    {
        var periods = Read(demand, Steady).Periods;
        Assert.Equal([(10, 3, 2), (20, 3, 2), (30, 3, 2)], periods.Select(period => (period.Stores[0].Demand.Mean, period.Stores[0].Demand.Sd, period.Stores[1].Demand.Mean)));
        Assert.Equal(2, Read(demand, Steady, periods: 2).Periods.Count);
    }

    [Fact]
    public void Without_an_opening_stock_each_location_can_wait_for_its_first_delivery()
    {
        var opening = Read("""{ "type": "normal", "mean": [10, 20, 30, 40, 50], "sd": 0 }""", Steady).Opening;
        Assert.Equal([10 + 20, 4 + 2 * 2], opening.Stores);
        Assert.Equal(30 + 40 + 2 + 2, opening.Warehouse);
    }

    [Theory]
    [InlineData("""{ "type": "poisson", "mean": [1, -2] }""", Steady, "stores[0].demand.mean[1]", "negative")]
    [InlineData("""{ "type": "poisson", "mean": [1, null] }""", Steady, "stores[0].demand.mean[1]", "number")]
    [InlineData("""{ "type": "poisson", "mean": [] }""", Steady, "stores[0].demand.mean", "from 1 to 1,000")]
    [InlineData("""{ "type": "negativeBinomial", "mean": [4, 25], "sd": 3 }""", Steady, "stores[0].demand.sd", "in period 2")]
    [InlineData("""{ "type": "normal", "mean": [4, 5], "sd": [1] }""", Steady, "stores[0].demand.sd", "lists 1 periods")]
    [InlineData("""{ "type": "poisson", "mean": [4, 5] }""", $"[{Steady}]", "stores[1].demand", "stores[0].demand.mean lists 2")]
    [InlineData("""{ "type": "poisson", "means": [4, 5] }""", Steady, "stores[0].demand.means", "Did you mean \"mean\"")]
    [InlineData(Steady, Steady, "stores", "--periods")]
    [InlineData($"[{Steady}], \"openingStock\": 3", Steady, "warehouse.openingStock", "every location")]
    public void Faults_name_the_place_and_the_cause(string first, string second, string place, string cause)
    {
        var fault = Assert.Throws<InvalidInputException>(() => Read(first, second));
        Assert.Equal(place, fault.Place);
        Assert.Contains(cause, fault.Cause);
    }

    [Fact]
    public void A_forecast_is_not_stretched_past_its_end() =>
        Assert.Contains("5 are to be planned", Assert.Throws<InvalidInputException>(() => Read($"[{Steady}, {Steady}]", Steady, periods: 5)).Cause);

    private static Horizon Read(string first, string second, int? periods = null) => JsonInput.Parse(
        $$"""
        {
          "warehouse": { "leadTime": 2, "orderCost": 20, "holdingCost": 0.1 },
          "stores": [
            { "id": "A", "leadTime": 1, "orderCost": 5, "holdingCost": 0.2, "backorderCost": 4, "demand": {{first}} },
            { "id": "B", "leadTime": 1, "orderCost": 5, "holdingCost": 0.2, "backorderCost": 4, "demand": {{second}} }
          ]
        }
        """,
        field => HorizonJson.Read(field, periods));
}
