using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Purchasing;

/// <summary>The best order that meets a supplier's limits, and whether to place it.</summary>
/// <param name="Basket">Null if no order meets them.</param>
/// <param name="Spent">The value of what is ordered now; 0 if it waits.</param>
/// <param name="Allowance">The most that it could have spent.</param>
/// <param name="Interest">What spending one unit of money was taken to cost.</param>
internal sealed record Offer(Basket? Basket, bool IsPlaced, double Spent, double Allowance, double Interest);

/// <summary>Putting a supplier's order off by so many periods.</summary>
/// <param name="Cost">To its products.</param>
/// <param name="Saved">Of the supplier's order cost.</param>
internal sealed record Wait(int Periods, Estimate Cost, double Saved);

/// <summary>One supplier's decision: the quantities, and then whether ordering them beats every wait.</summary>
internal sealed class SupplierChoice
{
    /// <summary>
    /// In 95% half-widths of the cost of waiting. Where any period could be the one to order in, chance alone would often
    /// make it too soon, so it takes a clear gain to order before the levels ask.
    /// </summary>
    private const double DoubtWhenDue = -0.5, DoubtWhenEarly = 1.5;

    private readonly double doubt;

    public SupplierChoice(SupplierRequests requests, long today)
    {
        Supplier = requests.Supplier;
        Products = [.. requests.Products.OrderBy(product => product.Product, StringComparer.Ordinal)];
        Lines = [.. Products.SelectMany(product => product.Lines)];
        Wanted = new Basket(Lines, interest: 0);
        OrderedEarlier = Lines.Sum(line => line.Ordered * line.UnitCost);
        IsOrderDay = Supplier.AllowedDays.Includes(today);

        // Waiting spares today's order, but the reviews after a short wait come sooner than they would have.
        var (interval, commonCost) = requests.Rhythm ?? new SupplierRhythm(1, 0);
        var orderCost = Lines.Any(line => line.Ordered > 0) ? 0 : Supplier.OrderCost;
        var longer = Products.SelectMany(product => product.LongerWaits, (_, wait) => wait.Periods);
        Waits =
        [
            .. from periods in longer.Append(Supplier.AllowedDays.GapAfter(today)).Distinct().Order()
               let cost = Estimate.Sum(Products.Select(product => product.CostOfWaiting(periods)))
               select new Wait(periods, cost, Math.Max(0, orderCost - commonCost * Math.Max(0, interval - periods))),
        ];
        doubt = interval > 1 ? 0 : Products.Any(product => product.IsDue) ? DoubtWhenDue : DoubtWhenEarly;
    }

    public Supplier Supplier { get; }

    public IReadOnlyList<PurchaseRequest> Products { get; }

    public IReadOnlyList<PurchaseLine> Lines { get; }

    public Basket Wanted { get; }

    /// <summary>The value of what was ordered earlier today.</summary>
    public double OrderedEarlier { get; }

    public bool IsOrderDay { get; }

    /// <summary>The shortest first.</summary>
    public IReadOnlyList<Wait> Waits { get; }

    /// <summary>The best wait that beats the wanted order, even without its limits; null if none does.</summary>
    public Wait? BetterWait =>
        Waits.Where(wait => !IsBeaten(wait, wait.Cost.Mean, 0)).MaxBy(wait => wait.Saved - wait.Cost.Mean);

    /// <param name="allowance">The most to spend, beside the supplier's own budget.</param>
    /// <param name="interest">See <see cref="Basket"/>.</param>
    public Offer Decide(double allowance = double.PositiveInfinity, double interest = 0)
    {
        var basket = Fit(new Basket(Lines, interest), allowance);
        var spent = basket is null ? 0 : Math.Max(0, basket.Value - OrderedEarlier);
        var isPlaced = basket is { IsEmpty: false } && BeatsWaiting(basket, interest * spent);
        return new Offer(basket, isPlaced, isPlaced ? spent : 0, allowance, interest);
    }

    /// <summary>The limit that takes a line from the wanted quantity to another.</summary>
    public LimitKind KindOf(Offer offer, bool isRaised) => isRaised
        ? Wanted.Value < Supplier.MinimumValue ? LimitKind.MinimumValue : LimitKind.FullLoad
        : Supplier.LoadSize is null || offer.Interest > 0 || Wanted.Value > MostValue(offer.Allowance)
            ? LimitKind.Budget
            : LimitKind.FullLoad;

    public double MostValue(double allowance) =>
        Math.Min(Supplier.Budget ?? double.PositiveInfinity, OrderedEarlier + allowance);

    private Basket? Fit(Basket start, double allowance)
    {
        if (start.IsEmpty)
            return start;
        var value = new Allowance(Supplier.MinimumValue, MostValue(allowance));
        var mostLoad = Supplier.LoadSize * Supplier.MaximumLoads ?? double.PositiveInfinity;
        var anyLoad = start.Within(value, new Allowance(0, mostLoad));
        if (Supplier.LoadSize is not { } size || anyLoad is null)
            return anyLoad;

        // Either the last load is filled up, or it is left behind.
        var loads = Math.Ceiling(anyLoad.Load / size * (1 - Allowance.Rounding));
        return new[] { loads, loads - 1 }
            .Where(count => count >= 1)
            .Select(count => anyLoad.Within(value, new Allowance((count - 1 + Supplier.LeastFill) * size, count * size)))
            .MinBy(basket => basket?.CostWithInterest ?? double.PositiveInfinity);
    }

    /// <summary>
    /// A limit will still be there on the next order day. So a cut counts only where it leaves the order worth less than
    /// waiting costs, and filling up counts only as far as waiting would close the shortfall.
    /// </summary>
    private bool BeatsWaiting(Basket basket, double interest)
    {
        var changes = Lines
            .Zip(basket.Units, (line, units) => (Line: line, More: units - line.Wanted, Cost: line.CostOf(units)))
            .ToList();
        var (raised, cut) = (changes.FindAll(change => change.More > 0), changes.FindAll(change => change.More < 0));
        var costOfNothing = Lines.Sum(line => line.Costs[0].Cost);
        var leftToGain = cut.Count == 0 ? double.MaxValue : costOfNothing - cut.Sum(change => change.Cost);
        double Measure(PurchaseLine line) => Wanted.Value < Supplier.MinimumValue ? line.UnitCost : line.UnitSize;
        var shortfall = raised.Sum(change => change.More * Measure(change.Line));
        var closedInPeriod = shortfall > 0 ? Lines.Sum(line => line.Demand * Measure(line)) / shortfall : 0;
        var filling = raised.Sum(change => change.Cost);
        double Spared(Wait wait) => Math.Min(1, wait.Periods * closedInPeriod) * filling + interest;
        return Waits.Where(wait => wait.Saved > 0 || raised.Count > 0)
            .All(wait => IsBeaten(wait, Math.Min(wait.Cost.Mean, leftToGain), Spared(wait)));
    }

    /// <param name="gain">What ordering now spares the products.</param>
    /// <param name="more">What it costs beside the supplier's order cost.</param>
    private bool IsBeaten(Wait wait, double gain, double more) =>
        wait.Saved + more == 0 || gain - doubt * wait.Cost.HalfWidth95 > wait.Saved + more;
}
