using System.Net;
using Microsoft.Data.Sqlite;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class CrashTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public async Task Killing_each_service_in_turn_loses_nothing()
    {
        var stream = await UpdateStream.DefineAsync("services", Api, Broker);

        foreach (var service in Platform.Services)
            await stream.SendAsync(fail: service.Kill, recover: service.StartAsync);

        await stream.AssertNothingLostAsync();
    }

    [Fact]
    public async Task Killing_the_broker_loses_nothing()
    {
        var stream = await UpdateStream.DefineAsync("broker", Api, Broker);

        await stream.SendAsync(fail: Platform.Broker.Kill, recover: Platform.StartAsync);
        await stream.SendAsync();

        await stream.AssertNothingLostAsync();
    }

    [Fact]
    public async Task A_store_that_takes_no_writes_for_a_while_delays_work_and_loses_none()
    {
        var stream = await UpdateStream.DefineAsync("store", Api, Broker);
        using var intruder = new SqliteConnection($"Data Source={Path.Combine(Platform.DataFolder, "supplychain.db")};Pooling=False");
        intruder.Open();
        await stream.SendAsync();

        // A transaction holds SQLite's one write lock.
        await stream.SendAsync(fail: () => intruder.BeginTransaction(), recover: async () =>
        {
            var refused = await Assert.ThrowsAsync<HttpRequestException>(() => Api.PutAsync("products/too-early", Samples.Network(1)));
            Assert.Equal(HttpStatusCode.ServiceUnavailable, refused.StatusCode);
            await Platform.Services[0].Process.UntilItSaysAsync("A message from gateway.demand-updates is waiting");
            intruder.Close();
        });

        await stream.AssertNothingLostAsync();
    }
}
