using System.Text.Json;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Seasons;

/// <summary>A signal: <c>{"premium": {"estimate": 1180, "sd": 150}}</c>, for either product or both.</summary>
public static class SignalJson
{
    /// <summary>As in an event, which ignores unknown fields and may write a product without an estimate as null.</summary>
    public static Signal ReadEvent(JsonField field) => Read(field, strict: false);

    internal static Signal Read(JsonField field, bool strict)
    {
        var fields = FieldsOf(field, "premium", "standard");
        var (premium, standard) = (ReadEstimate(fields.Optional("premium")), ReadEstimate(fields.Optional("standard")));
        return field.Build(() => new Signal(premium, standard));

        JsonFields FieldsOf(JsonField owner, params string[] known) => strict ? owner.Fields(known) : owner.AnyFields();

        DemandEstimate? ReadEstimate(JsonField? given)
        {
            if (given is null || (!strict && given.Kind == JsonValueKind.Null))
                return null;
            var parts = FieldsOf(given, "estimate", "sd");
            var (estimate, sd) = (parts["estimate"].Number(), parts["sd"].Number());
            return given.Build(() => new DemandEstimate(estimate, sd));
        }
    }
}
