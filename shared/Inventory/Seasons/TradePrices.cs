namespace SupplyChain.Inventory.Seasons;

/// <summary>What one more unit costs, and what one fewer brings back. The refund is minus infinity where there are no returns.</summary>
internal readonly record struct TradePrices(ProductPair Cost, ProductPair Refund)
{
    public static TradePrices OfFirstOrder(Season season) => new(season.Each(product => product.FirstCost), season.Each(product => product.FirstCost));

    public static TradePrices OfSecondOrder(Season season) =>
        new(season.Each(product => product.SecondCost), season.Each(product => product.ReturnPrice ?? double.NegativeInfinity));

    /// <summary>The same with a tiny fee both ways, as a share of the stakes, so that of equally good moves the shortest wins.</summary>
    public TradePrices WithFee(Season season, double share)
    {
        var stakes = season.Each(product => product.Stakes);
        return new TradePrices(Cost.Plus(stakes, share), Refund.Plus(stakes, -share));
    }

    /// <summary>To a buyer who can trade at these prices, a unit is never worth more than its cost nor less than its refund.</summary>
    public double Limit(Grade grade, double worth) => Math.Clamp(worth, Refund[grade], Cost[grade]);
}
