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
    /// <summary>The best stock to move to: the best premium quantity, when each one tried gets its own best standard quantity.</summary>
    public ProductPair Best(ProductPair stock)
    {
        return Settle(Grade.Premium, WithBestStandard(stock.Premium), WithBestStandard).Stock;

        Point WithBestStandard(double premium) => TradeOnly(Grade.Standard, At(stock with { Premium = premium }));
    }

    /// <summary>
    /// What one more unit of each product is worth when only the other product is traded. The best move buys a product
    /// if this is above its buying price, and returns it if this is below its refund.
    /// </summary>
    public ProductPair WorthBeforeTrading(ProductPair stock)
    {
        var start = At(stock);
        return ProductPair.Of(grade => TradeOnly(grade.Other(), start).Worth[grade]);
    }

    /// <summary>The same when both are traded, which holds it between refund and cost. This is the gradient of the best move's value.</summary>
    public ProductPair WorthWithTrading(ProductPair stock)
    {
        var start = At(stock);
        return new ProductPair(Of(Grade.Premium), Of(Grade.Standard));

        double Of(Grade grade)
        {
            return Limited(TradeOnly(grade.Other(), start, (one, other) => Limited(one) == Limited(other)));

            double Limited(Point point) => prices.Limit(grade, point.Worth[grade]);
        }
    }

    private Point At(ProductPair stock) => new(stock, worth(stock));

    private Point TradeOnly(Grade grade, Point start, Func<Point, Point, bool>? alike = null) =>
        Settle(grade, start, units => At(start.Stock.With(grade, units)), alike);

    /// <summary>Moves one product as far as it pays.</summary>
    /// <param name="alike">Whether the caller would make the same of two points, and so of any between them.</param>
    private Point Settle(Grade grade, Point start, Func<double, Point> evaluate, Func<Point, Point, bool>? alike = null)
    {
        var price = prices.Limit(grade, start.Worth[grade]);
        var direction = Math.Sign(start.Worth[grade] - price);
        if (direction == 0)
            return start;

        var near = ProbeOf(start);
        for (var step = direction * stride[grade]; direction > 0 || near.Units > 0; step *= 3)
        {
            var far = ProbeOf(evaluate(Math.Max(0, near.Units + step)));
            if (direction * far.Excess <= 0)
                return Narrow(near, far);
            near = far;
        }
        return near.Point;

        Probe ProbeOf(Point point) => new(point.Stock[grade], point.Worth[grade] - price, point);

        Point Narrow(Probe newest, Probe opposite)
        {
            var tolerance = precision * stride[grade] + 1e-15 * Math.Max(newest.Units, opposite.Units);
            var share = Crossing(newest, opposite);
            while (Math.Abs(opposite.Units - newest.Units) is var width && width > tolerance
                && newest.Excess != 0 && opposite.Excess != 0 && alike?.Invoke(newest.Point, opposite.Point) != true)
            {
                var least = tolerance / width / 2;
                var next = ProbeOf(evaluate(newest.Units + Math.Clamp(share, least, 1 - least) * (opposite.Units - newest.Units)));
                (newest, opposite, var dropped) = next.Excess > 0 == newest.Excess > 0 ? (next, opposite, newest) : (next, newest, opposite);
                share = NextShare(newest, opposite, dropped);
            }

            // On a kink neither end has the right worth for the other product, but the mix in which this one is worth its price does.
            return newest.Point.Toward(opposite.Point, Crossing(newest, opposite));
        }
    }

    private static double Crossing(Probe from, Probe to) => from.Excess / (from.Excess - to.Excess);

    /// <summary>How far from a to b to look next, by Chandrupatla (1997): an inverse quadratic where that is safe, and otherwise halfway.</summary>
    private static double NextShare(Probe a, Probe b, Probe c)
    {
        var xi = (a.Units - b.Units) / (c.Units - b.Units);
        var phi = (a.Excess - b.Excess) / (c.Excess - b.Excess);
        return phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi
            ? Crossing(a, b) * Crossing(c, b) + (c.Units - a.Units) / (b.Units - a.Units) * Crossing(a, c) * Crossing(b, c)
            : 0.5;
    }

    private readonly record struct Point(ProductPair Stock, ProductPair Worth)
    {
        public Point Toward(Point other, double share) => new(Stock.Toward(other.Stock, share), Worth.Toward(other.Worth, share));
    }

    /// <summary>A point on one product's line, and by how much a unit's worth there exceeds its price.</summary>
    private readonly record struct Probe(double Units, double Excess, Point Point);
}
