namespace SupplyChain.Inventory.Seasons;

/// <summary>The two decisions of a season. Nothing here is sampled: the same input always gives the same answer.</summary>
public static class SeasonPlanner
{
    /// <summary>The order to place before the season, anticipating the second. It does not depend on <see cref="Season.Ordered"/>.</summary>
    public static FirstOrderPlan FirstOrder(Season season)
    {
        var single = LastOrder.Only(season, substitution: true);
        // A coarse quadrature gets close cheaply, and leaves the fine one only a few steps.
        var rough = new FirstOrderProblem(season, nodePairs: 60).Best(single.Order, distance: 0.5);
        var order = new FirstOrderProblem(season, nodePairs: 1000).Best(rough, distance: 0.01).Rounded(6);
        // The profit is smoother than its gradient, and needs fewer nodes.
        var problem = new FirstOrderProblem(season, nodePairs: 500);
        var profit = problem.Profit(order);
        // Where the second order adds next to nothing, the quadrature's error can outweigh it.
        if (profit <= single.ExpectedProfit)
            (order, profit) = (single.Order, problem.Profit(single.Order));

        return new FirstOrderPlan
        {
            FirstOrder = order,
            ExpectedProfit = profit,
            SingleOrder = single,
            Newsvendors = LastOrder.Only(season, substitution: false),
            Reasons = [.. Grades.Both.Select(grade => Wording.FirstOrderReason(season, grade, order[grade], single.Order[grade]))],
            Warnings = [.. SeasonWarnings.OfForecast(season.Forecast), .. SeasonWarnings.OfPrices(season)],
        };
    }

    /// <summary>What to buy or return, from the first order and what has been learned since.</summary>
    /// <exception cref="InvalidInputException">Neither the update nor the season says what was ordered.</exception>
    public static SecondOrderPlan SecondOrder(Season season, SeasonUpdate update)
    {
        var ordered = update.OrderedFor(season);
        var forecast = update.ForecastFor(season);
        var second = LastOrder.Second(season, forecast);
        var search = second.Search(forecast.Mean, LastOrder.Exact);
        var best = search.Best(ordered);
        var final = ProductPair.Of(grade => Math.Abs(best[grade] - ordered[grade]) < 1e-6 ? ordered[grade] : best.Rounded(6)[grade]);
        var worth = search.WorthBeforeTrading(ordered);

        return new SecondOrderPlan
        {
            Ordered = ordered,
            Forecast = forecast,
            FinalQuantity = final,
            WholeUnits = InWholeUnits(ordered, final, Profit),
            ExpectedProfit = Profit(final),
            GainOverKeeping = Math.Max(0, Profit(final) - Profit(ordered)),
            Reasons = [.. Grades.Both.Select(grade => Wording.SecondOrderReason(season, grade, ordered[grade], final[grade], worth[grade]))],
            Warnings = [.. SeasonWarnings.OfForecast(forecast), .. SeasonWarnings.OfSignals(season.Forecast, update.Signals)],
        };

        double Profit(ProductPair stock) => second.Profit(forecast.Mean, ordered, stock);
    }

    /// <summary>The best of rounding each move up or down. With few units, the nearest is not always the best.</summary>
    private static WholeUnitOrder InWholeUnits(ProductPair ordered, ProductPair final, Func<ProductPair, double> profit)
    {
        var exact = final.Minus(ordered).Rounded(6);
        var moves =
            from premium in Neighbours(Grade.Premium)
            from standard in Neighbours(Grade.Standard)
            select new ProductPair(premium, standard);
        var move = moves.MaxBy(each => profit(ordered.Plus(each)));
        return new WholeUnitOrder(move.Positive(), move.Times(-1).Positive(), ordered.Plus(move), profit(ordered.Plus(move)));

        IEnumerable<double> Neighbours(Grade grade) =>
            new[] { Math.Floor(exact[grade]), Math.Ceiling(exact[grade]) }.Select(units => Math.Max(units, -Math.Floor(ordered[grade])));
    }
}
