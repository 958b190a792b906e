using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory.Networks;
using static SupplyChain.Services.Tests.Lists.Seeds;

namespace SupplyChain.Services.Tests.Lists;

/// <summary>A unit of tea is worth 2, and its lines cover a lead time of two weeks and one more.</summary>
public sealed class AlertTests
{
    private static readonly ProductEntry Tea = Entry("tea", unitValue: 2);

    [Theory]
    [InlineData(0.49, 50, null, "")]
    [InlineData(0.9, 50, null, "RunningOut North 30")] // 20 sell before the order arrives, and 5 are there.
    [InlineData(0.9, 0, 50, "RunningOut North 30")]
    [InlineData(0.9, 2, null, "RunningOut North 46")] // The warehouse is short: 30 sell, of 5 + 2.
    public void A_likely_shortage_is_worth_the_missing_units(double chance, int quantity, int? accepted, string alerts)
    {
        var line = Line("North", onHand: 5, demand: 10, quantity);
        var reason = line.Order.Reason with { ChanceOfRunningOut = chance, OnOrder = accepted ?? 0 };

        Assert.Equal(alerts, AlertsOf(line with { Order = line.Order with { Reason = reason }, Accepted = accepted }));
    }

    [Theory]
    [InlineData(70, 1, "")]
    [InlineData(71, 1, "ExcessStock North 82")]
    [InlineData(71, 48, "")]
    public void Stock_is_too_much_beyond_four_weeks_and_a_pack_over_the_level(int onHand, int casePack, string alerts)
    {
        var line = Line("North", onHand, demand: 10);
        var order = line.Order with { Levels = new Levels(20, 30) };

        Assert.Equal(alerts, AlertsOf(line with { Order = order, Terms = line.Terms with { CasePack = casePack } }));
    }

    [Theory]
    [InlineData(500, "ExcessStock warehouse 940")]
    [InlineData(30, "ExcessStock North 340")]
    public void A_store_is_named_for_too_much_only_if_all_locations_together_are_not(int overall, string alerts)
    {
        ProposedLine[] lines = [Line("warehouse", overall, demand: 10), Line("North", 200, demand: 10)];
        var levelled = lines.Select(line => line with { Order = line.Order with { Levels = new Levels(20, 30) } });

        Assert.Equal(alerts, AlertsOf(Tea, Orders("tea", [.. levelled])));
    }

    [Fact]
    public void Only_deliveries_that_were_due_before_today_are_overdue()
    {
        ExpectedDelivery[] open =
            [new(7, "2024-06-03", -1, false), new(100, "2024-06-10", 0, false), new(100, null, null, false)];

        Assert.Equal("OverdueOrder warehouse 14", AlertsOf(Line("warehouse", 50, 10) with { OpenOrders = open }));
    }

    [Fact]
    public void An_old_count_is_worth_what_has_sold_since()
    {
        var orders = Orders("tea", Line("North", 50, demand: 10));

        Assert.Equal("StaleStock  60", AlertsOf(Tea, orders with { Proposal = orders.Proposal! with { StockAge = 3 } }));
    }

    [Theory]
    [InlineData(FindingKind.OddFigure, "OddFigure North 192")]
    [InlineData(FindingKind.StrayPeriod, "StrayPeriod North 200")]
    [InlineData(FindingKind.NewStore, "NewStore North 8")]
    [InlineData(FindingKind.StoppedSelling, "StoppedSelling North 100")]
    [InlineData(FindingKind.SilentStore, "SilentStore North 8")]
    [InlineData(FindingKind.PeriodInDoubt, "PeriodInDoubt North 20")]
    public void A_finding_is_an_alert_unless_its_store_has_ended(FindingKind kind, string alert)
    {
        var entry = Tea with { Findings = [new Finding(kind, "Look.") { Store = "North", Units = 100, Usual = 4 }] };
        var orders = Orders("tea", Line("North", onHand: 50, demand: 10));

        Assert.Equal(alert, AlertsOf(entry, orders));
        Assert.Equal("", AlertsOf(entry with { EndedStores = ["North"] }, orders));
    }

    [Fact]
    public void Without_a_unit_cost_a_unit_is_worth_four_years_of_holding_it()
    {
        var entry = Tea with { Policy = Tea.Policy! with { UnitValue = 0, HoldingCost = 0.01 }, Problem = "It broke." };

        var alert = Assert.Single(IndexedProduct.Of(entry, null).Alerts);

        Assert.Equal((AlertKind.Failed, 20.8, true), (alert.Kind, alert.Money, alert.Estimated));
    }

    [Theory]
    [InlineData(6, "LevelChange warehouse 120")]
    [InlineData(8, "")]
    public void A_change_of_level_is_news_for_a_week(int days, string alerts)
    {
        var entry = Tea with { Policy = Tea.Policy! with { LevelChange = new LevelChange(null, 100, 40) } };

        Assert.Equal(alerts, Describe(new ProductSnapshot([IndexedProduct.Of(entry, null)], Counted.AddDays(days))));
    }

    [Fact]
    public void Stock_is_missed_only_where_another_product_has_some()
    {
        var tea = IndexedProduct.Of(Tea, null);
        var jam = IndexedProduct.Of(Entry("jam"), Orders("jam", Line("North", 50, 10)));

        Assert.Equal("", Describe(new ProductSnapshot([tea], Counted)));
        Assert.Equal("MissingStock  20", Describe(new ProductSnapshot([jam, tea], Counted)));
    }

    private static string AlertsOf(ProposedLine line) => AlertsOf(Tea, Orders("tea", line));

    private static string AlertsOf(ProductEntry entry, CurrentOrders orders) =>
        Describe(new ProductSnapshot([IndexedProduct.Of(entry, orders)], Counted));

    private static string Describe(ProductSnapshot products) =>
        string.Join(", ", products.Alerts().Select(alert => $"{alert.Kind} {alert.Location} {alert.Money}"));
}
