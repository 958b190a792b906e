using System.Diagnostics;
using SupplyChain.Contracts;

namespace SupplyChain.ServiceDefaults.Messaging;

/// <summary>A message in the outbox of the document whose change caused it.</summary>
/// <param name="TraceParent">Stored with it, so that the trace goes on after a restart.</param>
internal sealed record UnsentMessage(Guid Id, Parcel Parcel, string? TraceParent, DateTimeOffset SendAt)
{
    public static UnsentMessage Of(IMessage message, DateTimeOffset sendAt) => new(Guid.NewGuid(), Parcel.Of(message), Activity.Current?.Id, sendAt);
}
