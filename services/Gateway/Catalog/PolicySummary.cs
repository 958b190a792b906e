using SupplyChain.Contracts.Products;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The policy in force, on the latest forecast.</summary>
/// <param name="ChangedAt">When this version was published.</param>
/// <param name="CheckedAt">When a round last priced it.</param>
internal sealed record PolicySummary(
    long Version,
    double Cost,
    double TextbookCost,
    double Saving,
    double? Gap,
    double FillRate,
    DateTimeOffset ChangedAt,
    DateTimeOffset CheckedAt)
{
    public static PolicySummary Of(PolicyDecided decision, PolicySummary? before)
    {
        var (result, time) = (decision.Result, decision.Round.EndedAt());
        var changedAt = before?.Version == decision.Version ? before.ChangedAt : time;
        return new PolicySummary(
            decision.Version,
            result.Cost.Mean,
            result.Textbook.Cost.Mean,
            result.Saving,
            result.Gap,
            result.Report.FillRate,
            changedAt,
            time);
    }
}
