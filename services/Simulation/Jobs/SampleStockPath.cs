using SupplyChain.Contracts.Jobs;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Simulation;
using SupplyChain.ServiceDefaults.Jobs;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Simulation.Jobs;

/// <summary>Closing stock in one simulated run, for a product whose real stock is not known.</summary>
internal sealed class SampleStockPath(JobSteps steps) : IHandler<StockPathRequested>
{
    private const int Periods = 52;

    public Task HandleAsync(StockPathRequested message, CancellationToken cancellation) =>
        steps.RunAsync(message.Ticket, SimulationService.Name, JobStep.Replay, _ => Sample(message), cancellation);

    private static JobEnded Sample(StockPathRequested message)
    {
        var (ticket, network, policy, store) = message;
        var shown = network.Stores.Index().Where(each => store is null || each.Item.Id == store).ToList();
        if (shown.Count == 0)
            throw new InvalidInputException("", $"The plan has no store \"{store}\".");

        var path = Simulator.SamplePath(network, policy, Periods);
        return JobSteps.Answer(ticket, new
        {
            Warehouse = path.Select(period => period.WarehouseOnHand),
            Stores = path.Select(period => shown.Sum(each => period.StoreLevels[each.Index])),
        });
    }
}
