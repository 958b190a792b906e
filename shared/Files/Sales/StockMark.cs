using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales;

/// <summary>A cell that says whether the shelf was stocked.</summary>
internal static class StockMark
{
    private static readonly Dictionary<string, bool>.AlternateLookup<ReadOnlySpan<char>> Words =
        "true t yes y wahr ja j vrai oui verdadero si sí sim vero waar".Split(' ').Append("in stock").Select(word => (word, true))
            .Concat("false f no n falsch nein faux non falso não nee onwaar".Split(' ').Append("out of stock").Select(word => (word, false)))
            .ToDictionary(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>Null for a cell that is neither.</summary>
    public static bool? YesOrNo(ReadOnlySpan<char> text) => Words.TryGetValue(text, out var yes) ? yes : null;

    /// <summary>True for yes and for a number above 0; null for a cell that is neither a yes, a no nor a number.</summary>
    public static bool? IsInStock(ReadOnlySpan<char> text) =>
        YesOrNo(text)
        ?? (CellNumber.Parse(text) is { IsNumber: true } number ? number.WithPoint > 0 || number.WithComma > 0 : null);
}
