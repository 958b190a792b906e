using System.CommandLine;
using System.Diagnostics;
using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Cli.Commands;

internal sealed class OptimizeCommand : ICommand
{
    private readonly NetworkArgument networkFile = new();
    private readonly SearchOptions search = new();
    private readonly MethodOptions method = new();

    private readonly Option<string> from = new("--from")
    {
        Description = "The policy in force, or an earlier result. The search starts from it, which is faster, and it is priced beside the new one.",
        HelpName = "POLICY",
    };

    public Command Define() => new(
        "optimize",
        "Find the best policy for one network or one supplier's products, and how little any other could still save.")
    {
        networkFile, from, search.Rule, search.Rationing, search.Effort, method.Method, method.TimeLimit,
        method.PruningRule, method.Start, method.AsPublished,
    };

    public void Run(Invocation run)
    {
        var options = search.Read(run) with { TreeSearch = method.ReadTreeSearch(run) };
        networkFile.Use(run, WorkFor, work => work());

        Action WorkFor(JsonField file)
        {
            if (SupplierJson.IsOne(file))
            {
                var (supplier, group) = SupplierJson.Read(file);
                return () => Optimize(run, supplier, group, options);
            }
            var network = NetworkJson.Read(file);
            return () => Optimize(run, network, options);
        }
    }

    private void Optimize(Invocation run, string supplier, SupplierGroup group, PlanOptions options)
    {
        if (run.Get(from) is not null || options.Rule == PolicyRule.Best || method.ReadTimeLimit(run) is not null)
        {
            throw new InvalidInputException(
                "",
                "--from, --rule best, --method branch-and-bound and --time-limit are for one network, not for a supplier.");
        }
        var clock = Stopwatch.StartNew();
        var result = run.WithProgress(
            "Searching",
            progress => SupplierPlanner.Optimize(group, options with { Progress = progress }, run.Cancellation));
        var seconds = clock.Elapsed.TotalSeconds;
        run.Report(
            () => SupplierJson.Write(supplier, result, seconds), page => SupplierView.Show(page, supplier, group, result));
    }

    private void Optimize(Invocation run, Network network, PlanOptions options)
    {
        var inForce = run.Get(from) is { } path ? PolicyJson.ReadFile(path, network) : null;
        var clock = Stopwatch.StartNew();
        var result = run.WithProgress("Searching", progress =>
        {
            using var limit = new TimeLimit(method.ReadTimeLimit(run), progress);
            return Planner.Optimize(network, options with { Progress = limit, TimeUp = limit.TimeUp }, inForce, run.Cancellation);
        });
        var seconds = clock.Elapsed.TotalSeconds;
        run.Report(() => ResultJson.Write(result, seconds), page =>
        {
            PolicyView.Show(page, network, result);
            if (result.Search is { } tree)
                TreeSearchView.Show(page, tree);
            page.Line();
            PolicyView.Explain(page, [result]);
        });
    }
}
