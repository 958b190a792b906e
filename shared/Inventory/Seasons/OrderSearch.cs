namespace SupplyChain.Inventory.Seasons;

/// <summary>
/// From given stock, buys or returns each product until one more unit is worth its price. That maximizes any concave
/// value, kinks included. Every order of a season is this problem, with its own prices and its own worth of a unit.
/// </summary>
/// <param name="worth">The gradient of the value of stock. It must fall below the buying price as stock grows.</param>
/// <param name="stride">A typical distance to the answer.</param>
/// <param name="precision">As a share of the stride. Where the value is smooth, the error is about its square.</param>
internal sealed class OrderSearch(Func<ProductPair, ProductPair> worth, TradePrices prices, ProductPair stride, double precision)
{
    /// <summary>The best stock to move to.</summary>
    public ProductPair Best(ProductPair stock)
    {
        return Settle(Grade.Premium, WithBestStandard(stock), WithBestStandard, stock).Stock;

        Point WithBestStandard(ProductPair from) => Settle(Grade.Standard, At(from), At, from);
    }

    /// <summary>
    /// What one more unit of each product is worth when only the other product is traded. The best move buys a product
    /// if this is above its buying price, and returns it if this is below its refund.
    /// </summary>
    public ProductPair WorthBeforeTrading(ProductPair stock)
    {
        var start = At(stock);
        return new ProductPair(Settle(Grade.Standard, start, At, stock).Worth.Premium, Settle(Grade.Premium, start, At, stock).Worth.Standard);
    }

    private Point At(ProductPair stock) => new(stock, worth(stock));

    /// <summary>Moves one product from <paramref name="origin"/>, whose point is <paramref name="start"/>, as far as it pays.</summary>
    private Point Settle(Grade grade, Point start, Func<ProductPair, Point> evaluate, ProductPair origin)
    {
        var price = Math.Clamp(start.Worth[grade], prices.Refund[grade], prices.Cost[grade]);
        var direction = Math.Sign(start.Worth[grade] - price);
        if (direction == 0)
            return start;

        var near = new Probe(origin[grade], start.Worth[grade] - price, start);
        for (var step = direction * stride[grade]; direction > 0 || near.Units > 0; step *= 3)
        {
            var far = Try(Math.Max(0, near.Units + step));
            if (direction * far.Excess <= 0)
                return Blend(Narrow(near, far, Try, precision * stride[grade]), grade, origin[grade]);
            near = far;
        }
        return near.Point;

        Probe Try(double units)
        {
            var point = evaluate(origin.With(grade, units));
            return new Probe(units, point.Worth[grade] - price, point);
        }
    }

    /// <summary>Chandrupatla's (1997) root finder: inverse quadratic steps where they are safe, and bisection elsewhere.</summary>
    private static (Probe, Probe) Narrow(Probe a, Probe b, Func<double, Probe> evaluate, double tolerance)
    {
        tolerance += 1e-15 * Math.Max(a.Units, b.Units);
        var share = a.Excess / (a.Excess - b.Excess);
        while (Math.Abs(b.Units - a.Units) is var width && width > tolerance)
        {
            var least = tolerance / width / 2;
            var next = evaluate(a.Units + Math.Clamp(share, least, 1 - least) * (b.Units - a.Units));
            (a, b, var c) = next.Excess > 0 == a.Excess > 0 ? (next, b, a) : (next, a, b);
            if (a.Excess == 0)
                break;

            var xi = (a.Units - b.Units) / (c.Units - b.Units);
            var phi = (a.Excess - b.Excess) / (c.Excess - b.Excess);
            share = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
                ? a.Excess / (b.Excess - a.Excess) * c.Excess / (b.Excess - c.Excess)
                    + (c.Units - a.Units) / (b.Units - a.Units) * a.Excess / (c.Excess - a.Excess) * b.Excess / (c.Excess - b.Excess)
                : 0.5;
        }
        return (a, b);
    }

    // On a kink neither end has the right worth for the other product, but the mix in which this one is worth its price does.
    private static Point Blend((Probe, Probe) bracket, Grade grade, double origin)
    {
        var (a, b) = bracket;
        var share = a.Excess == 0 ? 0 : a.Excess / (a.Excess - b.Excess);
        var stock = a.Point.Stock.Toward(b.Point.Stock, share);
        var moved = a.Excess == 0 || (a.Units != origin && b.Units != origin);
        return new Point(moved ? stock : stock.With(grade, origin), a.Point.Worth.Toward(b.Point.Worth, share));
    }

    private readonly record struct Point(ProductPair Stock, ProductPair Worth);

    /// <summary>A point on one product's line, and by how much a unit's worth there exceeds its price.</summary>
    private readonly record struct Probe(double Units, double Excess, Point Point);
}
