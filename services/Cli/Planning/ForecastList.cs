using SupplyChain.Files;
using SupplyChain.Files.Forecasts;

namespace SupplyChain.Cli.Planning;

/// <summary>The forecast for every product of a sales file, in the file's order.</summary>
/// <param name="Period">What a period is, such as "week".</param>
/// <param name="Periods">The names of the coming periods.</param>
internal sealed record ForecastList(
    string Period,
    IReadOnlyList<string> Periods,
    IReadOnlyList<ProductForecast> Products,
    IReadOnlyList<SkippedProduct> Skipped);
