namespace SupplyChain.Inventory.Backtesting;

/// <summary>One point of a method's trade-off between the units that it serves and what it costs and holds.</summary>
internal readonly record struct ServiceAndCost(double Served, double Cost, double CostWithoutPurchases, double MeanStock)
{
    public ServiceAndCost Plus(ServiceAndCost other) => new(
        Served + other.Served,
        Cost + other.Cost,
        CostWithoutPurchases + other.CostWithoutPurchases,
        MeanStock + other.MeanStock);

    /// <summary>The point on the line to another at which so many units are served.</summary>
    public ServiceAndCost Towards(ServiceAndCost other, double served)
    {
        var share = (served - Served) / (other.Served - Served);
        return new(
            served,
            double.Lerp(Cost, other.Cost, share),
            double.Lerp(CostWithoutPurchases, other.CostWithoutPurchases, share),
            double.Lerp(MeanStock, other.MeanStock, share));
    }
}
