using MathNet.Numerics.Statistics;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Benchmarks.BacktestCase;

namespace SupplyChain.Benchmarks.Forecasting;

/// <summary>
/// How far one more week moves the stores' reorder points, when planned afresh and from the policy in force.
/// </summary>
internal sealed class ChurnBenchmark : IBenchmark
{
    private const int Weeks = 4;

    /// <summary>Smaller reorder points move by a large share whenever they move at all.</summary>
    private const int LeastCounted = 10;

    private static readonly PlanOptions Options = new() { Effort = 0.2 };

    public string Name => "churn";

    public Task<string> RunAsync() => Task.FromResult(Markdown.Table(
        ["Sales", "Planned", "Reorder points moved", "Median move", "Mean move", "Cost over afresh"],
        [.. new[] { Vn2, OrangeJuice }.SelectMany(Measure)]));

    private static IEnumerable<string[]> Measure(BacktestCase test)
    {
        var (history, termsFor) = test.Read();
        var pasts = Past.BeforeEachReplanning(history, new BacktestOptions(Weeks + 1), default);
        var (afresh, fromInForce) = (new Moves(), new Moves());
        foreach (var product in history.Products)
        {
            var networks = pasts
                .Select(past => past.Forecast(product, termsFor(product)).Network)
                .OfType<Network>()
                .ToList();
            var cold = networks.ConvertAll(network => Replanner.Run(network, null, Options).Result);
            List<PlanResult> warm = [.. cold.Take(1)];
            foreach (var network in networks.Skip(1))
                warm.Add(Replanner.Run(network, warm[^1].Policy, Options).Result);
            afresh.Add(cold);
            fromInForce.Add(warm);
        }
        return [[test.Label, "afresh", .. afresh.Figures(afresh)], ["", "from the policy in force", .. fromInForce.Figures(afresh)]];
    }

    private sealed class Moves
    {
        private readonly List<double> shares = [];
        private double cost;

        public void Add(List<PlanResult> weeks)
        {
            foreach (var (before, after) in weeks.Zip(weeks.Skip(1)))
            {
                cost += after.Report.Cost.Mean;
                shares.AddRange(
                    from old in before.Policy.Stores
                    join now in after.Policy.Stores on old.Id equals now.Id
                    where old.ReorderPoint >= LeastCounted
                    select Math.Abs((double)now.ReorderPoint / old.ReorderPoint - 1));
            }
        }

        public string[] Figures(Moves afresh) =>
        [
            $"{(double)shares.Count(share => share > 0) / shares.Count:0%}",
            $"{shares.Median():0.0%}",
            $"{shares.Average():0.0%}",
            $"{cost / afresh.cost - 1:+0.0%;-0.0%}",
        ];
    }
}
