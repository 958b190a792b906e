using MathNet.Numerics.Statistics;

namespace SupplyChain.Inventory.Forecasting;

/// <summary>Lends a store with only a few figures the level of the product's other stores.</summary>
internal static class NewStores
{
    /// <summary>Credibility weighting (Bühlmann, 1967): the more the established stores differ, the less they say about a new one.</summary>
    /// <param name="levels">By store; NaN for one without evidence.</param>
    public static double[] DrawTowardsOthers(double[] levels, IReadOnlyList<double[]> stores, ForecastOptions options)
    {
        int[] figures = [.. stores.Select(store => store.Length - store.AsSpan().Count(double.NaN))];
        var established = levels
            .Where((level, store) => figures[store] >= options.FiguresOfEstablished && level > 0)
            .ToList();
        if (established.Count == 0)
            return [.. levels.Select(level => level > 0 ? level : 0)];

        // A few stores that happen to agree do not prove that all do, so the spread starts from one as wide as the level.
        var usual = established.Median();
        var betweenStores = (usual * usual + established.Sum(level => (level - usual) * (level - usual))) / established.Count;
        var worth = Spread.UnitVariance(usual) / betweenStores;
        return [.. levels.Select((level, store) => figures[store] switch
        {
            0 => usual,
            var few when few < options.FiguresOfEstablished => (few * level + worth * usual) / (few + worth),
            _ => level,
        })];
    }
}
