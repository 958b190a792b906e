using System.CommandLine;
using SupplyChain.Cli.Shell;
using SupplyChain.Cli.Views;
using SupplyChain.Files.Json;
using SupplyChain.Files.Seasons;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Cli.Commands;

internal sealed class SeasonCommand : ICommand
{
    private readonly Argument<string> seasonFile = new("SEASON")
    {
        Description = "A JSON file with the prices and the demand of a premium and a standard product, like examples/season.json.",
    };

    private readonly Option<string> updateFile = new("--update")
    {
        Description = "Plan the second order. A JSON file with what was ordered, and either signals or a new mean and sd, like examples/season-update.json.",
        HelpName = "UPDATE",
    };

    public Command Define() =>
        new("season", "Plan a season's first order of two products or, once early demand is known, what to buy or return.") { seasonFile, updateFile };

    public void Run(Invocation run)
    {
        var season = SeasonJson.ReadFile(run.Get(seasonFile));
        if (run.Get(updateFile) is { } path)
            PlanSecondOrder(run, season, path);
        else
            PlanFirstOrder(run, season);
    }

    private static void PlanFirstOrder(Invocation run, Season season)
    {
        var plan = SeasonPlanner.FirstOrder(season);
        var outcome = SeasonSimulator.FromFirstOrder(season, plan.FirstOrder, run.Seed, cancellation: run.Cancellation);
        run.Report(() => SeasonResultJson.Write(plan, outcome), page => SeasonView.FirstOrder(page, season, plan, outcome));
        Warn(run, plan.Warnings);
        if (season.Ordered is not null)
            run.Errors.Line("Note: this is the best first order, not the one under \"ordered\". For what to do now, add --update.");
    }

    private static void PlanSecondOrder(Invocation run, Season season, string path)
    {
        // Planned inside the read, so that a missing "ordered" is reported with the update file's name.
        var plan = JsonInput.ReadFile(path, field => SeasonPlanner.SecondOrder(season, SeasonUpdateJson.Read(field)));
        var outcome = SeasonSimulator.FromSecondOrder(season, plan, run.Seed, cancellation: run.Cancellation);
        run.Report(() => SeasonResultJson.Write(plan, outcome), page => SeasonView.SecondOrder(page, season, plan, outcome));
        Warn(run, plan.Warnings);
    }

    private static void Warn(Invocation run, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            run.Errors.Line($"Warning: {warning}");
    }
}
