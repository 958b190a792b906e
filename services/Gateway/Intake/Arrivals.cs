using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults;

namespace SupplyChain.Gateway.Intake;

/// <summary>Times of arrival that never repeat or run backwards, because they decide which of two values is the correction.</summary>
internal sealed class Arrivals(TimeProvider clock)
{
    private readonly Lock gate = new();
    private DateTimeOffset last;

    public static string DefinitionEventId(long revision) => $"definition-{revision}";

    public DateTimeOffset Now()
    {
        var now = clock.GetUtcNow();
        lock (gate)
            return last = now > last ? now : last.AddTicks(1);
    }

    /// <summary>
    /// Keeps later arrivals after one that was dated elsewhere, by a clock that may be ahead of this one.
    /// </summary>
    public void StayAfter(DateTimeOffset arrival)
    {
        lock (gate)
            last = arrival > last ? arrival : last;
    }

    /// <summary>A changed definition, as the event that a notification will name.</summary>
    public Cause OfDefinition(long revision) => new(DefinitionEventId(revision), Now(), Telemetry.CurrentTraceId);
}
