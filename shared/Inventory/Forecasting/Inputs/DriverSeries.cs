namespace SupplyChain.Inventory.Forecasting;

/// <summary>One column of a drivers table, for one product: a price, a promotion, a holiday or any other number.</summary>
/// <param name="Name">The same name in another product is the same driver, and their effects are learned together.</param>
/// <param name="Store">Null for every store. A store's own value goes before that.</param>
/// <param name="Values">
/// From the history's first period on, and into the coming periods as far as they are planned. NaN is no row. Yes is 1.
/// </param>
public sealed record DriverSeries(string Name, DriverKind Kind, string? Store, ReadOnlyMemory<double> Values);

public enum DriverKind
{
    /// <summary>Each unit more multiplies demand by the same factor: a flag, a share of stores, a temperature.</summary>
    Number,

    /// <summary>The product's selling price, above 0. Its share of the regular price counts, for its rivals too.</summary>
    Price,
}
