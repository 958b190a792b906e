using SupplyChain.Inventory.Horizons;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Replanning;

/// <summary>A policy's levels, fitted to each period of a horizon. An overridden pair stays as it is.</summary>
/// <param name="Costed">The steady network, with the shortage costs that its fill-rate targets imply.</param>
internal sealed record FittedLevels(LevelPath Path, Network Costed, RunDown RunDown)
{
    /// <summary>A policy's pairs by location, with the overrides in them, and the options under which it is run.</summary>
    /// <exception cref="InvalidInputException">The policy does not fit the network.</exception>
    public static (Levels[] Levels, PlanOptions Options) InForce(Policy policy, Network steady, PlanOptions options)
    {
        new StockRange(steady).CheckedReach(policy.ByLocation(steady));
        var overridden = FixedPairs.Of(steady, options);

        // Whether levels set by hand apply is settled here, because a single store's network would not show it.
        options = options with { SetByHand = null, Overrides = overridden.IsEmpty ? [] : options.Overrides };
        return (overridden.PutIn(policy, steady).ByLocation(steady), options with { Rationing = policy.Rationing });
    }

    public static FittedLevels For(Horizon horizon, Outlook outlook, Network steady, Levels[] levels, PlanOptions options)
    {
        var costed = FillRateTargets.WithImpliedCosts(steady, levels, () =>
            new TrialSource(steady, options, Policy.FromLocations(steady, levels))
                .Draw(Stage.ImpliedCosts, options.Rationing));
        var (cover, constant) = (new PeriodsOfCover(horizon, costed), Point.Of(levels));
        var overridden = FixedPairs.Of(steady, options);
        var runDown = new RunDown(horizon, costed, outlook.LastPeriods);
        var path = new LevelPath(horizon, period => overridden.PutIn(runDown.Limited(period, cover.In(period, constant))));
        return new FittedLevels(path, costed, runDown);
    }

    /// <summary>The pairs that ask for exactly these quantities, by location, at these positions.</summary>
    public static Levels[] Asking(IEnumerable<int> quantities, Stock stock) =>
    [
        .. quantities.Select((quantity, location) => (quantity, stock.PositionOf(location)) switch
        {
            ( > 0, var position) => new Levels(position, position + quantity),
            (_, var position) => new Levels(position - 1, position),
        }),
    ];
}
