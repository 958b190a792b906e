using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>Reads the planner's word from a request. A field that is null is left out.</summary>
internal static class InputsJson
{
    public static Adjustment ReadAdjustment(JsonField body)
    {
        var fields = body.WithoutNulls().AnyFields();
        if (fields.Optional("product") is { } product)
            throw product.Error("is given by the address. Leave it out.");
        var (from, until) = (EventReader.ReadPeriod(fields["from"]), EventReader.ReadPeriod(fields["until"]));
        return AdjustmentsJson.ReadAdjustment(body.WithoutNulls()).Item with { From = from, Until = until };
    }

    public static LifeCycle ReadLifeCycle(JsonField body)
    {
        var fields = body.WithoutNulls().Fields("store", "startsOn", "endsOn", "likeProduct", "likeStore", "likeFactor");
        return new LifeCycle(Id(fields, "store"))
        {
            StartsOn = Period(fields, "startsOn"),
            EndsOn = Period(fields, "endsOn"),
            LikeProduct = Id(fields, "likeProduct"),
            LikeStore = Id(fields, "likeStore"),
            LikeFactor = fields.Optional("likeFactor")?.Number(),
        };
    }

    public static OutlierRuling ReadRuling(JsonField body)
    {
        var fields = body.WithoutNulls().Fields("store", "period", "keep");
        return new OutlierRuling(Id(fields, "store"), EventReader.ReadPeriod(fields["period"]), fields["keep"].Flag());
    }

    private static string? Id(JsonFields fields, string name) =>
        fields.Optional(name) is { } field ? EventReader.ReadId(field) : null;

    private static string? Period(JsonFields fields, string name) =>
        fields.Optional(name) is { } field ? EventReader.ReadPeriod(field) : null;
}
