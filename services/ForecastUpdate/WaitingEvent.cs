using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

/// <summary>An event that no notification has named yet. It stays until one has, whatever becomes of a round.</summary>
/// <param name="TraceParent">Lets the round that takes it up go on in its trace.</param>
[StoredIn("forecast-update.waiting")]
internal sealed record WaitingEvent(EventAccepted Event, DateTimeOffset Since, string? TraceParent)
{
    public static string KeyOf(Subject subject, Cause cause) => subject.KeyOf(Key.Part(cause.ReceivedAt), cause.EventId);
}
