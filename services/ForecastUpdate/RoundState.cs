using SupplyChain.Contracts;

namespace SupplyChain.ForecastUpdate;

/// <param name="Number">Of the subject's latest round; 0 before the first.</param>
/// <param name="BusySince">When that round began, or the next was asked for. Null while neither is under way.</param>
[StoredIn("forecast-update.rounds")]
internal sealed record RoundState(long Number, DateTimeOffset? BusySince);
