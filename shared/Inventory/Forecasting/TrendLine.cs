namespace SupplyChain.Inventory.Forecasting;

/// <summary>A least-squares line through values whose weights fade with age. The latest value is at x = 0.</summary>
internal struct TrendLine
{
    /// <summary>Added to the spread of x, which flattens a line through only a few values.</summary>
    private const double Stiffness = 30;

    private double w, wx, wxx, wy, wxy;

    public void Add(double value, double weight, double retention)
    {
        // Every earlier x moves down by 1.
        (wxx, wxy, wx) = (retention * (wxx - 2 * wx + w), retention * (wxy - wy), retention * (wx - w));
        (w, wy) = (retention * w + weight, retention * wy + weight * value);
    }

    /// <summary>The line's height, kept between a third of the mean and three times it, and its slope.</summary>
    public readonly (double Level, double Slope) At(double x)
    {
        var mean = wy / w;
        var slope = (wxy - wx * mean) / (wxx - wx * wx / w + Stiffness);
        return (Math.Clamp(mean + slope * (x - wx / w), mean / 3, mean * 3), slope);
    }
}
