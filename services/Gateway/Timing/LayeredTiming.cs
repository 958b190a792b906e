using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Timing;

/// <summary>
/// Turns a location's layers into its lead time and order days. It writes them as the settings of one product, so that the
/// rules are the very ones of <c>supplychain replenish</c>.
/// </summary>
internal static class LayeredTiming
{
    /// <summary>The id of that product, and of its one store.</summary>
    public const string Only = "only";

    private const double DaysInMonth = 365.25 / 12;

    /// <param name="supplier">Null unless the location buys from one that has terms.</param>
    /// <exception cref="Inventory.InvalidInputException">
    /// The lead time is missing, or a term does not fit the periods.
    /// </exception>
    public static StatedTiming Resolve(this LocationTiming timing, SupplierTerms? supplier, PlanPeriods periods)
    {
        List<JsonObject> layers = [.. timing.General, .. timing.Own, .. timing.Edits];
        var keepsLeadTime = supplier?.HasLeadTime != true && !layers.Exists(TimingFields.GivesLeadTime);
        var keepsDays = supplier?.HasOrderDays != true && !layers.Exists(TimingFields.GivesDays);
        if (timing.Stated is { } stated && keepsLeadTime && keepsDays)
            return stated;

        var terms = timing.ToSettings(supplier, periods).TermsFor(Calendars.WithoutSales(Only, [Only]));
        var location = timing.Store is null ? terms.Warehouse : terms.Stores[Only];
        return new StatedTiming(
            keepsLeadTime && timing.Stated is not null ? timing.Stated.LeadTime : DeliveryTime.Of(location),
            keepsDays ? timing.Stated?.OrderDays : location.OrderDays);
    }

    public static PlanSettings ToSettings(this LocationTiming timing, SupplierTerms? supplier, PlanPeriods periods) =>
        SettingsOf(timing, supplier?.Id, periods).Read(SettingsJson.Read) with
        {
            Suppliers = supplier is null ? [] : [supplier],
            Calendar = periods.Calendar,
            Sales = new() { Period = periods.Length },
        };

    private static JsonObject SettingsOf(LocationTiming timing, string? supplier, PlanPeriods periods)
    {
        JsonObject Row(JsonObject layer, string? product)
        {
            var copy = layer.DeepClone().AsObject();
            var row = timing.Store is null && !layer.IsMeasured() ? new JsonObject { ["warehouse"] = copy } : copy;
            if (product is not null)
                row["product"] = product;
            return row;
        }

        var general = timing.Stated is { } stated ? [AsTyped(stated.LeadTime, periods), .. timing.General] : timing.General;
        var own = timing.Own.Where(layer => !(layer.IsMeasured() && timing.Edits.Any(TimingFields.GivesLeadTime)));
        JsonArray overrides =
        [
            .. general.Select(layer => Row(layer, null)),
            .. own.Concat(timing.Edits).Select(layer => Row(layer, Only)),
            new JsonObject { ["product"] = Only, ["supplier"] = supplier ?? Only },
        ];
        var stores = new JsonObject { ["orderCost"] = 0, ["holdingCost"] = 1, ["backorderCost"] = 1 };
        var json = new JsonObject { ["stores"] = stores, ["overrides"] = overrides };
        if (timing.Store is null)
            (json["warehouse"], stores["leadTime"]) = (new JsonObject { ["orderCost"] = 0, ["holdingCost"] = 1 }, 0);
        return json;
    }

    /// <summary>The quoted length alone, for a layer that gives only a spread or days.</summary>
    private static JsonObject AsTyped(DeliveryTime time, PlanPeriods periods)
    {
        var days = periods.Length switch
        {
            PeriodLength.Week => 7,
            PeriodLength.Month => DaysInMonth,
            _ => 0,
        };
        return time.Part > 0 && days > 0
            ? new JsonObject { ["leadTimeDays"] = Math.Round((time.Periods + time.Part) * days, 1) }
            : new JsonObject { ["leadTime"] = time.Periods };
    }
}
