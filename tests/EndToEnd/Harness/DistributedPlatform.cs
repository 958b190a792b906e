namespace SupplyChain.EndToEnd.Harness;

/// <summary>The five services, each in its own process, on a private RabbitMQ and one SQLite store.</summary>
public sealed class DistributedPlatform : Platform
{
    private readonly IReadOnlyList<(string, string)> settings;

    /// <param name="tls">Whether the services reach the broker over TLS.</param>
    /// <param name="settings">Environment variables for every service.</param>
    public DistributedPlatform(bool tls = false, params IEnumerable<(string Name, string Value)> settings)
    {
        Rabbit = new PrivateRabbit(PathOf("rabbitmq"));
        var broker = tls ? Rabbit.TlsConnectionString : BrokerUrl.OriginalString;
        this.settings = [("ConnectionStrings__RabbitMq", broker), ("SupplyChain__Data", DataFolder), .. settings];
        Services = Replicas(Url);
        Servers.AddRange([.. Services, Broker]);
    }

    public static bool BrokerIsInstalled => File.Exists("/usr/lib/rabbitmq/bin/rabbitmq-server");

    public PrivateRabbit Rabbit { get; }

    public Uri BrokerUrl => Rabbit.Url;

    public Server Broker => Rabbit.Server;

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
