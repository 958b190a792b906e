using SupplyChain.Contracts.Products;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Contracts.Drivers;

/// <summary>One product's drivers on its calendar, in a form that JSON can hold.</summary>
/// <param name="Periods">Oldest first.</param>
public sealed record DriverPaths(IReadOnlyList<string> Periods, IReadOnlyList<DriverPath> Paths)
{
    public static DriverPaths Empty { get; } = new([], []);

    /// <summary>A product's drivers in the latest periods that <see cref="ProductLimits.DriverValues"/> allows.</summary>
    public static DriverPaths Of(SalesHistory history, ProductSales product)
    {
        if (product.Drivers.Count == 0)
            return Empty;
        var end = Math.Max(history.Periods.Count, product.Drivers.Max(series => series.Values.Length));
        var shown = Enumerable.Range(0, end).TakeLast(ProductLimits.DriverValues / product.Drivers.Count).ToList();

        static double? At(ReadOnlySpan<double> values, int period) =>
            period < values.Length && !double.IsNaN(values[period]) ? values[period] : null;

        var paths = product.Drivers.Select(series => new DriverPath(
            series.Name, series.Kind, series.Store, shown.ConvertAll(period => At(series.Values.Span, period))));
        return new DriverPaths(shown.ConvertAll(history.NameOf), [.. paths]);
    }

    /// <summary>The reverse of <see cref="Of"/>.</summary>
    public IReadOnlyList<DriverSeries> ToSeries(SalesHistory history)
    {
        var leftOut = Enumerable.Repeat(double.NaN, Periods is [var first, ..] ? history.IndexOf(first)!.Value : 0);
        double[] ValuesOf(DriverPath path) => [.. leftOut, .. path.Values.Select(value => value ?? double.NaN)];

        return [.. Paths.Select(path => new DriverSeries(path.Name, path.Kind, path.Store, ValuesOf(path)))];
    }
}

/// <param name="Store">Null for every store.</param>
/// <param name="Values">One for each period; null is no value.</param>
public sealed record DriverPath(string Name, DriverKind Kind, string? Store, IReadOnlyList<double?> Values);
