namespace SupplyChain.EndToEnd.Harness;

/// <summary>The broker of <c>infra/rabbitmq.sh</c>, which also listens with TLS, on a port other than 5671.</summary>
public sealed class PrivateRabbit
{
    private readonly string folder;
    private readonly int port = FreePorts.Take(3);

    public PrivateRabbit(string folder)
    {
        this.folder = folder;
        Authority = new TestAuthority(Path.Combine(folder, "tls"));
        var settings = Path.Combine(folder, "tls.conf");
        File.WriteAllText(settings, $"""
            listeners.ssl.1 = 127.0.0.1:{TlsPort}
            ssl_options.cacertfile = {Authority.ChainFile}
            ssl_options.certfile = {Authority.ServerFile}
            ssl_options.keyfile = {Authority.ServerFile}
            ssl_options.verify = verify_none

            """);
        var command = Command.Script("rabbitmq.sh", folder, $"{port}", settings);
        Server = new Server("RabbitMQ", command, () => BrokerClient.AnswersAsync(Url));
    }

    public Server Server { get; }

    public TestAuthority Authority { get; }

    /// <summary>Without TLS.</summary>
    public Uri Url => BrokerClient.UrlOf(port);

    public int TlsPort { get; } = FreePorts.Take();

    public string TlsConnectionString => TlsAddress(TestAuthority.Host, TlsPort, Authority.CaFile);

    public static string TlsAddress(string host, int port, string? caFile) =>
        $"amqps://guest:guest@{host}:{port}/{(caFile is null ? "" : $"?cacertfile={caFile}")}";

    /// <summary>Runs <c>rabbitmqctl</c> on this broker.</summary>
    public Task<string> ControlAsync(params IEnumerable<string> arguments) =>
        new Command("/usr/lib/rabbitmq/bin/rabbitmqctl", ["--node", "supplychain@localhost", .. arguments])
            .With(
                ("HOME", folder),
                ("ERL_EPMD_PORT", $"{port + 2}"),
                ("RABBITMQ_CONF_ENV_FILE", Path.Combine(folder, "env.conf")),
                ("RABBITMQ_CTL_ERL_ARGS", "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}"))
            .RunAsync();
}
