using SupplyChain.Contracts;

namespace SupplyChain.ForecastUpdate;

/// <param name="Number">Of the subject's latest round; 0 before the first.</param>
/// <param name="BusySince">When that round began, or the next was asked for. Null while neither is under way.</param>
/// <param name="Basis">Of the latest round of a product in an assortment.</param>
[StoredIn("forecast-update.rounds")]
internal sealed record RoundState(long Number, DateTimeOffset? BusySince, ForecastBasis? Basis = null)
{
    /// <summary>Whether that round is a bulk one that waits for its supplier's decision.</summary>
    public bool IsParked { get; init; }
}

/// <summary>What a forecast was made from.</summary>
/// <param name="Learned">A hash of what was learned from the assortment.</param>
/// <param name="Sales">A hash of the product's own facts, as far as other forecasts rest on them.</param>
/// <param name="Outcome">A hash of the network and the findings, which a stock count can change too.</param>
internal sealed record ForecastBasis(string Assortment, string Learned, string Sales, string? Outcome = null)
{
    /// <summary>See <see cref="History.Learned.CoarseHash"/>.</summary>
    public string? CoarselyLearned { get; init; }
}
