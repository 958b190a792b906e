namespace SupplyChain.Inventory.Seasons;

/// <summary>What is known at the time of the second order: the first order, and either signals or a new forecast.</summary>
public sealed class SeasonUpdate
{
    private readonly ProductPair? ordered;
    private readonly Func<SeasonForecast, SeasonForecast> revise;

    private SeasonUpdate(ProductPair? ordered, IReadOnlyList<Signal> signals, Func<SeasonForecast, SeasonForecast> revise)
    {
        this.ordered = SeasonRules.Order(ordered, "ordered");
        this.revise = revise;
        Signals = signals;
    }

    internal IReadOnlyList<Signal> Signals { get; }

    /// <summary>Updates the season's own forecast. The season's information share plays no part: it was only a guess at these signals.</summary>
    /// <param name="signals">All signals so far, in any order. With none, the forecast stays as it was.</param>
    /// <param name="ordered">The first order. If null, the season's.</param>
    public static SeasonUpdate FromSignals(IEnumerable<Signal> signals, ProductPair? ordered = null)
    {
        List<Signal> all = [.. signals];
        return new SeasonUpdate(ordered, all, prior => prior.After(all));
    }

    /// <summary>Replaces the season's forecast.</summary>
    /// <param name="ordered">The first order. If null, the season's.</param>
    /// <param name="correlation">If null, the season's, which is what remains when both products lose the same share of their variance.</param>
    public static SeasonUpdate FromForecast(ProductPair mean, ProductPair sd, ProductPair? ordered = null, double? correlation = null)
    {
        foreach (var grade in Grades.Both)
        {
            SeasonRules.Demand(mean[grade], $"mean.{grade.Name()}");
            SeasonRules.Demand(sd[grade], $"sd.{grade.Name()}");
        }
        Require.InRange(correlation ?? 0, -1, 1, "correlation");
        return new SeasonUpdate(ordered, [], prior => new SeasonForecast(mean, sd, correlation ?? prior.Correlation));
    }

    internal SeasonForecast ForecastFor(Season season) => revise(season.Forecast);

    internal ProductPair OrderedFor(Season season) => ordered ?? season.Ordered
        ?? throw new InvalidInputException("ordered", "is missing. A second order needs the first: give \"ordered\": {\"premium\": ..., \"standard\": ...} in the update or in the season.");
}
