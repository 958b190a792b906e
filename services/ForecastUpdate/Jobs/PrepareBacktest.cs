using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate.Jobs;

internal sealed class PrepareBacktest(ProductFits fits, SupplierMembers members, JobSteps steps)
    : IHandler<BacktestRequested>
{
    public Task HandleAsync(BacktestRequested message, CancellationToken cancellation) => steps.RunAsync(
        message.Ticket, ForecastUpdateService.Name, JobStep.Forecast, run => PrepareAsync(message, run.Stop), cancellation);

    private async Task<IMessage> PrepareAsync(BacktestRequested message, CancellationToken cancellation)
    {
        var fitted = await fits.FitAsync(message.Definition, cancellation);
        var rhythm = await members.RhythmOfAsync(message.Ticket.Product, cancellation);
        var facts = fitted.ToReplay(rhythm?.OnFixedDays(message.Terms) ?? message.Terms, message.Definition.Choices);
        return new BacktestPrepared(message.Ticket, facts, message.Holdout);
    }
}
