namespace SupplyChain.Inventory.Suppliers;

/// <summary>
/// Splits a supplier's order cost among its buyers. Under any split, a period's orders cost the buyers no more than the
/// supplier charges, so the sum of their separate optima is a lower bound (Atkins and Iyogun, 1988). A buyer's optimum is
/// the
/// least of lines in its share, one for each policy, so cutting planes (Kelley, 1960) find the split with the highest sum.
/// </summary>
internal static class CostShares
{
    private const int MostRounds = 25;

    /// <summary>The search ends when no split can raise the sum by this share.</summary>
    private const double Tolerance = 1e-5;

    /// <returns>By buyer. They sum to no more than the cost.</returns>
    public static double[] Best(IReadOnlyList<Buyer> buyers, double sharedCost, int threads, CancellationToken cancellation)
    {
        List<BuyerOutcome>[] lines = [.. buyers.Select(_ => new List<BuyerOutcome>())];
        double[] shares = [.. buyers.Select(_ => sharedCost / buyers.Count)];
        double[] solvedAt = [.. buyers.Select(_ => double.NaN)];
        var reach = shares;
        var (best, highest) = (shares, double.NegativeInfinity);
        double Sum() => lines.Zip(shares, (own, share) => own.Min(line => line.Cost + line.Orders * share)).Sum();
        for (var round = 0; round < MostRounds; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            Workers.For(buyers.Count, threads, i =>
            {
                if (solvedAt[i] != shares[i])
                    lines[i].Add(buyers[i].Solve(solvedAt[i] = shares[i], interval: 1));
            });
            if (Sum() > highest)
                (best, highest) = (shares, Sum());

            // A line is too high far from where it was found, so no share goes far past the largest that its buyer has had.
            reach = [.. reach.Zip(shares, (most, share) => Math.Max(most, 2 * share))];
            shares = HighestOn(lines, reach, sharedCost);
            if (Sum() - highest <= Tolerance * highest)
                break;
        }
        return best;
    }

    /// <summary>
    /// The best split if the lines so far were all there are: the cost goes to the steepest stretches first.
    /// </summary>
    private static double[] HighestOn(List<BuyerOutcome>[] lines, double[] reach, double sharedCost)
    {
        var shares = new double[lines.Length];
        var stretches = lines.SelectMany(
            (own, buyer) => Envelope(own).Select(stretch => (buyer, stretch.Slope, stretch.Length)));
        foreach (var (buyer, _, length) in stretches.OrderByDescending(stretch => stretch.Slope))
        {
            var more = Math.Min(Math.Min(length, reach[buyer] - shares[buyer]), sharedCost);
            (shares[buyer], sharedCost) = (shares[buyer] + more, sharedCost - more);
        }
        return shares;
    }

    /// <summary>The stretches of the least of the lines, from a share of 0 on. The last has no end.</summary>
    private static IEnumerable<(double Slope, double Length)> Envelope(List<BuyerOutcome> lines)
    {
        var (line, from) = (lines.MinBy(each => (each.Cost, each.Orders)), 0.0);
        double Crossing(BuyerOutcome flatter) => Math.Max(from, (flatter.Cost - line.Cost) / (line.Orders - flatter.Orders));
        while (lines.FindAll(each => each.Orders < line.Orders) is [_, ..] flatter)
        {
            var next = flatter.MinBy(Crossing);
            var until = Crossing(next);
            yield return (line.Orders, until - from);
            (line, from) = (next, until);
        }
        yield return (line.Orders, double.PositiveInfinity);
    }
}
