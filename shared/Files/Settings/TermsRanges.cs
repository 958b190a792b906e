using SupplyChain.Files.Json;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Checks terms where they are written, so that a fault names that place and not the product that meets it.</summary>
internal static class TermsRanges
{
    /// <summary>Terms that are valid with any valid value in any field.</summary>
    private static readonly GivenTerms Harmless = new()
    {
        LeadTime = new GivenLeadTime { Periods = 0 },
        OrderCost = 0,
        HoldingCost = Limits.Cost,
        BackorderCost = 0,
    };

    /// <exception cref="InvalidInputException">Its place is the field's name.</exception>
    public static GivenTerms Checked(GivenTerms terms, bool ofWarehouse, CostBasis basis)
    {
        HoldingRates.Checked(terms.HoldingRate, "holdingRate");
        if (terms is { HoldingRate: not null, HoldingCost: not null })
            throw new InvalidInputException("holdingRate", "takes the place of holdingCost. Give only one of the two.");

        if (ofWarehouse && terms.Days is { AreDeliveries: true } days)
            throw new InvalidInputException(days.FirstGiven, "applies only to stores. Give the warehouse's orderDays.");

        // Lead times and days check themselves, as far as that can be done without a calendar.
        var withoutRate = terms with { HoldingRate = null, LeadTime = null, Days = null };
        try
        {
            var warehouse = (ofWarehouse ? withoutRate : Harmless)
                .Over(Harmless)
                .ForWarehouse(CostBasis.Local, "warehouse");
            var store = (ofWarehouse ? Harmless : withoutRate).Over(Harmless).ForStore("stores");
            _ = new ProductTerms(warehouse, new Dictionary<string, LocationTerms> { [""] = store }, basis);
            return terms;
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(fault.Place[(fault.Place.IndexOf('.') + 1)..], fault.Cause);
        }
    }
}
