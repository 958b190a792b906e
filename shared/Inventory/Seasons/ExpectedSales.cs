namespace SupplyChain.Inventory.Seasons;

/// <summary>
/// In closed form, what stock is expected to earn in a season, before the cost of buying it. One instance serves
/// every mean, because the first order weighs many means under the same spread.
/// </summary>
/// <remarks>
/// Under a plain normal, negative premium demand would create spare units out of nothing. What those would substitute
/// is what a stock of (0, premium + standard) would, so counting negative demand as 0 takes that one term away.
/// </remarks>
internal sealed class ExpectedSales
{
    private readonly Season season;
    private readonly double substitutionGain;
    private readonly ProductPair sd;
    private readonly double totalSd;
    private readonly BivariateNormal premiumAgainstTotal;
    private readonly BivariateNormal standardAgainstTotal;

    public ExpectedSales(Season season, SeasonForecast forecast, bool substitution = true)
    {
        this.season = season;
        substitutionGain = substitution ? season.SubstitutionGain : 0;

        // Certain demand gets a spread far below any printed digit, so that one set of formulas serves it too.
        sd = ProductPair.Of(grade => Math.Max(forecast.Sd[grade], 1e-12));
        var correlation = forecast.Correlation;
        totalSd = Math.Max(1e-12, Math.Sqrt(Math.Pow(sd.Premium - sd.Standard, 2) + 2 * (1 + correlation) * sd.Premium * sd.Standard));
        premiumAgainstTotal = new BivariateNormal(-(sd.Premium + correlation * sd.Standard) / totalSd);
        standardAgainstTotal = new BivariateNormal(-(sd.Standard + correlation * sd.Premium) / totalSd);
    }

    /// <summary>Sales and salvage, less holding costs and shortage penalties.</summary>
    public double Revenue(ProductPair mean, ProductPair stock)
    {
        var substituted = Substituted(stock.Minus(mean)) - Substituted(AllStandard(stock).Minus(mean));
        return Alone(Grade.Premium) + Alone(Grade.Standard) + substitutionGain * substituted;

        double Alone(Grade grade)
        {
            var product = season[grade];
            var demand = Gaussian.PositivePart(mean[grade], sd[grade]);
            var unserved = Gaussian.PositivePart(mean[grade] - stock[grade], sd[grade]);
            var sold = demand - unserved;
            return product.Price * sold + product.LeftoverValue * (stock[grade] - sold) - product.ShortagePenalty * unserved;
        }
    }

    /// <summary>What one more unit of each product adds to the revenue.</summary>
    public ProductPair Worth(ProductPair mean, ProductPair stock)
    {
        var margin = stock.Minus(mean);
        var (premium, standard, total) = Scores(margin);
        var sparesRunOut = premiumAgainstTotal.Below(premium, -total);
        var sparesSuffice = standardAgainstTotal.Below(-standard, total);
        var onlyNegativeDemandSuffices = mean.Premium > Gaussian.Reach * sd.Premium ? 0
            : standardAgainstTotal.Below((mean.Standard - stock.Total) / sd.Standard, total);
        return new ProductPair(
            Alone(season.Premium, premium) + substitutionGain * (sparesRunOut + onlyNegativeDemandSuffices),
            Alone(season.Standard, standard) - substitutionGain * (sparesSuffice - onlyNegativeDemandSuffices));

        static double Alone(SeasonProduct product, double score) =>
            product.LeftoverValue + (product.ServedValue - product.LeftoverValue) * Gaussian.Below(-score);
    }

    private static ProductPair AllStandard(ProductPair stock) => new(0, stock.Total);

    // Either total stock runs out and every spare premium unit is used, or it does not and every waiting customer is served.
    private double Substituted(ProductPair margin)
    {
        var (premium, standard, total) = Scores(margin);
        return sd.Premium * premiumAgainstTotal.Shortfall(premium, -total) + sd.Standard * standardAgainstTotal.Shortfall(-standard, total);
    }

    /// <summary>By how many deviations stock exceeds mean demand.</summary>
    private (double Premium, double Standard, double Total) Scores(ProductPair margin) =>
        (margin.Premium / sd.Premium, margin.Standard / sd.Standard, margin.Total / totalSd);
}
