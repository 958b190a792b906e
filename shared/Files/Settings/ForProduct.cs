namespace SupplyChain.Files.Settings;

/// <summary>An adjustment or a ruling on an odd figure, and the product that it is for.</summary>
/// <param name="Product">Null for every product.</param>
/// <param name="Place">Where the user wrote it. Empty for one that was checked when it was read.</param>
public sealed record ForProduct<T>(string? Product, T Item, string Place = "");
