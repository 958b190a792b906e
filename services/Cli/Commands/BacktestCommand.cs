using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Backtests;
using SupplyChain.Inventory.Backtesting;

namespace SupplyChain.Cli.Commands;

internal sealed class BacktestCommand : ICommand
{
    private readonly SalesInput input = new(SalesUse.Order);
    private readonly SearchOptions search = new();
    private readonly PresentRuleOptions present = new();

    private readonly Option<int?> holdout = new Option<int?>("--holdout")
    {
        Description = "How many of the last periods to replay.",
        HelpName = "PERIODS",
        Required = true,
    }.Within(1, 10_000);

    private readonly Option<int?> replanEvery = new Option<int?>("--replan-every")
    {
        Description = "Set new levels once in this many periods. [default: 1]",
        HelpName = "PERIODS",
    }.Within(1, 10_000);

    private readonly Option<string> only = new("--product") { Description = "Replay only this product.", HelpName = "ID" };

    public Command Define() => input.AddTo(new(
        "backtest", "What \"replenish\" and other rules would have cost over the last periods, on actual sales.")
    {
        holdout, replanEvery, only, present.MinMax, present.Warehouse, present.WeeksOfCover, present.WarehouseCover,
        search.Rationing, search.Effort,
    });

    public void Run(Invocation run)
    {
        var (sales, settings) = input.Load(run);
        var options = new BacktestOptions(run.Require(holdout)!.Value)
        {
            ReplanEvery = run.Get(replanEvery) ?? 1,
            Product = run.Get(only),
            Present = present.Read(run, sales.History),
            SupplierOf = product => settings.SupplierTermsOf(product)?.ToSupplier(settings.Calendar, settings.Sales.Period),
            Budget = settings.Budget,
        };
        var period = sales.Understood.PeriodName;
        var result = run.WithProgress(
            $"Replaying {Figures.Count(options.Holdout, period)}",
            progress => Backtester.Run(sales.History, settings.TermsFor, options with { Planning = search.Read(run) with { Progress = progress } }, run.Cancellation));
        run.Report(() => BacktestJson.Write(result), page => BacktestView.Show(page, result, period));
    }
}
