using SupplyChain.Contracts.History;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>An adjustment, or all periods of a store's own forecast as one.</summary>
/// <param name="Value">Null where the periods of an own forecast differ.</param>
/// <param name="Review">Null until one of its periods has sales.</param>
internal sealed record AdjustmentView(
    string Id,
    string? Store,
    string From,
    string Until,
    AdjustmentKind Kind,
    double? Value,
    string? Note,
    ReviewView? Review)
{
    public static async Task<IReadOnlyList<AdjustmentView>> ListAsync(
        string id, ProductQueries queries, CancellationToken cancellation)
    {
        var current = await queries.RequireForecastAsync(id, cancellation);
        return Of((await queries.RequireDefinitionAsync(id, cancellation)).Inputs, current);
    }

    public static List<AdjustmentView> Of(ForecastInputs inputs, CurrentForecast current)
    {
        var reviews = current.Details.Reviews.ToLookup(review => review.Adjustment.Id(), ReviewView.Of);
        return
        [
            .. inputs.Adjustments.GroupBy(InputEdits.Id).Select(same => new AdjustmentView(
                same.Key,
                same.First().Store,
                same.Select(each => each.From).MinBy(PeriodCalendar.SortKey, StringComparer.Ordinal)!,
                same.Select(each => each.Until).MaxBy(PeriodCalendar.SortKey, StringComparer.Ordinal)!,
                same.First().Kind,
                same.DistinctBy(each => each.Value).Count() == 1 ? same.First().Value : null,
                same.First().Note,
                reviews[same.Key].FirstOrDefault())),
        ];
    }
}

/// <summary>An <see cref="AdjustmentReview"/> without its adjustment.</summary>
internal sealed record ReviewView(
    int Periods, double Sold, double Unadjusted, double Adjusted, double UnadjustedError, double AdjustedError, bool Helped)
{
    public static ReviewView Of(AdjustmentReview review) => new(
        review.Periods,
        review.Sold,
        review.Unadjusted,
        review.Adjusted,
        review.UnadjustedError,
        review.AdjustedError,
        review.Helped);
}
