using System.Numerics;
using System.Runtime.CompilerServices;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Simulation;

/// <summary>Prices a <see cref="Tally"/> on the echelon basis. Unit costs are left out: they are the same for every policy.</summary>
internal sealed class CostRates(Network network)
{
    private readonly LocationTerms[] rates =
    [
        network.EchelonWarehouse,
        // A lost sale leaves the echelon level alone, so there is no warehouse credit for the store's rate to make up.
        .. network.Stores.Select(store => network.LostSales
            ? network.EchelonTerms(store) with { BackorderCost = store.Terms.BackorderCost }
            : network.EchelonTerms(store)),
    ];

    /// <summary>Writes each lane's cost a period.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Price(Tally tally, int periods, Span<double> costs)
    {
        for (var lane = 0; lane < Vector<int>.Count; lane++)
        {
            var cost = 0.0;
            for (var location = 0; location < rates.Length; location++)
            {
                cost += rates[location].HoldingCost * tally[location, Measure.Stock, lane]
                    + rates[location].BackorderCost * tally[location, Measure.Short, lane]
                    + rates[location].OrderCost * tally[location, Measure.Orders, lane];
            }
            costs[lane] = cost / periods;
        }
    }
}
