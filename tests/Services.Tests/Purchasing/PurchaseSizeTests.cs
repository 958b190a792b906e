using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Optimizer.Purchasing;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Services.Tests.Purchasing;

public sealed class PurchaseSizeTests : OwnPlatform
{
    [Fact]
    public async Task An_order_for_ten_thousand_products_is_stored_in_small_documents()
    {
        var entries = Platform.Services.GetRequiredService<Documents<SupplierEntry>>();
        var line = new PurchaseLine("A", Wanted: 6, UnitCost: 2, 1, 1, 1, 5, 1, [new QuantityCost(6, 0)]);
        await Parallel.ForAsync(0, 11_000, new ParallelOptions { MaxDegreeOfParallelism = 64 }, async (number, token) =>
        {
            var entry = new SupplierEntry("a", $"product {number}", 1);
            var request = new PurchaseRequest(entry.Product, [line], new Estimate(0, 0), IsDue: true);
            entry = number < 10_000
                ? entry with { Request = new("", request, false, new(null, 0, 0)), Settlement = Settlement.AsAsked }
                : entry with { Absence = LeftOutReason.NoStock };
            await entries.InsertAsync(Keys.OfSupplier("a", entry.Product), new(entry), token);
        });

        await Platform.Services.GetRequiredService<PendingDecisions>().AskAsync("a", isBulk: false, CancellationToken.None);
        await Platform.IdleAsync();

        var (head, lines) = (await Platform.PurchaseOrderAsync("a"))!;
        Assert.Equal((10_000, 120_000, 1_000, 100), (lines.Count, head.Value, head.LeftOutCount, head.LeftOut.Count));
        foreach (var collection in (string[])["optimizer.purchase-orders", "optimizer.purchase-lines"])
        {
            var stored = await Platform.Store.RangeAsync(collection, KeyRange.All, 100, CancellationToken.None);
            Assert.InRange(stored.Max(document => document.Body.Length), 1, 100_000);
        }
    }
}
