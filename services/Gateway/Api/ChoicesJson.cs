using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Gateway.Api;

/// <summary>A product's options. One that is left out has its default.</summary>
internal static class ChoicesJson
{
    public static PlanningChoices Read(JsonField field)
    {
        var (fields, defaults) = (field.Fields("rationing", "method", "timeLimit", "margin"), new PlanningChoices());
        return new PlanningChoices(
            fields.Optional("rationing")?.Choice<Rationing>() ?? defaults.Rationing,
            fields.Optional("method")?.Choice<PlanningMethod>() ?? defaults.Method,
            fields.Optional("timeLimit") is not { } limit ? defaults.TimeLimit
                : limit.Number() is > 0 and var seconds && seconds <= ProductLimits.SearchSeconds ? seconds
                : throw limit.Error($"must be above 0 and at most {ProductLimits.SearchSeconds} seconds."),
            // Null is how the API itself writes a margin that is left to the platform.
            fields.Optional("margin") is not { Kind: not JsonValueKind.Null } margin ? null
                : margin.Number() is >= 0 and < 1 and var share ? share
                : throw margin.Error("must be from 0 to below 1. Write 1% as 0.01."));
    }
}
