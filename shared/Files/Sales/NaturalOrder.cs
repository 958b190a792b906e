using System.Text.RegularExpressions;

namespace SupplyChain.Files.Sales;

/// <summary>The order of a history's products and stores. A forecast's last digits depend on it.</summary>
public static partial class NaturalOrder
{
    /// <summary>Sorts store 2 before store 10.</summary>
    public static IOrderedEnumerable<T> OrderNaturally<T>(this IEnumerable<T> items, Func<T, string> id) => items
        .OrderBy(item => Digits().Replace(id(item), digits => digits.Value.PadLeft(20, '0')), StringComparer.Ordinal)
        .ThenBy(id, StringComparer.Ordinal);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
