namespace SupplyChain.Files.Sales;

/// <summary>The sizes past which a sales file is refused.</summary>
internal static class SalesLimits
{
    /// <summary>From the first period to the last: 54 years of days.</summary>
    public const int Periods = 20_000;

    /// <summary>Pairs of product and store.</summary>
    public const int Series = 2_000_000;

    public const int IdLength = 500;

    public const double Quantity = 1e12;

    /// <summary>Series times periods, at 8 bytes each. A small file cannot claim the memory of a large one.</summary>
    public static long Cells(long values) => Math.Clamp(500 * values, 20_000_000, 200_000_000);
}
