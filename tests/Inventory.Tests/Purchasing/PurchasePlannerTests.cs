using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Tests.Purchasing;

public class PurchasePlannerTests
{
    private static readonly Supplier Roastery = new("Roastery");

    [Fact]
    public void A_minimum_is_reached_with_the_packs_that_cost_least()
    {
        var order = Decide(
            Roastery with { MinimumValue = 500 }, Request("fast", 20, over: 0.1), Request("slow", 10, over: 3));

        Assert.Equal([("fast", 40), ("slow", 10)], order.Lines.Select(line => (line.Product, line.Quantity)));
        Assert.Equal((PurchaseVerdict.Order, LimitKind.MinimumValue, 500), (order.Verdict, order.Limit, order.Value));
        Assert.Equal(new OrderLimit(LimitKind.MinimumValue, 20, 2), order.Lines[0].Limit);
        Assert.Equal("Filled up from 300.00 to 500.00 for the minimum value of 500.00. That costs 2.00.", order.Reason);
    }

    [Fact]
    public void A_minimum_that_is_not_worth_reaching_means_waiting()
    {
        var order = Decide(
            Roastery with { MinimumValue = 500 }, Request("slow", 10, over: 3) with { WaitingCost = new(4, 0) });

        Assert.Equal(
            (PurchaseVerdict.Wait, LimitKind.MinimumValue, 0, 4),
            (order.Verdict, order.Limit, order.Value, order.LimitCost));
        Assert.Contains(
            "only 100.00 is needed, and filling up to the minimum value of 500.00 would cost 120.00", order.Reason);
    }

    [Theory]
    [InlineData(5, 40, PurchaseVerdict.Wait)]
    [InlineData(30, 40, PurchaseVerdict.Wait)]
    [InlineData(30, 90, PurchaseVerdict.Order)]
    public void An_order_has_to_beat_every_wait(double forOnePeriod, double forThree, PurchaseVerdict verdict)
    {
        var request =
            Request("beans", 10) with { WaitingCost = new(forOnePeriod, 0), LongerWaits = [new(3, new(forThree, 0))] };

        var orders = PurchasePlanner.Decide(
            [new(Roastery with { OrderCost = 80 }, new SupplierRhythm(4, 20), [request])], null, 0);

        Assert.Equal(verdict, orders[0].Verdict);
    }

    [Theory]
    [InlineData(42, 40)]
    [InlineData(78, 80)]
    [InlineData(3, 40)]
    public void The_last_load_is_filled_or_left_behind(int wanted, int quantity)
    {
        var order = Decide(Roastery with { LoadSize = 40 }, Request("beans", wanted, over: 1, under: 2));

        Assert.Equal(
            (quantity, quantity / 40.0, LimitKind.FullLoad), (order.Lines[0].Quantity, order.Loads!.Value, order.Limit));
    }

    [Fact]
    public void A_cut_to_full_loads_under_a_budget_names_both() => Assert.StartsWith(
        "Cut back from 1,000.00 to 400.00 for the budget of 700.00, in full loads of 40.",
        Decide(Roastery with { LoadSize = 40, Budget = 700 }, Request("beans", 100)).Reason);

    [Fact]
    public void A_shared_budget_goes_to_the_urgent_supplier_although_its_minimum_takes_most_of_it()
    {
        SupplierRequests[] suppliers =
        [
            new(new Supplier("idle"), null, [Request("cups", 80, under: 0.5)]),
            new(new Supplier("urgent") { MinimumValue = 900 }, null, [Request("beans", 60, over: 0.2, under: 20)]),
        ];

        var orders = PurchasePlanner.Decide(suppliers, budget: 1_000, today: 0);

        Assert.Equal([100, 900], orders.Select(order => order.Value));
        Assert.Contains("the budget of 1,000.00 for all suppliers", orders[0].Reason);
    }

