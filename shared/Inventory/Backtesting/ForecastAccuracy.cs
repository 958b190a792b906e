namespace SupplyChain.Inventory.Backtesting;

/// <summary>
/// How well each store's sales of one period were forecast, so many periods before, beside two simple rules.
/// </summary>
/// <param name="Figures">How many figures were forecast. Unknown ones, and those of an empty shelf, are not counted.</param>
/// <param name="SeasonalNaive">
/// The same period a year before, or a week for daily sales. Without that, the latest figure.
/// </param>
/// <param name="MovingAverage">The mean of the latest 13 figures.</param>
/// <param name="Coverage">
/// The share of the figures within the 80% band. Zeros count by the part of their chance that is.
/// </param>
public sealed record ForecastAccuracy(
    int PeriodsAhead,
    long Figures,
    ForecastScore Forecast,
    ForecastScore SeasonalNaive,
    ForecastScore MovingAverage,
    double Coverage);

/// <summary>Errors as shares of the mean figure.</summary>
/// <param name="Bias">Above 0 if the forecasts were too high.</param>
public sealed record ForecastScore(double AbsoluteError, double RootMeanSquareError, double Bias);
