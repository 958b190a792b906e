using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.ForecastUpdate;

/// <summary>The part of starting a round that differs between products and seasons.</summary>
internal interface IForecasts
{
    /// <summary>Stores what events report. Doing so again, or in another order, ends in the same state.</summary>
    Task RecordAsync(Subject subject, IReadOnlyList<EventAccepted> events, CancellationToken cancellation);

    /// <summary>Forecasts from all that is stored.</summary>
    /// <param name="onlyStock">Whether the round's events changed nothing but the stock.</param>
    /// <param name="before">The basis of the round before.</param>
    Task<Refit> RefitAsync(Subject subject, bool onlyStock, ForecastBasis? before, CancellationToken cancellation);
}

internal sealed record Refit(Func<Round, IMessage> FirstMessage, ForecastBasis? Basis = null);
