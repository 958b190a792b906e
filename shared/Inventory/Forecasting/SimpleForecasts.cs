namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// Several simple forecasts of one store's level, without the season, as each stood at every recent period.
/// None is right for every product; <see cref="Blend"/> weighs them by their record.
/// </summary>
internal sealed class SimpleForecasts
{
    /// <summary>Four averages with ever longer memories, the store's share of the product's recent sales, and a trend line.</summary>
    public const int Count = 6;

    public const int Longest = 3, Trend = 5;

    /// <summary>The trend line is read this far past the last period: the middle of what the blend is judged on.</summary>
    public const double TrendLead = (Blend.Horizon + 1) / 2.0;

    /// <summary>Sales at a seasonal factor below this say nothing about the level.</summary>
    private const double OffSeason = 0.2;

    private const int Latest = 0, Recent = 1, Medium = 2, Shared = 4;

    private static readonly double[] Retention = [Fading.Retention(1), Fading.Retention(4), Fading.Retention(12), Fading.Retention(52)];

    private readonly double[] levels;
    private readonly int firstOrigin;

    private SimpleForecasts(double[] demand, double[] season, int firstOrigin, double? sellingChance)
    {
        this.firstOrigin = firstOrigin;
        levels = new double[(demand.Length - firstOrigin + 1) * Count];
        Array.Fill(levels, double.NaN);
        var sums = new (double Units, double Exposure)[Retention.Length];
        var line = new TrendLine();
        var sparseness = new Sparseness();
        var spikes = new Spikes();
        for (var origin = 0; origin <= demand.Length; origin++)
        {
            if (origin >= firstOrigin && sums[Latest].Exposure > 0)
            {
                var row = At(origin);
                var typical = sparseness.TypicalSales(sellingChance);
                for (var i = 0; i < sums.Length; i++)
                    row[i] = (sums[i].Units + typical.Units) / (sums[i].Exposure + typical.Periods);
                (row[Trend], Slope) = line.At(TrendLead);
            }
            if (origin == demand.Length || double.IsNaN(demand[origin]) || season[origin] < OffSeason)
                continue;
            var units = spikes.Cut(demand[origin], season[origin], sparseness.UsualSale);
            for (var i = 0; i < sums.Length; i++)
                sums[i] = (Retention[i] * sums[i].Units + units, Retention[i] * sums[i].Exposure + season[origin]);
            line.Add(units / season[origin], season[origin], Retention[Medium]);
            sparseness.Add(units / season[origin]);
        }
        (Sparseness, SpikeLoading) = (sparseness.Degree, spikes.Loading);
    }

    /// <summary>The trend line's latest rise a period.</summary>
    public double Slope { get; }

    /// <summary>The store's latest <see cref="Forecasting.Sparseness.Degree"/>.</summary>
    public double Sparseness { get; }

    /// <summary>The store's latest <see cref="Spikes.Loading"/>, which the levels do not include.</summary>
    public double SpikeLoading { get; }

    /// <summary>The forecasts of all of a product's stores.</summary>
    public static SimpleForecasts[] For(IReadOnlyList<double[]> stores, double[] season, int firstOrigin, double? sellingChance)
    {
        SimpleForecasts[] all = [.. stores.Select(store => new SimpleForecasts(store, season, firstOrigin, sellingChance))];
        for (var origin = firstOrigin; origin <= season.Length; origin++)
        {
            // The stores' total shows a change sooner than any one of them does.
            double recent = 0, medium = 0;
            foreach (var store in all)
            {
                if (store.At(origin) is [>= 0, ..] row)
                    (recent, medium) = (recent + (row[Latest] + row[Recent]) / 2, medium + row[Medium]);
            }
            foreach (var store in all)
                store.At(origin)[Shared] = store.At(origin)[Medium] * (medium > 0 ? recent / medium : 1);
        }
        return all;
    }

    /// <summary>The levels forecast from the periods before <paramref name="origin"/>; NaN if none of them is known.</summary>
    public Span<double> At(int origin) => levels.AsSpan((origin - firstOrigin) * Count, Count);
}
