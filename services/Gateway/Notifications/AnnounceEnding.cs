using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Intake;
using SupplyChain.Gateway.Orders;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Notifications;

/// <summary>Ends the round of a product that has ended, or has been deleted.</summary>
internal sealed class AnnounceEnding(
    ProductEntries entries,
    OrderBook orders,
    Documents<CurrentPolicy> policies,
    Documents<PolicyVersion> versions,
    Documents<Receipt> receipts,
    Announcer announcer) : IHandler<ProductEnded>, IHandler<StockDeleted>
{
    private const string Reason = "The product has ended, or all its stores have.";

    public async Task HandleAsync(ProductEnded message, CancellationToken cancellation)
    {
        var round = message.Round;
        await orders.WithdrawAsync(round, Reason, hasEnded: true, cancellation);
        var entry = await entries.RecordAsync(
            round, known => known with { Problem = null, Findings = [], IsPastEnd = message.IsPastEnd }, cancellation);
        if (entry?.Round > round.Number)
            return;
        var fields = new JsonObject { ["version"] = entry?.Policy?.Version ?? 0, ["reason"] = Reason, ["ended"] = true };
        await announcer.EndRoundAsync(round, NotificationTypes.PolicyKept, fields, cancellation);
    }

    public async Task HandleAsync(StockDeleted message, CancellationToken cancellation)
    {
        var (round, product) = (message.Round, message.Round.Subject);
        // If the message has come again, the product may have been defined anew since.
        if (await entries.GetAsync(product.Id, cancellation) is { Life: ProductLife.Deleted })
            await DeleteAsync(product, cancellation);
        var entry = await entries.RecordAsync(round, known => known, cancellation);
        if (!(entry?.Round > round.Number))
            await announcer.EndRoundAsync(round, NotificationTypes.ProductDeleted, [], cancellation);
    }

    private Task DeleteAsync(Subject product, CancellationToken cancellation) => Task.WhenAll(
        policies.DeleteAsync([product.KeyOf()], cancellation),
        versions.DeleteAsync(product.Range(), cancellation),
        receipts.DeleteAsync(product.Range(), cancellation),
        orders.DeleteAsync(product, cancellation));
}
