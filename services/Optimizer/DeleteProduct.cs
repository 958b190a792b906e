using SupplyChain.Contracts.Products;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.Optimizer.Stock;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Optimizer;

/// <summary>Only the round's number stays, by which late messages about the product are dropped.</summary>
internal sealed class DeleteProduct(
    Documents<LastDecision> decisions,
    Documents<StockRecord> stock,
    Documents<OrderPolicy> policies,
    Documents<StoredRequest> requests,
    SupplierEntries entries) : IHandler<SalesDeleted>
{
    public async Task HandleAsync(SalesDeleted message, CancellationToken cancellation)
    {
        var (round, key) = (message.Round, message.Round.Subject.KeyOf());
        if ((await decisions.GetAsync(key, cancellation))?.Round >= round.Number)
            return;
        await Task.WhenAll(
            stock.DeleteAsync([key], cancellation),
            policies.DeleteAsync([key], cancellation),
            requests.DeleteAsync([key], cancellation),
            entries.RemoveAsync(round, cancellation));
        await decisions.UpdateAsync(
            key,
            last =>
                last?.Round >= round.Number
                    ? null
                    : new(new LastDecision(round.Number, Version: 0), new StockDeleted(round)),
            cancellation);
    }
}
