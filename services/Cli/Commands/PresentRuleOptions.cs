using System.CommandLine;
using System.Globalization;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Backtests;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Backtesting;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Commands;

/// <summary>The options by which a user tells a backtest how they order now.</summary>
internal sealed class PresentRuleOptions
{
    public Option<string> MinMax { get; } = new("--min-max")
    {
        Description = "Also replay your own levels: a table with the columns product, location, min and max.",
        HelpName = "FILE",
    };

    public Option<string> WeeksOfCover { get; } = new("--weeks-of-cover")
    {
        Description = "Also replay your own rule: 4 tops up to four weeks of average sales; 2-4 orders up to four once "
            + "less than two are left.",
        HelpName = "WEEKS",
    };

    public Option<string> WarehouseCover { get; } = new("--warehouse-cover")
    {
        Description = "The same for the warehouse's own stock. [default: as --weeks-of-cover]",
        HelpName = "WEEKS",
    };

    public Option<string> Warehouse { get; } = new("--warehouse")
    {
        Description = "What the min/max table calls the warehouse.",
        HelpName = "NAME",
        DefaultValueFactory = _ => new OrderOptions().Warehouse,
    };

    /// <summary>Null if the user gives none.</summary>
    public PresentRule? Read(Invocation run, SalesHistory history)
    {
        switch (run.Get(MinMax), run.Get(WeeksOfCover), run.Get(WarehouseCover))
        {
            case (null, null, null):
                return null;
            case ({ } path, null, null):
                return MinMaxTable.Read(path, history, run.Require(Warehouse));
            case (null, { } stores, var warehouse):
                return PresentRule.OfCover(
                    CoverOf(stores, WeeksOfCover, history), CoverOf(warehouse ?? stores, WarehouseCover, history));
            default:
                throw new InvalidInputException(
                    "", "give either --min-max, or --weeks-of-cover and perhaps --warehouse-cover.");
        }
    }

    /// <summary>Where the length of a period is not known, a week is a period.</summary>
    private static Cover CoverOf(string text, Option option, SalesHistory history)
    {
        const int MostWeeks = 104;
        double[] weeks =
        [
            .. text.Split('-').Select(
                part =>
                    double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : double.NaN),
        ];
        if (weeks.Length > 2 || !(weeks[0] <= weeks[^1] && weeks[^1] <= MostWeeks))
        {
            throw new InvalidInputException(
                option.Name,
                $"must be a number of weeks up to {MostWeeks}, such as 4 or 1.5, or a range such as 2-4, but "
                + $"is \"{text}\".");
        }

        var periodsPerWeek = history.PeriodsPerYear == 365 ? 7 : (history.PeriodsPerYear ?? 52) / 52.0;
        return new Cover(weeks[0] * periodsPerWeek, weeks[^1] * periodsPerWeek);
    }
}
