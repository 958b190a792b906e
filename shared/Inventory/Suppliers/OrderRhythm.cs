namespace SupplyChain.Inventory.Suppliers;

/// <summary>How often a supplier's products are reviewed together, and what an order should cost each buyer then.</summary>
/// <param name="Surcharges">
/// By buyer: the supplier's order cost, times the chance that no other buyer orders at a review.
/// </param>
/// <param name="Cost">Of all buyers and the supplier, a period.</param>
internal sealed record OrderRhythm(int Interval, double[] Surcharges, double Cost)
{
    private const int LongestInterval = 365;

    /// <summary>The search ends after this many intervals in a row that were no cheaper.</summary>
    private const int Patience = 3;

    private const int MostSweeps = 4;

    /// <summary>A buyer is solved again only if its order cost has changed by this share.</summary>
    private const double Material = 0.02;

    /// <summary>The cheapest periodic review (after Viswanathan, 1997).</summary>
    public static OrderRhythm Cheapest(
        IReadOnlyList<Buyer> buyers, double sharedCost, int threads, CancellationToken cancellation)
    {
        OrderRhythm At(int interval)
        {
            cancellation.ThrowIfCancellationRequested();
            var fromFree = Settle(buyers, sharedCost, interval, surcharge: 0, threads);

            // Buyers that order at nearly every review pay nothing each, although all would gain by ordering less often.
            var fromFull = interval == 1 ? Settle(buyers, sharedCost, interval, sharedCost, threads) : fromFree;
            return fromFull.Cost < fromFree.Cost ? fromFull : fromFree;
        }

        // The search goes both ways from the economic order interval. A review in every period is a basin of its own.
        var holding = buyers.Sum(buyer => buyer.StandIn.Terms.HoldingCost * buyer.StandIn.Demand.Mean);
        var start = holding > 0 ? (int)Math.Clamp(Math.Sqrt(2 * sharedCost / holding), 2, LongestInterval) : 2;
        var best = At(start);
        foreach (var direction in (int[])[1, -1])
        {
            int Next(int interval) => interval + direction * (1 + interval / 16);
            var (interval, worse) = (Next(start), 0);
            for (; interval is >= 2 and <= LongestInterval && worse < Patience; interval = Next(interval))
            {
                var other = At(interval);
                (best, worse) = other.Cost < best.Cost ? (other, 0) : (best, worse + 1);
            }
        }
        var everyPeriod = At(1);
        return everyPeriod.Cost <= best.Cost ? everyPeriod : best;
    }

    /// <summary>The chance that any of some independent buyers orders at a review.</summary>
    /// <param name="orders">Each one's orders a period.</param>
    public static double ChanceOfOrder(IEnumerable<double> orders, int interval) =>
        1 - orders.Aggregate(1.0, (none, own) => none * Math.Max(0, 1 - own * interval));

    /// <summary>
    /// Each buyer in turn answers the others' orders as well as it can, which never raises the cost of all.
    /// </summary>
    private static OrderRhythm Settle(
        IReadOnlyList<Buyer> buyers, double sharedCost, int interval, double surcharge, int threads)
    {
        double[] surcharges = [.. buyers.Select(_ => surcharge)];
        var outcomes = new BuyerOutcome[buyers.Count];
        Workers.For(buyers.Count, threads, i => outcomes[i] = buyers[i].Solve(surcharge, interval));

        double LogOfIdle(BuyerOutcome outcome) => Math.Log(Math.Max(1e-12, 1 - outcome.Orders * interval));
        var logOfNone = outcomes.Sum(LogOfIdle);
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            foreach (var (i, buyer) in buyers.Index())
            {
                var logOfNoOther = logOfNone - LogOfIdle(outcomes[i]);
                var due = sharedCost * Math.Exp(logOfNoOther);
                var terms = buyer.StandIn.Terms;
                if (Math.Abs(due - surcharges[i]) <= Material * (terms.OrderCost + terms.HoldingCost + due))
                    continue;
                (surcharges[i], outcomes[i]) = (due, buyer.Solve(due, interval));
                logOfNone = logOfNoOther + LogOfIdle(outcomes[i]);
            }
        }
        var shared = sharedCost * ChanceOfOrder(outcomes.Select(outcome => outcome.Orders), interval) / interval;
        return new OrderRhythm(interval, surcharges, shared + outcomes.Sum(outcome => outcome.Cost));
    }
}
