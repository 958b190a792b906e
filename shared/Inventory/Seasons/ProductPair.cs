namespace SupplyChain.Inventory.Seasons;

/// <summary>A number for each of a season's two products.</summary>
public readonly record struct ProductPair(double Premium, double Standard)
{
    internal double Total => Premium + Standard;

    internal double this[Grade grade] => grade == Grade.Premium ? Premium : Standard;

    internal static ProductPair Of(Func<Grade, double> value) => new(value(Grade.Premium), value(Grade.Standard));

    internal ProductPair With(Grade grade, double value) => grade == Grade.Premium ? new(value, Standard) : new(Premium, value);

    internal ProductPair Plus(ProductPair other, double times = 1) => new(Premium + times * other.Premium, Standard + times * other.Standard);

    internal ProductPair Times(double factor) => new(Premium * factor, Standard * factor);

    internal ProductPair Minus(ProductPair other) => Plus(other, -1);

    /// <summary>The point that lies the given share of the way to another.</summary>
    internal ProductPair Toward(ProductPair other, double share) => Plus(other.Minus(this), share);

    internal ProductPair Positive() => new(Math.Max(0, Premium), Math.Max(0, Standard));

    /// <summary>Adding 0 turns the negative zero of a small negative number into a plain one.</summary>
    internal ProductPair Rounded(int decimals) => new(Math.Round(Premium, decimals) + 0.0, Math.Round(Standard, decimals) + 0.0);
}
