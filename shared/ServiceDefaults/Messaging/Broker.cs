using Microsoft.Extensions.Configuration;
using SupplyChain.Inventory;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>Where RabbitMQ is.</summary>
/// <param name="Address">Null selects the in-memory bus.</param>
public sealed record Broker(Uri? Address)
{
    public static Broker From(IConfiguration configuration) => configuration.GetConnectionString("RabbitMq") switch
    {
        null or "" => new Broker(Address: null),
        var text when Uri.TryCreate(text, UriKind.Absolute, out var address) && address.Scheme is "amqp" or "amqps" => new Broker(address),
        // The value is not repeated, because it holds a password.
        _ => throw new InvalidInputException("ConnectionStrings__RabbitMq", "must have the form amqp://USER:PASSWORD@HOST:5672/, with special characters percent-encoded."),
    };
}
