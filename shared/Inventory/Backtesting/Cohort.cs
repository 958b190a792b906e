using System.Collections.Concurrent;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// Products whose orders are decided together, and which therefore go through the replayed periods in step: those of one
/// supplier, or all under a shared budget. Any other product is a cohort of its own.
/// </summary>
internal sealed class Cohort
{
    private readonly Past[] pasts;
    private readonly BacktestOptions options;
    private readonly CancellationToken cancellation;
    private readonly ConcurrentDictionary<string, string> faults = [];
    private readonly List<ProductReplay> replays;
    private readonly Dictionary<Supplier, SupplierRhythm> rhythms = [];

    /// <summary>By supplier: the period of its latest review, under the methods that only follow levels.</summary>
    private readonly Dictionary<Supplier, int> lastReviews = [];

    public Cohort(
        IReadOnlyList<ProductSales> products,
        Func<ProductSales, ProductTerms> termsFor,
        Past[] pasts,
        BacktestOptions options,
        CancellationToken cancellation)
    {
        (this.pasts, this.options, this.cancellation) = (pasts, options, cancellation);
        var opened = new ProductReplay?[products.Count];
        Workers.For(
            products.Count, options.Planning.Threads, i => Attempt(products[i].Id, () => opened[i] = Open(products[i])));
        replays = [.. opened.OfType<ProductReplay>()];

        ProductReplay Open(ProductSales product) => new(product, termsFor(product), pasts[0], options, cancellation);
    }

    /// <summary>Those without a fault so far.</summary>
    public IEnumerable<ProductReplay> Replays => replays.Where(replay => !faults.ContainsKey(replay.Id));

    public IEnumerable<UnreplayedProduct> Skipped => faults.Select(fault => new UnreplayedProduct(fault.Key, fault.Value));

    /// <param name="period">From 0, each in its turn.</param>
    /// <param name="today">Its number, by which order days are kept.</param>
    public void Advance(int period, long today)
    {
        if (period % options.ReplanEvery == 0)
            Replan(period);

        var requests = new ConcurrentDictionary<ProductReplay, PurchaseRequest?>();
        ForEach(period, replay => requests[replay] = replay.Request(period, today));
        var bySupplier = requests.Where(request => request.Value is not null)
            .GroupBy(request => request.Key.Supplier, request => request.Value!)
            .Select(products => new SupplierRequests(products.Key, rhythms.GetValueOrDefault(products.Key), [.. products]));
        var orders = options.PlannedAlone is null
            ? PurchasePlanner.Decide(bySupplier, options.Budget, today, cancellation)
            : [];

        var purchases = orders.SelectMany(order => order.Lines).ToLookup(line => line.Product);
        var resting = rhythms.Keys.Where(supplier => !Reviews(supplier, period, today)).ToHashSet();
        ForEach(period, replay => replay.Step(period, today, purchases[replay.Id], !resting.Contains(replay.Supplier)));
    }

    /// <summary>After the last period: each order's cost is shared equally by the products that were on it.</summary>
    public void ChargeOrderCosts()
    {
        foreach (var products in Replays.Where(replay => replay.Supplier.OrderCost > 0).GroupBy(replay => replay.Supplier))
        {
            var methods = products.SelectMany(replay => replay.Runs.All.Index()).GroupBy(run => run.Index, run => run.Item);
            foreach (var runs in methods)
                Charge(runs, products.Key.OrderCost);
        }
    }

    private void Charge(IEnumerable<MethodRun> runsOfMethod, double orderCost)
    {
        for (var period = 0; period < options.Holdout; period++)
        {
            var buying = runsOfMethod.Where(run => run.HasBought(period)).ToList();
            foreach (var run in buying)
                run.Charge(period, orderCost / buying.Count);
        }
    }

    private void Replan(int period)
    {
        var members = new ConcurrentDictionary<ProductReplay, SupplierMember>();
        ForEach(period, replay =>
        {
            if (period > 0)
                replay.Refit(pasts[period / options.ReplanEvery]);
            if (replay.Supplier.SharesOrders && options.PlannedAlone is null && replay.Forecast.Network is { } network)
                members[replay] = SupplierMember.Of(replay.Id, network);
        });

        Dictionary<string, (ProductRhythm? Rhythm, double CommonCost)> parts = [];
        foreach (var products in members.GroupBy(member => member.Key.Supplier, member => member.Value))
        {
            var (rhythm, byProduct) = SupplierPlanner.Coordinate(
                products.Key, products, options.Planning.Threads, cancellation);
            rhythms[products.Key] = rhythm;
            foreach (var (product, part) in byProduct)
                parts[product] = (part, rhythm.CommonCost / byProduct.Count);
        }

        ForEach(period, replay =>
        {
            var (rhythm, commonCost) = parts.GetValueOrDefault(replay.Id);
            replay.Plan(rhythm, commonCost);
        });
    }

    /// <summary>The stock opens in the middle of a cycle, and so does the rhythm.</summary>
    private bool Reviews(Supplier supplier, int period, long today)
    {
        var interval = rhythms[supplier].Interval;
        lastReviews.TryAdd(supplier, period - (interval + 1) / 2);
        if (interval > 1 && (period - lastReviews[supplier] < interval || !supplier.AllowedDays.Includes(today)))
            return false;
        lastReviews[supplier] = period;
        return true;
    }

    private void ForEach(int period, Action<ProductReplay> step)
    {
        var active = Replays.Where(replay => period < replay.Periods).ToList();
        Workers.For(active.Count, options.Planning.Threads, i => Attempt(active[i].Id, () => step(active[i])));
    }

    private void Attempt(string product, Action step)
    {
        try
        {
            step();
        }
        catch (InvalidInputException fault)
        {
            faults[product] = fault.Message;
        }
    }
}
