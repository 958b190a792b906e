using System.Reflection;
using System.Text.Json;
using SupplyChain.Contracts;
using SupplyChain.Files.Json;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>The body of every stored document.</summary>
internal sealed record Envelope<T>(int Schema, T State, IReadOnlyList<UnsentMessage> Unsent);

internal static class Envelope
{
    /// <summary>Raise this for a change that an earlier release would misread, and go on reading the earlier form.</summary>
    public const int Schema = 4;

    public static string CollectionOf<T>() => typeof(T).GetCustomAttribute<StoredInAttribute>()?.Collection
        ?? throw new InvalidOperationException($"{typeof(T).Name} is not marked [StoredIn].");

    public static Envelope<T> Open<T>(StoredDocument stored)
    {
        var envelope = JsonSerializer.Deserialize<Envelope<T>>(stored.Body, PlatformJson.Options)!;
        return envelope.Schema <= Schema
            ? envelope
            : throw new InvalidDataException($"Document {stored.Id} has schema {envelope.Schema}, from a later release; this one reads up to {Schema}.");
    }

    public static StoredDocument Seal<T>(Envelope<T> envelope, string id, long version) =>
        new(id, version, JsonSerializer.Serialize(envelope, PlatformJson.Options), envelope.Unsent is [var first, ..] ? first.SendAt : null);
}
