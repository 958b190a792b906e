using SupplyChain.Contracts;
using SupplyChain.Contracts.Rounds;

namespace SupplyChain.ForecastUpdate;

/// <param name="Number">Of the subject's latest round; 0 before the first.</param>
/// <param name="BusySince">When that round began, or the next was asked for. Null while neither is under way.</param>
[StoredIn("forecast-update.rounds")]
internal sealed record RoundState(long Number, DateTimeOffset? BusySince);

/// <summary>Events are waiting for the round that follows <paramref name="After"/>.</summary>
[SentTo("forecast-update.rounds")]
internal sealed record RoundDue(Subject Subject, long After) : IMessage;
