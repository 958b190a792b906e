using SupplyChain.Contracts.Orders;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer.Stock;

internal sealed class RecordStock(Documents<StockRecord> stock) : IHandler<StockChanged>
{
    public Task HandleAsync(StockChanged message, CancellationToken cancellation) => stock.UpdateAsync(
        message.Event.Subject.KeyOf(),
        known => new((known ?? StockRecord.Empty).With(message), message.Event),
        cancellation);
}
