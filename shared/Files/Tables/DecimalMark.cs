namespace SupplyChain.Files.Tables;

/// <summary>What stands before the decimals. The other mark then separates thousands.</summary>
public enum DecimalMark
{
    Point,
    Comma,
}
