using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.SingleLocation;

/// <summary>The search of Zheng and Federgruen (1991), for costs that fall and then rise. Its time grows with the square of S − s.</summary>
internal sealed class ZhengFedergruen(CostCurve costs, RenewalDensity renewal, double orderCost)
{
    public LocationOptimum Solve()
    {
        var orderUpTo = costs.Cheapest();
        var reorderPoint = orderUpTo - 1;
        if (renewal.StandsStill)
            return new LocationOptimum(new Levels(reorderPoint, orderUpTo), costs[orderUpTo]);

        while (CostOf(reorderPoint, orderUpTo) > costs[reorderPoint])
            reorderPoint--;

        var best = CostOf(reorderPoint, orderUpTo);
        for (var level = orderUpTo + 1; costs[level] <= best; level++)
        {
            if (CostOf(reorderPoint, level) >= best)
                continue;

            orderUpTo = level;
            while (reorderPoint + 1 < orderUpTo && CostOf(reorderPoint, orderUpTo) <= costs[reorderPoint + 1])
                reorderPoint++;
            best = CostOf(reorderPoint, orderUpTo);
        }
        return new LocationOptimum(new Levels(reorderPoint, orderUpTo), best);
    }

    private double CostOf(int reorderPoint, int orderUpTo) => renewal.AverageCost(costs, orderCost, new Levels(reorderPoint, orderUpTo));
}
