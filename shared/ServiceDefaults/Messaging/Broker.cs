using System.Web;
using Microsoft.Extensions.Configuration;
using RabbitMQ.Client;
using SupplyChain.Inventory;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>Where RabbitMQ is, and how every connection to it is secured.</summary>
/// <param name="Address">Null selects the in-memory bus.</param>
public sealed record Broker(Uri? Address)
{
    internal static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(20);

    private const string Setting = "ConnectionStrings__RabbitMq";

    /// <summary>The option's name in RabbitMQ's own URIs.</summary>
    private const string CaFile = "cacertfile";

    private ServerTrust Trust { get; init; } = new(file: null);

    public static Broker From(IConfiguration configuration)
    {
        var text = configuration.GetConnectionString("RabbitMq");
        if (string.IsNullOrEmpty(text))
            return new Broker(Address: null);
        if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || address.Scheme is not ("amqp" or "amqps"))
        {
            // The value is not repeated, because it holds a password.
            throw new InvalidInputException(
                Setting, "must have the form amqp://USER:PASSWORD@HOST:5672/, with special characters percent-encoded.");
        }

        var options = HttpUtility.ParseQueryString(address.Query.Replace("+", "%2B"));
        if (options[CaFile] is not { } file)
            return new Broker(address);
        if (address.Scheme != "amqps")
            throw new InvalidInputException(Setting, $"{CaFile} needs amqps://, without which nothing is encrypted.");
        options.Remove(CaFile);
        try
        {
            var plain = new UriBuilder(address) { Query = options.ToString() }.Uri;
            return new Broker(plain) { Trust = new ServerTrust(file) };
        }
        catch (IOException failure)
        {
            throw new InvalidInputException(Setting, failure.Message);
        }
    }

    /// <summary>Opens a connection of RabbitMQ's own client, which its caller opens again when it breaks.</summary>
    /// <param name="name">What the broker's management pages call it.</param>
    public Task<IConnection> ConnectAsync(string name, CancellationToken cancellation)
    {
        var factory = new ConnectionFactory
        {
            Uri = Address!,
            AutomaticRecoveryEnabled = false,
            RequestedHeartbeat = Heartbeat,
            // RabbitMQ's own ceiling. A message above the client's limit would close the connection each time it came.
            MaxInboundMessageBodySize = 512 << 20,
        };
        if (factory.VirtualHost.Length == 0)
            factory.VirtualHost = "/";
        Secure(factory);
        return factory.CreateConnectionAsync($"supplychain {name}", cancellation);
    }

    /// <summary>
    /// The scheme alone decides on TLS, and nothing is forgiven. Left to themselves, MassTransit goes by the port and
    /// accepts any chain, and RabbitMQ's client accepts any name.
    /// </summary>
    internal void Secure(ConnectionFactory factory) => factory.Ssl = new SslOption
    {
        Enabled = Address!.Scheme == "amqps",
        ServerName = Address.IdnHost,
        CertificateValidationCallback = Trust.Verify,
    };
}
