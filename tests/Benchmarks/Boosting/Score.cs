namespace SupplyChain.Benchmarks.Boosting;

/// <summary>
/// How a forecast did in some periods. Errors are on the total of its horizon, as shares of the mean demand.
/// </summary>
/// <param name="Costs">By product.</param>
internal sealed record Score(double AbsoluteError, double RootSquaredError, double Bias, double[] Costs)
{
    public static Score Of(Series[] series, OrderingGame game, ForecastTable means, int start, int periods)
    {
        var outcomes = (
            from origin in Enumerable.Range(start, periods - ForecastTable.Horizon + 1)
            from each in series.Index()
            let demand = each.Item.DemandFrom(origin)
            let error = means.Total(origin, each.Index) - demand
            where !double.IsNaN(error)
            select (Demand: demand, Error: error)).ToList();
        var meanDemand = outcomes.Average(outcome => outcome.Demand);
        var costs = game.Costs(means, start, periods).Index()
            .GroupBy(cost => series[cost.Index].Product.Id, cost => cost.Item);
        return new Score(
            outcomes.Average(outcome => Math.Abs(outcome.Error)) / meanDemand,
            Math.Sqrt(outcomes.Average(outcome => outcome.Error * outcome.Error)) / meanDemand,
            outcomes.Average(outcome => outcome.Error) / meanDemand,
            [.. costs.Select(product => product.Sum())]);
    }

    /// <summary>The relative change of cost, with its standard error if products are independent.</summary>
    public (double Change, double StandardError) CostAgainst(Score other)
    {
        var ratio = Costs.Sum() / other.Costs.Sum();
        var squares = Costs.Zip(other.Costs, (own, theirs) => Math.Pow(own - ratio * theirs, 2)).Sum();
        return (ratio - 1, Math.Sqrt(squares) / other.Costs.Sum());
    }
}
