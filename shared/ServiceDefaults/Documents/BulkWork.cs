using SupplyChain.Contracts.Rounds;
using SupplyChain.Storage;

namespace SupplyChain.ServiceDefaults.Documents;

/// <summary>Tells from ForecastUpdate's backlog whether an upload or another bulk change is being worked through.</summary>
public sealed class BulkWork(Documents<BacklogEntry> entries, TimeProvider clock)
{
    /// <summary>The first part of a <see cref="BacklogEntry"/>'s id. The time of its event follows.</summary>
    public const string Held = "held", Released = "released";

    /// <summary>How far another replica's clock may be ahead without holding its events up.</summary>
    public static readonly TimeSpan Skew = TimeSpan.FromSeconds(30);

    /// <summary>The held entries whose time has come.</summary>
    public KeyRange Due => KeyRange.Under(Held) with { Before = Key.Of(Held, Key.Part(clock.GetUtcNow() + Skew)) };

    public async Task<bool> IsUnderWayAsync(CancellationToken cancellation) =>
        await IsWaitingAsync(cancellation) || await entries.RangeAsync(KeyRange.Under(Released), 1, cancellation) is not [];

    /// <summary>Whether some of its rounds have yet to begin.</summary>
    public async Task<bool> IsWaitingAsync(CancellationToken cancellation) =>
        await entries.RangeAsync(Due, 1, cancellation) is not [];
}
