using System.Reflection;
using System.Text.Json;
using SupplyChain.Contracts;
using SupplyChain.Files.Json;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>A message as MassTransit carries it: already in JSON, so that the outbox and the bus hold the same form.</summary>
public sealed record Parcel(string Queue, JsonElement Content)
{
    internal static Parcel Of(IMessage message) =>
        new(QueueOf(message.GetType()), JsonSerializer.SerializeToElement(message, message.GetType(), PlatformJson.Options));

    internal static string QueueOf(Type message) => message.GetCustomAttribute<SentToAttribute>()?.Queue
        ?? throw new InvalidOperationException($"{message.Name} is not marked [SentTo].");

    internal T Open<T>() => Content.Deserialize<T>(PlatformJson.Options)!;
}
