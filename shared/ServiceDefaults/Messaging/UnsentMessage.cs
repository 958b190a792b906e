using System.Diagnostics;
using System.Text.Json;
using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>A message in the outbox of the document whose change caused it.</summary>
/// <param name="TraceParent">Stored with it, so that the trace goes on after a restart.</param>
internal sealed record UnsentMessage(Guid Id, string Queue, JsonElement Content, string? TraceParent, DateTimeOffset SendAt)
{
    public static UnsentMessage Of(IMessage message, DateTimeOffset sendAt) =>
        new(Guid.NewGuid(), Parcel.QueueOf(message.GetType()), Parcel.Of(message).Content, Activity.Current?.Id, sendAt);
}
