using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks.Forecasting;

/// <summary>Learning and fitting, beside the searches of <c>plan</c>, and with every product copied ten times.</summary>
internal sealed class FittingSpeedBenchmark : IBenchmark
{
    private const int Copies = 10;

    public string Name => "forecast-speed";

    public Task<string> RunAsync() => Task.FromResult(Markdown.Table(
        ["Sales", "Series", "Fitting: processor seconds", "Over the rest of `plan`", "Ten times the series, over that"],
        [.. new[] { Vn2, OrangeJuiceWithDrivers, CarParts }.Select(Measure)]));

    private static string[] Measure(BacktestCase test)
    {
        var (history, termsFor) = test.Read();
        var copies = Enumerable.Range(0, Copies).SelectMany(
            _ => history.Products, (copy, product) => product with { Id = $"{product.Id}-{copy}" });
        List<Forecast> Fit(SalesHistory sales)
        {
            var patterns = SalesPatterns.Learn(sales);
            return [.. sales.Products.Select(product => Forecaster.Fit(sales, product, termsFor(product), patterns))];
        }

        // The larger run goes first, so that neither is timed on code that is still being compiled.
        Fit(history);
        var larger = Timing.OnProcessor(() => Fit(history with { Products = [.. copies] })).Seconds;
        var (forecasts, fitting) = Timing.OnProcessor(() => Fit(history));
        var networks = forecasts.Where(forecast => forecast.HasNetwork).Select(forecast => forecast.Network!);
        var options = new PlanOptions { Threads = 1 };
        var planning = Timing.OnProcessor(
            () => networks.Select(network => Replanner.Run(network, null, options)).ToList()).Seconds;
        return
        [
            test.Label, $"{history.Products.Sum(product => product.Stores.Count):N0}", $"{fitting:0.00}",
            $"{fitting / planning:0.000}", $"{larger / fitting:0.0}",
        ];
    }
}
