using MathNet.Numerics.Distributions;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Inventory.Tests.Forecasting.Generated;

namespace SupplyChain.Inventory.Tests.Replanning;

public class RunDownTests
{
    private const int Known = 60;

    private static readonly LocationTerms Shop = new(
        LeadTime: 1, OrderCost: 60, HoldingCost: 0.05, BackorderCost: 6)
    { UnitCost = 4 };

    private readonly double[] sales = Draw(new Random(5), Known, _ => 20);

    [Fact]
    public void The_last_order_is_the_newsvendors_for_all_that_is_left_to_sell()
    {
        var (lasting, _) = Order(Shop, weeksLeft: null, onHand: 25);
        var (last, forecast) = Order(Shop, weeksLeft: 4, onHand: 25);

        var (mean, sd) = (forecast.Means(4).Sum(), 2 * forecast.NetworkAt(1).Stores[0].Demand.Sd);
        Assert.Equal(Normal.InvCDF(mean, sd, 6 / (6 + 4.05)) - 25, last.Stores[0].Quantity, tolerance: 2);
        Assert.True(lasting.Stores[0].Quantity > 150);
    }

    [Fact]
    public void Nothing_is_ordered_that_would_come_after_the_end() =>
        Assert.Equal(0, Order(Shop, weeksLeft: 1, onHand: 0).Orders.Stores[0].Quantity);

    [Theory]
    [InlineData(24, 24)]
    [InlineData(500, 0)]
    public void A_pack_that_would_mostly_be_written_off_is_not_bought(int pack, int quantity) =>
        Assert.Equal(
            quantity,
            Order(Shop with { CasePack = pack, OrderCost = 1 }, weeksLeft: 2, onHand: 22).Orders.Stores[0].Quantity);

    [Fact]
    public void A_warehouse_stops_buying_before_its_stores_stop_getting_what_it_has()
    {
        var product = Product(sales, sales).With(new LifeCycle(null) { EndsOn = Week(Known + 2) });
        var forecast = Fit(Weekly([product]));
        var stock = new NetworkStock(
            new(40, []), product.Stores.ToDictionary(store => store.Id, _ => new LocationStock(20, [])));

        var orders = OrderFor(forecast, stock);
        Assert.Equal(0, orders.Warehouse!.Quantity);
        Assert.All(orders.Stores, line => Assert.InRange(line.Quantity, 15, 20));
    }

    [Fact]
    public void A_launch_is_bought_for_in_time_and_a_product_that_has_stopped_is_not_bought_for()
    {
        var empty = new NetworkStock(new(0, []), new Dictionary<string, LocationStock> { ["S0"] = new(0, []) });
        int Bought(params ProductSales[] products) => OrderFor(Fit(Weekly(products)), empty).Warehouse!.Quantity;
        ProductSales LaunchIn(int weeks) =>
            Product(Repeat(double.NaN, Known)).With(
                new LifeCycle(null) { StartsOn = Week(Known + weeks), LikeProduct = "P1" });

        Assert.InRange(Bought(LaunchIn(3), Product(sales)), 40, 200);
        Assert.Equal(0, Bought(LaunchIn(8), Product(sales)));
        Assert.Equal(0, Bought(Product([.. sales[13..], .. Repeat(0, 13)])));
    }

    private static TodaysOrders OrderFor(Forecast forecast, NetworkStock stock)
    {
        var options = new PlanOptions { Effort = 0.3 };
        return Replanner.Order(forecast, Replanner.Run(forecast.Network!, null, options).Result.Policy, stock, options);
    }

    private (TodaysOrders Orders, Forecast Forecast) Order(LocationTerms terms, int? weeksLeft, int onHand)
    {
        var life = new LifeCycle(null) { EndsOn = weeksLeft is { } weeks ? Week(Known + weeks - 1) : null };
        var history = Weekly([Product(sales).With(life)]);
        var direct = new ProductTerms(
            LocationTerms.NoWarehouse, new Dictionary<string, LocationTerms> { ["S0"] = terms }, lostSales: true);
        var forecast = Forecaster.Fit(history, history.Products[0], direct, SalesPatterns.Learn(history));
        return (OrderFor(
            forecast,
            new NetworkStock(null, new Dictionary<string, LocationStock> { ["S0"] = new(onHand, []) })), forecast);
    }
}