    [Fact]
    public void What_was_ordered_earlier_today_counts_towards_the_limits_and_has_paid_the_order_cost()
    {
        var settled = Request("cups", 5);
        settled = settled with { Lines = [settled.Lines[0].SettledAt(45)], WaitingCost = default };
        var supplier = Roastery with { OrderCost = 5_000, MinimumValue = 450, Budget = 500 };

        Assert.Equal(PurchaseVerdict.NothingNeeded, Decide(supplier, settled).Verdict);
        Assert.Equal(5, Decide(supplier, settled, Request("beans", 8)).Lines.Single().Quantity);
    }

    [Fact]
    public void Limits_that_contradict_each_other_are_both_named()
    {
        var own = Assert.Throws<InvalidInputException>(
            () => Decide(Roastery with { MinimumValue = 500, Budget = 300 }, Request("beans", 10)));
        var shared = PurchasePlanner.Decide(
            [new(Roastery with { MinimumValue = 500 }, null, [Request("beans", 10)])], 300, 0)[0];
        var bulky = Decide(Roastery with { LoadSize = 10, MaximumLoads = 1 }, Request("beans", 12, pack: 12));

        Assert.Contains("minimumValue of 500 is above the budget of 300", own.Message);
        Assert.Contains("the minimum value of 500.00 is above the budget of 300.00", shared.Reason);
        Assert.Equal((PurchaseVerdict.Wait, 0), (bulky.Verdict, bulky.Value));
        Assert.Contains(
            "casePack or minimumOrder) does not fit in at most 1 full load of 10 for: beans", bulky.Notes.Single());
    }

    [Fact]
    public void A_product_without_a_price_is_named_under_a_limit_on_value()
    {
        var order = Decide(Roastery with { Budget = 50 }, Request("beans", 10), Request("gift", 4, price: 0));

        Assert.Equal([5, 4], order.Lines.Select(line => line.Quantity));
        Assert.EndsWith(": gift.", order.Notes.Single());
    }

    [Fact]
    public void Nothing_is_ordered_between_order_days()
    {
        SupplierRequests requests = new(Roastery with { OrderDays = OrderDays.OnceIn(2) }, null, [Request("beans", 0)]);

        Assert.Equal(PurchaseVerdict.NotAnOrderDay, PurchasePlanner.Decide([requests], null, today: 7)[0].Verdict);
        Assert.Equal(PurchaseVerdict.NothingNeeded, PurchasePlanner.Decide([requests], null, today: 8)[0].Verdict);
    }

    [Fact]
    public void Every_order_meets_its_limits_at_nearly_the_least_cost_of_any_that_does()
    {
        var random = new Random(3);
        var (cost, least, missed, possible) = (0.0, 0.0, 0, 0);
        for (var trial = 0; trial < 600; trial++)
        {
            var (supplier, requests) = Any(random);
            var order = Decide(supplier, requests);
            var best = BruteForce(supplier, [.. requests.Select(request => request.Lines[0])]);
            possible += best is null ? 0 : 1;
            missed += best is not null && order.Verdict == PurchaseVerdict.Wait ? 1 : 0;
            if (order.Verdict != PurchaseVerdict.Order)
                continue;

            var units = requests.Select(
                request => order.Lines.SingleOrDefault(line => line.Product == request.Product)?.Quantity ?? 0);
            Assert.True(Meets(supplier, [.. requests.Select(request => request.Lines[0]).Zip(units)]), $"trial {trial}");
            Assert.Equal(order.Lines, Decide(supplier, [.. requests.Reverse()]).Lines);
            (cost, least) = (cost + order.LimitCost, least + best!.Value);
        }

        Assert.InRange(cost / least, 1 - 1e-9, 1.1);
        Assert.InRange(missed, 0, possible / 30);
    }

