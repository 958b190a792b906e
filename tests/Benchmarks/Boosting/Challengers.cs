namespace SupplyChain.Benchmarks.Boosting;

/// <summary>The forecasts that are tried in a blend with the product's own.</summary>
internal static class Challengers
{
    public static IEnumerable<(string Name, ForecastTable Means)> All(
        Series[] series, ForecastTable current, ForecastTable trees, int firstOrigin)
    {
        var filled = current.Map(firstOrigin, (origin, index, ahead) => trees.At(origin, index)[ahead]);
        yield return ("trees", filled);
        yield return ("trees, our total", WithTotalOf(current, filled, firstOrigin));
    }

    /// <summary>
    /// Trees see few of the swings that all series share, so here they only divide the total between series.
    /// </summary>
    private static ForecastTable WithTotalOf(ForecastTable current, ForecastTable trees, int firstOrigin)
    {
        var (wanted, own) = (Totals(current), Totals(trees));
        return trees.Map(
            firstOrigin,
            (origin, index, ahead) => trees.At(origin, index)[ahead] * wanted[origin, ahead] / own[origin, ahead]);
    }

    private static double[,] Totals(ForecastTable table)
    {
        var totals = new double[table.Origins, ForecastTable.Horizon];
        for (var origin = 0; origin < table.Origins; origin++)
        {
            for (var series = 0; series < table.SeriesCount; series++)
            {
                for (var ahead = 0; ahead < ForecastTable.Horizon; ahead++)
                    totals[origin, ahead] += double.MaxNumber(0, table.At(origin, series)[ahead]);
            }
        }
        return totals;
    }
}
