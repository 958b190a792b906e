using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Settings;

/// <summary>A first set of settings for a sales file, for its user to correct.</summary>
public static class StartingSettings
{
    /// <summary>The given settings, with the choices under which the file was read, and example values for the terms that they lack.</summary>
    public static PlanSettings For(Understanding understood, PlanSettings given) => For(understood.Options, given);

    /// <summary>The same for a file that cannot be read yet, with the choices that are known.</summary>
    public static PlanSettings For(SalesFileOptions options, PlanSettings given)
    {
        // The same business on any clock: two weeks from the supplier, one to the store, and a quarter of a unit worth 10 a year to hold it.
        var weeks = options.Period switch { PeriodLength.Day => 1 / 7.0, PeriodLength.Month => 13 / 3.0, _ => 1 };
        GivenLeadTime Periods(int inWeeks, int least = 0) =>
            new() { Periods = Math.Max(least, (int)Math.Round(inWeeks / weeks)) };
        double Cost(double perWeek) => Math.Round(perWeek * weeks, 3);
        double? Holding(double perWeek) => given.HoldingRate is null ? Cost(perWeek) : null;
        return given with
        {
            Sales = options,
            Warehouse = given.Warehouse.Over(
                new GivenTerms { LeadTime = Periods(2, least: 1), OrderCost = 50, HoldingCost = Holding(0.03) }),
            Stores = given.Stores.Over(new GivenTerms
            {
                LeadTime = Periods(1),
                OrderCost = 5,
                HoldingCost = Holding(0.05),
                BackorderCost = Cost(1),
            }),
        };
    }

    /// <summary>The given options, with the likeliest sheet and columns for those that they leave open.</summary>
    public static SalesFileOptions WithLikeliest(SalesFileOptions given, SalesPreview preview)
    {
        var (named, candidates) = (given.Columns, preview.Candidates);
        HashSet<string?> taken = [named.Product, named.Store, named.Period, named.Units];
        string? First(IReadOnlyList<string> columns) => columns.FirstOrDefault(taken.Add);
        return given with
        {
            Sheet = given.Sheet ?? preview.Sheet,
            Columns = named with
            {
                Period = named.Period ?? First(candidates.Period),
                Units = named.Units ?? First(candidates.Units),
                Product = named.Product ?? First(candidates.Product),
                Store = named.Store ?? First(candidates.Store),
            },
        };
    }
}
