using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>A location's terms as far as one place in a file gives them. Settings lay several over one another.</summary>
internal sealed record GivenTerms
{
    public static GivenTerms None { get; } = new();

    public static IReadOnlyList<string> FieldNames { get; } =
        ["leadTime", "orderCost", "holdingCost", "backorderCost", "unitCost", "casePack", "minimumOrder", "fillRateTarget"];

    /// <summary>Settings know the length of a period, so they also take a yearly rate.</summary>
    public static IReadOnlyList<string> FieldNamesInSettings { get; } = [.. FieldNames, "holdingRate"];

    public int? LeadTime { get; init; }

    public double? OrderCost { get; init; }

    public double? HoldingCost { get; init; }

    /// <summary>The share of a unit's value that it costs to hold it for a year.</summary>
    public double? HoldingRate { get; init; }

    public double? BackorderCost { get; init; }

    public double? UnitCost { get; init; }

    public int? CasePack { get; init; }

    public int? MinimumOrder { get; init; }

    public double? FillRateTarget { get; init; }

    public static GivenTerms Read(JsonFields fields) => new()
    {
        LeadTime = fields.Optional("leadTime")?.WholeNumber(),
        OrderCost = fields.Optional("orderCost")?.Number(),
        HoldingCost = fields.Optional("holdingCost")?.Number(),
        HoldingRate = fields.Optional("holdingRate")?.Number(),
        BackorderCost = fields.Optional("backorderCost")?.Number(),
        UnitCost = fields.Optional("unitCost")?.Number(),
        CasePack = fields.Optional("casePack")?.WholeNumber(),
        MinimumOrder = fields.Optional("minimumOrder")?.WholeNumber(),
        FillRateTarget = fields.Optional("fillRateTarget")?.Number(),
    };

    /// <summary>
    /// These terms, with the general ones for what is left out. A backorder cost and a fill-rate target replace each
    /// other, and so do a holding cost and a holding rate.
    /// </summary>
    public GivenTerms Over(GivenTerms general)
    {
        var shortage = BackorderCost is null && FillRateTarget is null ? general : this;
        var holding = HoldingCost is null && HoldingRate is null ? general : this;
        return new GivenTerms
        {
            LeadTime = LeadTime ?? general.LeadTime,
            OrderCost = OrderCost ?? general.OrderCost,
            HoldingCost = holding.HoldingCost,
            HoldingRate = holding.HoldingRate,
            BackorderCost = shortage.BackorderCost,
            UnitCost = UnitCost ?? general.UnitCost,
            CasePack = CasePack ?? general.CasePack,
            MinimumOrder = MinimumOrder ?? general.MinimumOrder,
            FillRateTarget = shortage.FillRateTarget,
        };
    }

    /// <param name="place">The object that a missing field is reported in.</param>
    /// <returns><see cref="LocationTerms.NoWarehouse"/> if nothing at all is given.</returns>
    public LocationTerms ForWarehouse(CostBasis basis, string place)
    {
        if (this == None)
            return LocationTerms.NoWarehouse;

        var terms = Complete(place);
        return basis == CostBasis.Local || BackorderCost is not null
            ? terms
            : throw new InvalidInputException($"{place}.backorderCost", "is missing. On the echelon basis the warehouse has one; it may be 0.");
    }

    /// <param name="place">The object that a missing field is reported in.</param>
    public LocationTerms ForStore(string place)
    {
        var terms = Complete(place);
        return BackorderCost is not null || FillRateTarget is not null
            ? terms
            : throw new InvalidInputException($"{place}.backorderCost", "is missing. Give it, or a fillRateTarget in its place.");
    }

    private LocationTerms Complete(string place)
    {
        InvalidInputException Missing(string field) => new($"{place}.{field}", "is missing.");
        return new LocationTerms(
            LeadTime ?? throw Missing("leadTime"),
            OrderCost ?? throw Missing("orderCost"),
            HoldingCost ?? throw Missing("holdingCost"),
            BackorderCost ?? 0)
        {
            UnitCost = UnitCost ?? 0,
            CasePack = CasePack ?? 1,
            MinimumOrder = MinimumOrder ?? 0,
            FillRateTarget = FillRateTarget,
        };
    }
}
