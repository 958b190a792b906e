namespace SupplyChain.Inventory.Seasons;

/// <summary>Percentiles of a season's profit. Nine seasons in ten end between <paramref name="P5"/> and <paramref name="P95"/>.</summary>
public sealed record ProfitRange(double P5, double P25, double Median, double P75, double P95);
