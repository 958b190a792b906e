using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Catalog;

/// <summary>When a policy's levels are meant to be compared with the stock, where that is not in every period.</summary>
/// <param name="Every">
/// The locations that buy do so once in this many periods, with the supplier's other products. 1 is on each order day.
/// </param>
/// <param name="OrderDays">Of the locations that cannot order in every period.</param>
internal sealed record PolicyReview(int Every, IReadOnlyList<LocationDays> OrderDays)
{
    /// <returns>Null if every location reviews in every period.</returns>
    public static PolicyReview? Of(Network network)
    {
        var terms = network.Terms();
        var every = terms.Locations().Max(store => terms.At(store)!.Joint?.Interval ?? 1);
        List<LocationDays> days =
        [
            .. from store in terms.Locations()
               let own = terms.At(store)!.OrderDays
               where own?.Days.Count < own?.Cycle
               select new LocationDays(store, own.Cycle, own.Days),
        ];
        return every > 1 || days.Count > 0 ? new PolicyReview(every, days) : null;
    }
}

/// <param name="Store">Null for the warehouse.</param>
internal sealed record LocationDays(string? Store, int Cycle, IReadOnlyList<int> Days);
