using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>The entries of the settings' <c>adjustments</c> and <c>outliers</c>.</summary>
public static class AdjustmentsJson
{
    private static readonly Dictionary<AdjustmentKind, string> Kinds = new()
    {
        [AdjustmentKind.Factor] = "factor",
        [AdjustmentKind.Units] = "units",
        [AdjustmentKind.Forecast] = "forecast",
    };

    public static ForProduct<Adjustment> ReadAdjustment(JsonField field)
    {
        var fields = field.Fields(["product", "store", "from", "until", .. Kinds.Values, "note"]);
        if (Kinds.Where(kind => fields.Has(kind.Value)).ToList() is not [var (kind, name)])
        {
            throw field.Error("needs exactly one of \"factor\", which multiplies demand, \"units\", which are added to "
                + "each period, and \"forecast\", which stands in place of each period's.");
        }

        var (from, until) = (GivenLife.PeriodIn(fields["from"]), GivenLife.PeriodIn(fields["until"]));
        var (store, value) = (GivenLife.IdIn(fields.Optional("store")), fields[name].Number());
        var adjustment = field.Build(() => new Adjustment(store, from, until, kind, value));
        return For(field, adjustment with { Note = fields.Optional("note")?.Text() });
    }

    public static ForProduct<OutlierRuling> ReadRuling(JsonField field)
    {
        var fields = field.Fields("product", "store", "period", "keep");
        var store = GivenLife.IdIn(fields.Optional("store"));
        return For(field, new OutlierRuling(store, GivenLife.PeriodIn(fields["period"]), fields["keep"].Flag()));
    }

    public static JsonObject Write(ForProduct<Adjustment> given) => SettingsJson.WithoutNulls(new JsonObject
    {
        ["product"] = given.Product,
        ["store"] = given.Item.Store,
        ["from"] = given.Item.From,
        ["until"] = given.Item.Until,
        [Kinds[given.Item.Kind]] = given.Item.Value,
        ["note"] = given.Item.Note,
    });

    public static JsonObject Write(ForProduct<OutlierRuling> given) => SettingsJson.WithoutNulls(new JsonObject
    {
        ["product"] = given.Product,
        ["store"] = given.Item.Store,
        ["period"] = given.Item.Period,
        ["keep"] = given.Item.Keep,
    });

    private static ForProduct<T> For<T>(JsonField field, T item) =>
        new(GivenLife.IdIn(field.AnyFields().Optional("product")), item, field.Path);
}
