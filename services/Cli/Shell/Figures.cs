using System.Globalization;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Cli.Shell;

/// <summary>Numbers as people read them, the same in every command.</summary>
internal static class Figures
{
    /// <summary>Stands for a figure that does not apply.</summary>
    public const string None = "-";

    /// <summary>Money or stock: two decimals, or more for an amount so small that two would hide it.</summary>
    public static string Amount(double? amount) => amount is { } value ? Fixed(value, Decimals(value)) : None;

    /// <summary>What is paid or lost once: always two decimals.</summary>
    public static string Money(double amount) => Fixed(amount, 2);

    public static string WithError(Estimate estimate) => $"{Amount(estimate.Mean)} ± {Fixed(estimate.HalfWidth95, Decimals(estimate.Mean))}";

    public static string Percent(double? share) => share is { } value ? $"{Fixed(100 * value, 1)}%" : None;

    public static string Whole(long number) => Fixed(number, 0);

    /// <summary>Expected units: one decimal below 10, and whole above.</summary>
    public static string Units(double units) => Fixed(units, Math.Abs(units) < 10 ? 1 : 0);

    /// <summary>Such as "1 store" and "1,200 stores".</summary>
    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    private static int Decimals(double value) => Math.Abs(value) switch
    {
        < 1e-6 or >= 1 => 2,
        var size => 2 - (int)Math.Floor(Math.Log10(size)),
    };

    // Adding zero turns a negative zero, which would print with its sign, into a plain one.
    private static string Fixed(double value, int decimals) => (Math.Round(value, decimals) + 0.0).ToString($"N{decimals}", CultureInfo.InvariantCulture);
}
