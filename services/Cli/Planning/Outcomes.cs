using System.Runtime.ExceptionServices;
using SupplyChain.Files;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Cli.Planning;

/// <summary>Work on one product.</summary>
/// <param name="forecast">It has a network.</param>
/// <param name="options">For that product.</param>
internal delegate T ProductStep<out T>(ProductSales product, Forecast forecast, PlanOptions options);

/// <summary>What a step made of some products, in their order.</summary>
/// <param name="FirstFault">Of a skipped product. One that has nothing to forecast from has none.</param>
internal sealed record Outcomes<T>(List<T> Planned, List<SkippedProduct> Skipped, Exception? FirstFault)
{
    /// <summary>A fault that leaves nothing planned, such as free storage in the settings, is the run's.</summary>
    public Outcomes<T> UnlessAllFailed() => Planned.Count == 0 ? UnlessAnyFailed() : this;

    public Outcomes<T> UnlessAnyFailed()
    {
        if (FirstFault is not null)
            ExceptionDispatchInfo.Throw(FirstFault);
        return this;
    }
}
