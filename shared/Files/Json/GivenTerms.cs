using System.Text.Json.Nodes;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>A location's terms as far as one place in a file gives them. Settings lay several over one another.</summary>
internal sealed record GivenTerms
{
    public static GivenTerms None { get; } = new();

    public static IReadOnlyList<string> FieldNames { get; } =
        ["leadTime", "orderCost", "holdingCost", "backorderCost", "unitCost", "casePack", "minimumOrder", "fillRateTarget"];

    /// <summary>With those that a plan by period does not heed.</summary>
    public static IReadOnlyList<string> FieldNamesInNetworks { get; } =
        [.. FieldNames.Union(GivenLeadTime.FieldsInPeriods), "capacity", "unitSize"];

    /// <summary>Settings know the length of a period, so they also take days and a yearly rate.</summary>
    public static IReadOnlyList<string> FieldNamesInSettings { get; } =
    [
        .. FieldNamesInNetworks, "holdingRate", .. GivenLeadTime.FieldsInDays, .. GivenDays.OrderFields,
        .. GivenDays.DeliveryFields,
    ];

    public GivenLeadTime? LeadTime { get; init; }

    public double? OrderCost { get; init; }

    public double? HoldingCost { get; init; }

    /// <summary>The share of a unit's value that it costs to hold it for a year.</summary>
    public double? HoldingRate { get; init; }

    public double? BackorderCost { get; init; }

    public double? UnitCost { get; init; }

    public int? CasePack { get; init; }

    public int? MinimumOrder { get; init; }

    public double? FillRateTarget { get; init; }

    public int? Capacity { get; init; }

    public double? UnitSize { get; init; }

    /// <summary>A network gives its order days in another form, so <see cref="Read"/> leaves these out.</summary>
    public GivenDays? Days { get; init; }

    public static GivenTerms Read(JsonFields fields) => new()
    {
        LeadTime = GivenLeadTime.Read(fields),
        OrderCost = fields.Optional("orderCost")?.Number(),
        HoldingCost = fields.Optional("holdingCost")?.Number(),
        HoldingRate = fields.Optional("holdingRate")?.Number(),
        BackorderCost = fields.Optional("backorderCost")?.Number(),
        UnitCost = fields.Optional("unitCost")?.Number(),
        CasePack = fields.Optional("casePack")?.WholeNumber(),
        MinimumOrder = fields.Optional("minimumOrder")?.WholeNumber(),
        FillRateTarget = fields.Optional("fillRateTarget")?.Number(),
        Capacity = fields.Optional("capacity")?.WholeNumber(),
        UnitSize = fields.Optional("unitSize")?.Number(),
    };

    /// <summary>What is given, as settings write it.</summary>
    public JsonObject ToJson()
    {
        var json = new JsonObject();
        LeadTime?.WriteTo(json);
        json["orderCost"] = OrderCost;
        json["holdingCost"] = HoldingCost;
        json["holdingRate"] = HoldingRate;
        json["backorderCost"] = BackorderCost;
        json["unitCost"] = UnitCost;
        json["casePack"] = CasePack;
        json["minimumOrder"] = MinimumOrder;
        json["fillRateTarget"] = FillRateTarget;
        json["capacity"] = Capacity;
        json["unitSize"] = UnitSize;
        Days?.WriteTo(json);
        return SettingsJson.WithoutNulls(json);
    }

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
            LeadTime = LeadTime?.Over(general.LeadTime) ?? general.LeadTime,
            OrderCost = OrderCost ?? general.OrderCost,
            HoldingCost = holding.HoldingCost,
            HoldingRate = holding.HoldingRate,
            BackorderCost = shortage.BackorderCost,
            UnitCost = UnitCost ?? general.UnitCost,
            CasePack = CasePack ?? general.CasePack,
            MinimumOrder = MinimumOrder ?? general.MinimumOrder,
            FillRateTarget = shortage.FillRateTarget,
            Capacity = Capacity ?? general.Capacity,
            UnitSize = UnitSize ?? general.UnitSize,
            Days = Days ?? general.Days,
        };
    }

    /// <param name="place">The object that a missing field is reported in.</param>
    /// <returns><see cref="LocationTerms.NoWarehouse"/> if nothing at all is given.</returns>
    public LocationTerms ForWarehouse(CostBasis basis, string place, PlanClock? clock = null)
    {
        if (this == None)
            return LocationTerms.NoWarehouse;

        var terms = Complete(place, clock ?? PlanClock.Unknown, isWarehouse: true);
        return basis == CostBasis.Local || BackorderCost is not null
            ? terms
            : throw new InvalidInputException($"{place}.backorderCost", "is missing. On the echelon basis the warehouse has one; it may be 0.");
    }

    /// <param name="place">The object that a missing field is reported in.</param>
    public LocationTerms ForStore(string place, PlanClock? clock = null)
    {
        var terms = Complete(place, clock ?? PlanClock.Unknown, isWarehouse: false);
        return BackorderCost is not null || FillRateTarget is not null
            ? terms
            : throw new InvalidInputException($"{place}.backorderCost", "is missing. Give it, or a fillRateTarget in its place.");
    }

    private LocationTerms Complete(string place, PlanClock clock, bool isWarehouse)
    {
        InvalidInputException Missing(string field) => new($"{place}.{field}", "is missing.");
        var (time, days) = Timing(LeadTime ?? throw Missing("leadTime"), place, clock, isWarehouse);
        return new LocationTerms(
            time.Periods,
            OrderCost ?? throw Missing("orderCost"),
            HoldingCost ?? throw Missing("holdingCost"),
            BackorderCost ?? 0)
        {
            UnitCost = UnitCost ?? 0,
            CasePack = CasePack ?? 1,
            MinimumOrder = MinimumOrder ?? 0,
            FillRateTarget = FillRateTarget,
            LeadTimePart = time.Part,
            LeadTimes = time.Distribution,
            OrderDays = days,
            Capacity = Capacity,
            UnitSize = UnitSize,
        };
    }

    private (DeliveryTime, OrderDays?) Timing(GivenLeadTime leadTime, string place, PlanClock clock, bool isWarehouse)
    {
        try
        {
            var time = leadTime.InPeriods(clock, isWarehouse);
            return (time, Days?.InPeriods(clock, time.Periods));
        }
        catch (InvalidInputException fault)
        {
            throw fault.Within(place);
        }
    }
}
