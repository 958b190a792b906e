namespace SupplyChain.Inventory.Forecasting;

/// <summary>How large one store's past forecast errors were, as multiples of <see cref="Spread.UnitVariance"/>. Later errors count for more.</summary>
/// <param name="Dispersion">From all errors as they were.</param>
/// <param name="Ordinary">With the largest errors cut down to the size of the next largest.</param>
/// <param name="Count">How many errors the record is worth.</param>
internal readonly record struct ErrorRecord(double Dispersion, double Ordinary, double Count)
{
    /// <summary>The factor by which spikes raised the dispersion.</summary>
    public double SpikeLoading => Ordinary > 0 ? Dispersion / Ordinary : 1;

    /// <param name="horizon">The periods that each error is the total of.</param>
    public static ErrorRecord Of(ProductModel model, int store, int horizon)
    {
        var retention = Fading.Retention(model.Options.ErrorHalfLife);
        List<Error> errors = [.. ForecastError.LatestFirst(model, store, horizon)
            .Select(
                (error, age) => new Error(
                    error.Square / model.Widening(error.Peak), error.Unit, Math.Pow(retention, age)))];
        if (errors.Count == 0)
            return default;

        var (count, unit) = (errors.Sum(error => error.Weight), errors.Sum(error => error.Weight * error.Unit));
        var largest = LargestOrdinary(errors, model.Options.LargestErrorsShare * count);
        var lump = model.Options.UsualSalesTogether * Lumpiness(model.Demand.Stores[store]) / horizon;
        return new ErrorRecord(
            errors.Sum(error => error.Weight * error.Square) / unit,
            errors.Sum(error => error.Weight * Math.Min(error.Square, largest * error.Unit + lump)) / unit,
            count);
    }

    /// <summary>The size of the largest error that is left once this much weight has been taken off the top.</summary>
    private static double LargestOrdinary(List<Error> errors, double weight) =>
        errors.OrderByDescending(error => error.Size).First(error => (weight -= error.Weight) < 0).Size;

    /// <summary>The square of a usual sale, times the share of periods without one.</summary>
    private static double Lumpiness(double[] demand)
    {
        var (usualSale, zeros) = (demand.Where(units => units > 0).DefaultIfEmpty().Average(), demand.AsSpan().Count(0.0));
        return usualSale * usualSale * zeros / (demand.Length - demand.AsSpan().Count(double.NaN));
    }

    /// <summary>A <see cref="ForecastError"/> as it would have been outside a peak.</summary>
    private readonly record struct Error(double Square, double Unit, double Weight)
    {
        public double Size => Square / Unit;
    }
}