    [Fact]
    public void A_shared_budget_is_never_passed_and_hardly_any_of_it_is_left()
    {
        var random = new Random(4);
        for (var trial = 0; trial < 100; trial++)
        {
            var limited = Enumerable.Range(0, 3).Select(_ => Any(random))
                .Select((each, i) => new SupplierRequests(each.Supplier with { Id = $"S{i}" }, null, each.Requests));
            var budget = random.Next(1_500);

            var orders = PurchasePlanner.Decide([.. limited, new(Supplier.None, null, [Request("other", 200)])], budget, 0);

            Assert.InRange(orders.Sum(order => order.Value), budget - 10, budget + 1e-5);
            Assert.All(orders.SelectMany(order => order.Lines), line => Assert.InRange(line.Quantity, 0, 400));
        }
    }

    private static PurchaseOrder Decide(Supplier supplier, params PurchaseRequest[] products) =>
        PurchasePlanner.Decide([new(supplier, null, products)], budget: null, today: 0).Single();

    /// <summary>One that is urgent, and whose cost rises in a straight line on either side of what it wants.</summary>
    private static PurchaseRequest Request(
        string product, int wanted, double over = 1, double under = 5, double price = 10, int pack = 1)
    {
        QuantityCost[] costs = [new(0, under * wanted), new(wanted, 0), new(wanted + 200 * pack, 200 * pack * over)];
        var line = new PurchaseLine(
            "warehouse", wanted, price, 1, pack, pack, Demand: 10, LeadTime: 1, [.. costs.Distinct()]);
        return new PurchaseRequest(product, [line], new Estimate(1e6, 0), IsDue: true);
    }

    private static (Supplier Supplier, PurchaseRequest[] Requests) Any(Random random)
    {
        var minimum = random.Next(2) * random.Next(400);
        var supplier = Roastery with
        {
            MinimumValue = minimum,
            Budget = random.Next(2) == 0 ? minimum + 30 + random.Next(300) : null,
            LoadSize = random.Next(3) == 0 ? 10 + random.Next(30) : null,
        };
        return (supplier, [.. Enumerable.Range(0, 3).Select(product =>
        {
            var (pack, over, under) = (random.Next(1, 5), random.NextDouble(), 3 * random.NextDouble());
            var (wanted, smallest) = (random.Next(product == 0 ? 2 : 0, 7), random.Next(1, 3));
            wanted = wanted < smallest ? 0 : wanted;
            var costs = Enumerable.Range(0, 13).Where(packs => packs == 0 || packs >= smallest)
                .Select(
                    packs => new QuantityCost(
                        packs * pack, (packs > wanted ? over : under) * Math.Pow(pack * (packs - wanted), 2)));
            var line = new PurchaseLine(
                "shop", wanted * pack, random.Next(2, 12), random.Next(1, 3), pack, smallest * pack, 1, 1, [.. costs]);
            return new PurchaseRequest($"P{product}", [line], new Estimate(1e6, 0), IsDue: true);
        })]);
    }

    private static bool Meets(Supplier supplier, (PurchaseLine Line, int Units)[] order)
    {
        var (value, load) =
            (order.Sum(each => each.Units * each.Line.UnitCost), order.Sum(each => each.Units * each.Line.UnitSize));
        var largestPack = order.Max(each => each.Units > 0 ? each.Line.CasePack * each.Line.UnitSize : 0);
        return load > 0 && value >= supplier.MinimumValue && !(value > supplier.Budget)
            && order.All(each => each.Line.Costs.Any(point => point.Units == each.Units))
            && (supplier.LoadSize is not { } size || Math.Ceiling(load / size) * size - load < largestPack);
    }

    private static double? BruteForce(Supplier supplier, PurchaseLine[] lines) => (
        from first in lines[0].Costs
        from second in lines[1].Costs
        from third in lines[2].Costs
        where Meets(supplier, [.. lines.Zip([first.Units, second.Units, third.Units])])
        select (double?)(first.Cost + second.Cost + third.Cost)).Min();
}
