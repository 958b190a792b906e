namespace SupplyChain.Inventory.Networks;

/// <summary>What a <see cref="Levels.MaximumOrder"/> has to allow.</summary>
internal static class OrderCaps
{
    /// <summary>
    /// The largest order under a cap, which is in whole packs. A cap that was scaled down to a quiet period still
    /// allows one order.
    /// </summary>
    public static int LargestOrder(int cap, LocationTerms terms) => Math.Max(cap - cap % terms.CasePack, terms.OrderFor(1));

    /// <summary>Why a location cannot be run under its cap; null if all can.</summary>
    public static InvalidInputException? Fault(Network network, ReadOnlySpan<Levels> levels)
    {
        for (var location = 0; location < levels.Length; location++)
        {
            if (levels[location].MaximumOrder is { } cap && Cause(network, location, cap) is { } cause)
            {
                var place = location == 0 ? "warehouse" : $"store \"{network.Stores[location - 1].Id}\"";
                return new InvalidInputException(place, $"its maximumOrder of {cap:N0} {cause}");
            }
        }
        return null;
    }

    private static string? Cause(Network network, int location, int cap)
    {
        var terms = network.TermsAt(location);
        if (cap < terms.OrderFor(1))
            return $"is below the {terms.OrderFor(1):N0} that its casePack and minimumOrder need.";
        return !network.LostSales && LargestOrder(cap, terms) <= network.MeanDemandAt(location)
            ? $"does not exceed the mean demand of {network.MeanDemandAt(location):0.##}, so backorders would "
                + "grow for ever."
            : null;
    }
}
