using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Search;

/// <summary>
/// A ladder of step sizes for each location, from about a period's demand down to a fraction of its deviation.
/// Each rung is about half the last, so the number of rungs does not grow with the volume.
/// </summary>
internal sealed class StepSizes
{
    private const double DeviationsInFinest = 0.06;

    private readonly (double Coarsest, double Finest)[] locations;
    private readonly int rungs;

    public StepSizes(Network network, Point typical)
    {
        var tables = network.Stores.Select(store => store.Demand.Table).ToList();
        var spread = Math.Sqrt((1 - network.Correlation) * tables.Sum(table => table.Sd * table.Sd)
            + network.Correlation * Math.Pow(tables.Sum(table => table.Sd), 2));
        locations =
        [
            Ends(network.Warehouse, tables.Sum(table => table.Mean), spread, typical.Width(0)),
            .. tables.Select((table, i) => Ends(network.Stores[i].Terms, table.Mean, table.Sd, typical.Width(i + 1))),
        ];
        rungs = (int)Math.Clamp(Math.Round(Math.Log2(locations[0].Coarsest / locations[0].Finest)), 1, 12);
    }

    /// <summary>The steps by location on each rung that a stage uses.</summary>
    public IEnumerable<double[]> For(Stage stage)
    {
        for (var rung = (int)Math.Round(stage.Coarsest * rungs); rung <= Math.Round(stage.Finest * rungs); rung++)
            yield return [.. locations.Select(ends => ends.Coarsest * Math.Pow(ends.Finest / ends.Coarsest, (double)rung / rungs))];
    }

    private static (double, double) Ends(LocationTerms terms, double mean, double sd, double orderSize)
    {
        var spread = terms.SpreadOver(terms.PeriodsCovered, mean, sd);
        var coarsest = Math.Max(Math.Max(mean * 0.7, spread), orderSize / 5);
        return (Math.Max(1, coarsest), Math.Max(0.5, spread * DeviationsInFinest));
    }
}
