using Microsoft.Extensions.DependencyInjection;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Services.Tests.Suppliers;

public sealed class RolloutTests : IDisposable
{
    private const string Settings = """
        { "stores": { "leadTime": 1, "orderCost": 0, "holdingCost": 0.2, "backorderCost": 4 },
          "overrides": [ { "supplier": "Leaf" }, { "product": "own", "leadTime": 20 } ] }
        """;

    private readonly DataFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_suppliers_lead_time_reaches_all_its_products_after_a_crash_at_any_of_the_first_writes()
    {
        var platform = await StartAsync();
        for (var writes = 1; writes <= 8; writes++)
        {
            await platform.IdleAsync();
            platform.Store.FailAfter(writes);
            await platform.PutAsync("/api/suppliers/Leaf", $$"""{"leadTime": {{writes + 1}}}""");
            await platform.IdleAsync(() => platform.Store.IsDown);
            await platform.DisposeAsync();

            platform = await Platform.StartAsync(folder);
            await platform.IdleAsync();
            foreach (var product in (string[])["a", "b"])
                Assert.Equal(writes + 1, (int)(await platform.NetworkAsync(product))["stores"]![0]!["leadTime"]!);
        }

        await platform.DisposeAsync();
    }

    [Fact]
    public async Task A_product_that_was_stored_without_layers_keeps_the_lead_time_that_the_settings_gave_it_alone()
    {
        await using var platform = await StartAsync();
        var stored = platform.Services.GetRequiredService<Documents<ProductDefinition>>();
        foreach (var product in (string[])["a", "own"])
            await stored.UpdateAsync(Subject.Product(product).KeyOf(), known => new(known! with { Timing = [] }), default);

        await platform.SetSupplierAsync("Leaf", """{"leadTime": 3}""");

        Assert.Equal("3 20", await platform.LeadTimesAsync("a", "own"));
    }

    private async Task<Platform> StartAsync()
    {
        var platform = await Platform.StartAsync(folder);
        var sales = ((string[])["a", "b", "own"]).SelectMany(product => Shop.Steady(product, 0, 10));
        await platform.UploadAsync(null, ("sales", Shop.Csv(sales)), ("settings", Settings));
        return platform;
    }
}
