using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// A policy for all the stores that a product ever has, and what it should cost a period on the forecast that it was
/// made for.
/// </summary>
internal sealed record MethodPlan(Policy Policy, double PredictedCost);

/// <summary>What each method follows from one replanning to the next.</summary>
/// <param name="Forecast">Of the periods from the replanning on.</param>
/// <param name="Best">The policy behind today's orders, for the forecast's stores. Null if there is no forecast.</param>
/// <param name="Expected">The forecast's steady demand, for all stores.</param>
/// <param name="Averages">The moving averages, for all stores.</param>
internal sealed record MethodPlans(
    Forecast Forecast,
    Policy? Best,
    Network Expected,
    Network Averages,
    MethodPlan Optimized,
    MethodPlan Levels,
    MethodPlan Textbook,
    MethodPlan TextbookSameForecast);
