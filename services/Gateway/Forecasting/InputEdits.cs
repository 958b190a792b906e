using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>The changes that a planner can make to a product's inputs. Making one twice is making it once.</summary>
internal static class InputEdits
{
    private const int IdLength = 12;

    /// <summary>All periods of a store's own forecast have the same id.</summary>
    public static string Id(this Adjustment adjustment) => adjustment.Kind == AdjustmentKind.Forecast
        ? Fingerprint.Of(adjustment.Store)[..IdLength]
        : Fingerprint.Of(adjustment)[..IdLength];

    /// <summary>What no two of a product's adjustments share. A period has one forecast of the planner's own.</summary>
    public static Adjustment Key(this Adjustment adjustment) =>
        adjustment.Kind == AdjustmentKind.Forecast ? adjustment with { Value = 0, Note = null } : adjustment;

    public static ForecastInputs With(this ForecastInputs inputs, IReadOnlyList<Adjustment> added) =>
        inputs with { Adjustments = Replacing(inputs.Adjustments, added, Key) };

    public static ForecastInputs WithoutAdjustment(this ForecastInputs inputs, string id) =>
        inputs with { Adjustments = [.. inputs.Adjustments.Where(adjustment => adjustment.Id() != id)] };

    public static ForecastInputs WithoutOwnForecast(this ForecastInputs inputs) =>
        inputs with { Adjustments = [.. inputs.Adjustments.Where(each => each.Kind != AdjustmentKind.Forecast)] };

    /// <summary>In place of what was said of that store, or of all stores. An empty one only removes that.</summary>
    public static ForecastInputs With(this ForecastInputs inputs, LifeCycle life) =>
        inputs with { Lives = [.. Replacing(inputs.Lives, [life], each => each.Store).Where(SaysAnything)] };

    public static ForecastInputs With(this ForecastInputs inputs, OutlierRuling ruling) =>
        inputs with { Outliers = Replacing(inputs.Outliers, [ruling], each => (each.Store, each.Period)) };

    public static ForecastInputs WithoutRuling(this ForecastInputs inputs, string? store, string period) =>
        inputs with { Outliers = [.. inputs.Outliers.Where(each => (each.Store, each.Period) != (store, period))] };

    public static bool SaysAnything(this LifeCycle life) => life != new LifeCycle(life.Store);

    /// <summary>What is there already keeps its place, so that the same request again makes no new revision.</summary>
    private static List<T> Replacing<T, TKey>(IReadOnlyList<T> known, IReadOnlyList<T> added, Func<T, TKey> key)
    {
        var (keys, same) = (added.Select(key).ToHashSet(), added.ToHashSet());
        return [.. known.Where(each => same.Contains(each) || !keys.Contains(key(each))), .. added.Except(known)];
    }
}
