namespace SupplyChain.Inventory.Suppliers;

/// <summary>How often a supplier's products are reviewed together, and what an order should cost each buyer then.</summary>
/// <param name="Surcharges">
/// By buyer: the supplier's order cost, times the chance that no other buyer orders at a review.
/// </param>
/// <param name="Cost">Of all buyers and the supplier, a period.</param>
internal sealed record OrderRhythm(SupplierRhythm Rhythm, double[] Surcharges, double Cost)
{
    private const int LongestInterval = 365;

    /// <summary>The search ends after this many intervals in a row that were no cheaper.</summary>
    private const int Patience = 3;

    private const int MostSweeps = 4;

    /// <summary>A surcharge below this share of a buyer's own costs is dropped.</summary>
    private const double Material = 0.02;

    /// <summary>
    /// Surcharges are rounded to so many steps in each halving. Costs hardly feel that, and one product's change then
    /// seldom changes the terms of the others.
    /// </summary>
    private const int StepsInHalving = 4;

    /// <summary>
    /// The cheapest periodic review (after Viswanathan, 1997), in whole cycles of the supplier's order days.
    /// </summary>
    /// <param name="shortest">The least interval at which orders come near the supplier's minimum or a full load.</param>
    /// <param name="longest">The greatest at which they fit its budget and its loads.</param>
    public static OrderRhythm Cheapest(
        IReadOnlyList<Buyer> buyers,
        Supplier supplier,
        double shortest,
        double longest,
        int threads,
        CancellationToken cancellation)
    {
        var days = supplier.AllowedDays;
        var most = (int)Math.Clamp(Math.Min(longest, LongestInterval) / days.Cycle, 0, LongestInterval);
        var least = (int)Math.Min(shortest / days.Cycle, most);

        // With one order day in a cycle, a review in every cycle is a review on every order day, which counts as 0 cycles.
        var fewest = days.Days.Count == 1 ? 2 : 1;
        if (supplier.OrderCost == 0 || most < fewest)
            return At(least < fewest ? 0 : least);

        // The search goes both ways from the economic order interval. A review on every order day is a basin of its own.
        var holding = buyers.Sum(buyer => buyer.HoldingRate);
        var lowest = Math.Max(fewest, least);
        var economic = holding > 0 ? Math.Sqrt(2 * supplier.OrderCost / holding) : 0;
        var start = (int)Math.Clamp(economic / days.Cycle, lowest, most);
        var best = At(start);
        foreach (var direction in (int[])[1, -1])
        {
            int Next(int cycles) => cycles + direction * (1 + cycles / 16);
            var worse = 0;
            for (var cycles = Next(start); cycles >= lowest && cycles <= most && worse < Patience; cycles = Next(cycles))
            {
                var other = At(cycles);
                (best, worse) = other.Cost < best.Cost ? (other, 0) : (best, worse + 1);
            }
        }

        return least < fewest && At(0) is var everyDay && everyDay.Cost <= best.Cost ? everyDay : best;

        OrderRhythm At(int cycles)
        {
            cancellation.ThrowIfCancellationRequested();
            var interval = Math.Max(1, cycles * days.Cycle);
            var fromFree = Settle(buyers, supplier, interval, surcharge: 0, threads);
            if (cycles > 0 || supplier.OrderCost == 0)
                return fromFree;

            // Buyers that order at nearly every review pay nothing each, although all would gain by ordering less often.
            var fromFull = Settle(buyers, supplier, interval, supplier.OrderCost, threads);
            return fromFull.Cost < fromFree.Cost ? fromFull : fromFree;
        }
    }

    /// <summary>The orders a period that some independent buyers place between them, if all are reviewed together.</summary>
    /// <param name="orders">Each one's orders a period.</param>
    /// <param name="gap">The periods from one review to the next.</param>
    public static double OrdersOfAll(IEnumerable<double> orders, double gap) =>
        (1 - orders.Aggregate(1.0, (none, own) => none * Math.Max(0, 1 - own * gap))) / gap;

    /// <summary>
    /// Each buyer in turn answers the others' orders as well as it can, which never raises the cost of all.
    /// </summary>
    private static OrderRhythm Settle(
        IReadOnlyList<Buyer> buyers, Supplier supplier, int interval, double surcharge, int threads)
    {
        var gap = supplier.AllowedDays.OnceInAtLeast(interval).MeanGap;
        double[] surcharges = [.. buyers.Select(_ => surcharge)];
        var outcomes = new BuyerOutcome[buyers.Count];
        Workers.For(buyers.Count, threads, i => outcomes[i] = buyers[i].Solve(surcharge, interval));

        double LogOfIdle(BuyerOutcome outcome) => Math.Log(Math.Max(1e-12, 1 - outcome.Orders * gap));
        var logOfNone = outcomes.Sum(LogOfIdle);
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            foreach (var (i, buyer) in buyers.Index())
            {
                var logOfNoOther = logOfNone - LogOfIdle(outcomes[i]);
                var due = Surcharge(buyer, supplier.OrderCost, logOfNoOther);
                if (due == surcharges[i])
                    continue;
                (surcharges[i], outcomes[i]) = (due, buyer.Solve(due, interval));
                logOfNone = logOfNoOther + LogOfIdle(outcomes[i]);
            }
        }

        var shared = supplier.OrderCost * OrdersOfAll(outcomes.Select(outcome => outcome.Orders), gap);
        var surcharged = outcomes.Zip(surcharges, (outcome, each) => outcome.Orders * each).Sum();
        var rhythm = new SupplierRhythm(interval, Math.Max(0, shared - surcharged));
        return new OrderRhythm(rhythm, surcharges, shared + outcomes.Sum(outcome => outcome.Cost));
    }

    private static double Surcharge(Buyer buyer, double sharedCost, double logOfChanceAlone)
    {
        var halvings = Math.Round(StepsInHalving * Math.Max(0, -logOfChanceAlone) / Math.Log(2)) / StepsInHalving;
        var (surcharge, terms) = (sharedCost * Math.Pow(0.5, halvings), buyer.StandIn.Terms);
        return halvings == 0 || surcharge > Material * (terms.OrderCost + terms.HoldingCost) ? surcharge : 0;
    }
}
