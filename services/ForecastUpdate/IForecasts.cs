using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.ForecastUpdate;

/// <summary>The part of starting a round that differs between products and seasons.</summary>
internal interface IForecasts
{
    /// <summary>Stores what events report. Doing so again, or in another order, ends in the same state.</summary>
    Task RecordAsync(Subject subject, IReadOnlyList<EventAccepted> events, CancellationToken cancellation);

    /// <summary>Forecasts from all that is stored.</summary>
    /// <returns>What makes the round's first message.</returns>
    Task<Func<Round, IMessage>> RefitAsync(Subject subject, CancellationToken cancellation);
}
