using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.ForecastUpdate.Jobs;

internal sealed class PrepareComparison(ProductFits fits, SupplierMembers members, JobSteps steps)
    : IHandler<ComparisonRequested>
{
    public Task HandleAsync(ComparisonRequested message, CancellationToken cancellation) => steps.RunAsync(
        message.Ticket, ForecastUpdateService.Name, JobStep.Forecast, run => PrepareAsync(message, run.Stop), cancellation);

    private async Task<IMessage> PrepareAsync(ComparisonRequested message, CancellationToken cancellation)
    {
        var fitted = await fits.FitAsync(message.Definition, cancellation);
        var rhythm = await members.RhythmOfAsync(message.Ticket.Product, cancellation);
        var facts = fitted.ToReplay(rhythm?.OnFixedDays(message.Terms) ?? message.Terms, message.Definition.Choices);
        var network = rhythm is null ? fitted.RequireNetwork() : OnFixedDays(fitted.RequireNetwork(), rhythm);
        return new ComparisonPrepared(message.Ticket, network, facts, message.Own, message.InForce);
    }

    private static Network OnFixedDays(Network network, ProductRhythm rhythm)
    {
        var byStore = network.Stores.ToDictionary(store => store.Id, store => store.Terms);
        var terms = rhythm.OnFixedDays(new ProductTerms(network.Warehouse, byStore, network.CostBasis, network.LostSales));
        var stores = network.Stores.Select(store => store with { Terms = terms.Stores[store.Id] });
        return new Network(terms.Warehouse, stores, network.CostBasis, network.Correlation, network.LostSales);
    }
}
