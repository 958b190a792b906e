using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate.Jobs;

internal sealed class PrepareComparison(ProductFits fits, JobSteps steps) : IHandler<ComparisonRequested>
{
    public Task HandleAsync(ComparisonRequested message, CancellationToken cancellation) => steps.RunAsync(
        message.Ticket, ForecastUpdateService.Name, JobStep.Forecast, run => PrepareAsync(message, run.Stop), cancellation);

    private async Task<IMessage> PrepareAsync(ComparisonRequested message, CancellationToken cancellation)
    {
        var fitted = await fits.FitAsync(message.Definition, cancellation);
        var facts = fitted.ToReplay(message.Terms, message.Definition.Choices);
        return new ComparisonPrepared(message.Ticket, fitted.RequireNetwork(), facts, message.Own, message.InForce);
    }
}
