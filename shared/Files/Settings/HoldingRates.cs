using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Turns yearly holding rates into holding costs a period.</summary>
internal sealed class HoldingRates(PeriodLength? period, CostBasis basis)
{
    /// <summary>Anything higher is a percentage without its sign.</summary>
    private const double Highest = 3;

    /// <exception cref="InvalidInputException">The rate is out of range.</exception>
    public static double? Checked(double? rate, string place) => rate is null or (> 0 and <= Highest)
        ? rate
        : throw new InvalidInputException(
            place, $"must be above 0 and at most {Highest} (write 25% a year as 0.25), but is {rate}.");

    public GivenTerms AtWarehouse(GivenTerms warehouse) => warehouse.HoldingRate is { } rate
        ? warehouse with { HoldingCost = Cost(rate, warehouse.UnitCost ?? 0, "warehouse") }
        : warehouse;

    /// <summary>A unit in a store is worth what it cost the warehouse, and the store's own unit cost on top.</summary>
    public GivenTerms InStore(GivenTerms store, LocationTerms warehouse)
    {
        if (store.HoldingRate is not { } rate)
            return store;
        var cost = Cost(rate, warehouse.UnitCost + (store.UnitCost ?? 0), "stores");
        return store with { HoldingCost = basis == CostBasis.Echelon ? cost - warehouse.HoldingCost : cost };
    }

    private double Cost(double rate, double value, string place)
    {
        if (value == 0)
        {
            throw new InvalidInputException(
                $"{place}.unitCost",
                "is missing or 0, and a holdingRate is a share of it. Give the product's unit cost, or a holdingCost.");
        }

        return rate * value / period switch
        {
            PeriodLength.Day => 365,
            PeriodLength.Week => 52,
            PeriodLength.Month => 12,
            _ => throw new InvalidInputException(
                $"{place}.holdingRate",
                "is for a year, but the length of the plan's period is not known. Set \"period\" in the settings."),
        };
    }
}
