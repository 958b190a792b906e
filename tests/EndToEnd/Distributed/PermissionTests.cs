using RabbitMQ.Client.Exceptions;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class PermissionTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public async Task The_user_of_the_manual_can_publish_and_subscribe_and_cannot_reach_the_services_queues()
    {
        var user = new UriBuilder(Platform.BrokerUrl) { UserName = "erp", Password = "PASSWORD" }.Uri;
        var python = await PythonClient.FindAsync(user);
        var manual = (await File.ReadAllTextAsync(Repository.PathOf("docs/operating.md"))).Replace("\\\n", "");
        foreach (var line in manual.Split('\n').Where(line => line.StartsWith("rabbitmqctl ", StringComparison.Ordinal)))
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            await Platform.Rabbit.ControlAsync(words.Skip(1).Select(word => word.Trim('\'')));
        }
        var update = Platform.PathOf("permitted.json");
        await File.WriteAllTextAsync(update, Events.Update("from-erp", "permitted", 1, 4).ToJsonString());
        var defined = await Broker.SubscribeAsync("policy.*.permitted");
        await Api.DefineProductAsync("permitted", Samples.Network(3));
        await defined.NamingAsync("definition-1");

        var (_, notification) = await python.ExchangeAsync(update, "policy.*.permitted");

        Assert.Equal(["from-erp"], notification.CausedBy());
        await using var erp = new BrokerClient(user);
        var channel = await erp.ChannelAsync();
        await channel.QueueDeclareAsync("erp.policies", durable: true, exclusive: false, autoDelete: false);
        await channel.QueueBindAsync("erp.policies", "notifications", "policy.*.permitted");
        var refusal = await Assert.ThrowsAsync<OperationInterruptedException>(() =>
            channel.BasicGetAsync("optimizer.bounds", autoAck: false));
        Assert.Contains("ACCESS_REFUSED", refusal.Message, StringComparison.Ordinal);
    }
}
