using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate.Jobs;

internal sealed class FitWhatIf(
    ProductFits fits, SupplierMembers members, Documents<WaitingEvent> waiting, JobSteps steps) : IHandler<WhatIfRequested>
{
    private const int MostLooks = 50;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    public Task HandleAsync(WhatIfRequested message, CancellationToken cancellation) => steps.RunAsync(
        message.Ticket, ForecastUpdateService.Name, JobStep.Forecast, run => FitAsync(message, run.Stop), cancellation);

    private async Task<IMessage> FitAsync(WhatIfRequested message, CancellationToken cancellation)
    {
        await LetRoundsEndAsync(Subject.Product(message.Ticket.Product), cancellation);
        var now = await fits.FitAsync(message.Now, cancellation);
        var changed = await fits.FitAsync(message.Changed, cancellation);
        var rhythm = await members.RhythmOfAsync(message.Ticket.Product, cancellation);
        return new WhatIfFitted(message.Ticket, new WhatIfForecast(Planned(now), Planned(changed), message.Changed.Choices));

        Network Planned(FittedProduct fitted) => rhythm?.ApplyTo(fitted.RequireNetwork()) ?? fitted.RequireNetwork();
    }

    /// <summary>A commit would come after the events that are waiting, and find their sales and their policy.</summary>
    private async Task LetRoundsEndAsync(Subject product, CancellationToken cancellation)
    {
        for (var look = 0; look < MostLooks && await waiting.RangeAsync(product.Range(), 1, cancellation) is [_]; look++)
            await Task.Delay(Pause, cancellation);
    }
}
