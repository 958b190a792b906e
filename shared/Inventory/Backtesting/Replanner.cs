using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Search;
using SupplyChain.Inventory.Simulation;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>Sets one product's levels by each method, again and again, from what was known at the time.</summary>
/// <param name="allStores">Every store that the product ever has.</param>
internal sealed class Replanner(Network allStores, ProductTerms terms, PlanOptions planning, CancellationToken cancellation)
{
    /// <summary>Levels that are replaced a period later are not worth a full search.</summary>
    private const double ShareOfEffort = 0.1;

    /// <summary>The levels of a location without a forecast: it holds nothing, and orders only what is owed.</summary>
    private static readonly Levels Idle = new(-1, 0);

    private readonly PlanOptions search = planning with { Threads = 1, Progress = null, Effort = Math.Max(0.05, ShareOfEffort * planning.Effort) };
    private Policy? inForce;

    /// <summary>A plan for each method, in the order of <see cref="MethodOutcomes"/>.</summary>
    public MethodPlan[] Plan(Past past, ProductSales product)
    {
        cancellation.ThrowIfCancellationRequested();
        var sales = past.Of(product);
        if (Forecaster.Fit(past.Calendar, sales, terms, past.Patterns).Network is not { } forecast)
        {
            var idle = new MethodPlan(ForAllStores(Idle, [], Rationing.Proportional), 0);
            return [idle, idle, idle];
        }

        var proposal = Planner.Search(forecast, [], search, inForce?.Covers(forecast) == true ? inForce : null, cancellation);
        inForce = proposal.Policy;
        var spreadsheet = MovingAverage.For(forecast, sales);
        var prediction = Prediction(past, product);
        return [Priced(forecast, proposal.Policy), Priced(spreadsheet, TextbookPolicy.Cheapest(spreadsheet, search)), Priced(forecast, proposal.Textbook)];

        MethodPlan Priced(Network network, Policy policy) => new(
            ForAllStores(policy.Warehouse, policy.Stores, policy.Rationing),
            Simulator.Price(network, policy, prediction, cancellation).Cost.Mean);
    }

    /// <summary>A short simulation, with random numbers of its own for each product and period, so that its errors cancel in the totals.</summary>
    private SimulationOptions Prediction(Past past, ProductSales product)
    {
        var stream = product.Id.Aggregate(RandomStream.ForPricing(planning.Seed), (parent, letter) => parent.Branch(letter));
        return new() { Seed = (int)stream.Bits(past.Calendar.Periods.Count), Threads = 1, Runs = 16, Periods = 250 };
    }

    private Policy ForAllStores(Levels warehouse, IReadOnlyList<StoreLevels> planned, Rationing rationing)
    {
        var byId = planned.ToDictionary(store => store.Id, store => new Levels(store.ReorderPoint, store.OrderUpTo));
        return Policy.FromLocations(allStores, [warehouse, .. allStores.Stores.Select(store => byId.GetValueOrDefault(store.Id, Idle))], rationing);
    }
}
