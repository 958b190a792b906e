namespace SupplyChain.Inventory.Forecasting;

/// <summary>What one store's sales say about its level, period by period.</summary>
internal sealed class LevelEvidence
{
    public LevelEvidence(double[] demand, double[] season, SalesPatterns patterns)
    {
        Season = season;
        Units = new double[demand.Length];
        TypicalSales = new (double, double)[demand.Length + 1];
        var sparseness = new Sparseness(patterns.Options);
        var spikes = new Spikes(patterns.Options);
        for (var period = 0; period < demand.Length; period++)
        {
            Units[period] = double.NaN;
            if (demand[period] >= 0 && season[period] >= patterns.Options.OffSeason)
            {
                Units[period] = spikes.Cut(demand[period], season[period], sparseness.UsualSale);
                sparseness.Add(Units[period] / season[period]);
            }
            TypicalSales[period + 1] = sparseness.TypicalSales(patterns.SellingChance);
        }
        (Sparseness, SpikeLoading) = (sparseness.Degree, spikes.Loading);
    }

    /// <summary>Demand without its spikes. NaN where it is unknown, or out of season.</summary>
    public double[] Units { get; }

    public double[] Season { get; }

    /// <summary>By origin: the <see cref="Forecasting.Sparseness.TypicalSales"/> to count beside the store's own.</summary>
    public (double Units, double Periods)[] TypicalSales { get; }

    /// <summary>The store's latest <see cref="Forecasting.Sparseness.Degree"/>.</summary>
    public double Sparseness { get; }

    /// <summary>The store's latest <see cref="Spikes.Loading"/>, which the levels do not include.</summary>
    public double SpikeLoading { get; }
}
