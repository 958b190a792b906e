namespace SupplyChain.EndToEnd.Harness;

/// <summary>The five services, each in its own process, on a private RabbitMQ and one SQLite store.</summary>
public sealed class DistributedPlatform : Platform
{
    private readonly IReadOnlyList<(string, string)> settings;

    /// <param name="settings">Environment variables for every service.</param>
    public DistributedPlatform(params IEnumerable<(string Name, string Value)> settings)
    {
        var port = FreePorts.Take(3);
        BrokerUrl = BrokerClient.UrlOf(port);
        Broker = new Server("RabbitMQ", Command.Script("rabbitmq.sh", PathOf("rabbitmq"), $"{port}"), () => BrokerClient.AnswersAsync(BrokerUrl));
        this.settings = [("ConnectionStrings__RabbitMq", BrokerUrl.OriginalString), ("SupplyChain__Data", DataFolder), .. settings];
        Services = Replicas(Url);
        Servers.AddRange([.. Services, Broker]);
    }

    public static bool BrokerIsInstalled => File.Exists("/usr/lib/rabbitmq/bin/rabbitmq-server");

    public Uri BrokerUrl { get; }

    public Server Broker { get; }

    public IReadOnlyList<Server> Services { get; }

    public override async Task StartAsync()
    {
        await Broker.StartAsync();
        await base.StartAsync();
    }

    /// <summary>One more of each service, not yet started.</summary>
    public IReadOnlyList<Server> Replicas(Uri gateway) =>
    [
        Service("Gateway", gateway),
        .. ((string[])["ForecastUpdate", "BoundComputation", "Optimizer", "Simulation"]).Select(name => Service(name, FreePorts.TakeUrl())),
    ];

    private Server Service(string name, Uri url) => new(name, Command.Service(name, "--urls", url.OriginalString).With(settings), url);
}
