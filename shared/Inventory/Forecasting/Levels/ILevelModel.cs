namespace SupplyChain.Inventory.Forecasting;

/// <summary>
/// One way to forecast a store's level: its demand a period apart from season, drivers and adjustments. To add a model,
/// implement this and list it in <see cref="ForecastOptions.Models"/>. <see cref="Blend"/> then weighs it by its record.
/// </summary>
internal interface ILevelModel
{
    /// <summary>Its weight in a product without a record, against those of the other models.</summary>
    double UsualWeight { get; }

    /// <param name="stores">All of one product's stores.</param>
    /// <returns>By store.</returns>
    LevelForecast[] Forecast(IReadOnlyList<LevelEvidence> stores);
}

/// <param name="ByOrigin">
/// For each period, and the one after the last: the level of the next few, forecast from the earlier periods alone.
/// NaN if none of those is known.
/// </param>
/// <param name="Slope">The latest rise a period.</param>
internal sealed record LevelForecast(double[] ByOrigin, double Slope = 0);
