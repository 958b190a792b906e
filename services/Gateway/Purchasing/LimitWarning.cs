using SupplyChain.Inventory.Replanning;

namespace SupplyChain.Gateway.Purchasing;

/// <summary>A limit that an order breaks, once a planner has changed its quantities.</summary>
internal sealed record LimitWarning(LimitKind Limit, string Text)
{
    /// <summary>Sums of money and of sizes are not exact.</summary>
    private const double Rounding = 1e-9;

    /// <param name="budget">For all suppliers together.</param>
    /// <param name="others">The value of the other suppliers' orders.</param>
    public static IEnumerable<LimitWarning> Of(StandingOrder order, double? budget, double others)
    {
        if (order.Accepted == AcceptedShare.None || order.Lines.All(each => each.Line.Quantity == 0))
            yield break;

        var (limits, value) = (order.Terms?.Limits, order.Value);
        if (IsAbove(limits?.MinimumValue, value))
            yield return new(LimitKind.MinimumValue, $"{value:N2} is below the minimum value of {limits!.MinimumValue:N2}.");
        if (IsAbove(value, limits?.Budget))
            yield return new(LimitKind.Budget, $"It is worth {value:N2}, above the budget of {limits!.Budget:N2}.");
        if (IsAbove(value + others, budget))
            yield return new(LimitKind.Budget, $"All orders come to {value + others:N2}, above the budget of {budget:N2}.");
        if (order.Loads is not { } loads)
            yield break;

        var lacking = (Math.Ceiling(loads * (1 - Rounding)) - 1 + limits!.LeastFill - loads) * limits.LoadSize;
        var largestPack = order.Lines.Max(each => each.Proposed?.CasePack * each.Proposed?.UnitSize ?? 1);
        if (IsAbove(loads, limits.MaximumLoads))
            yield return new(LimitKind.FullLoad, $"It takes {loads:N2} loads, and {limits.MaximumLoads:N0} are the most.");
        else if (lacking >= largestPack * (1 - Rounding))
            yield return new(LimitKind.FullLoad, $"It takes {loads:N2} loads, so the last is not full.");
    }

    private static bool IsAbove(double? figure, double? limit) => figure * (1 - Rounding) > limit;
}
