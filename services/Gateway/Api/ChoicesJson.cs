using System.Text.Json;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;

namespace SupplyChain.Gateway.Api;

/// <summary>A product's options. One that is left out has its default.</summary>
internal static class ChoicesJson
{
    public static PlanningChoices Read(JsonField field)
    {
        var fields = field.Fields("rationing", "method", "timeLimit", "margin", "policy", "rule", "overrides", "period");
        var defaults = new PlanningChoices();
        // Null is how the API itself writes a policy or a margin that is left to the platform.
        var policy = fields.Optional("policy") is { Kind: not JsonValueKind.Null } levels ? PolicyJson.Read(levels) : null;
        var rationing = fields.Optional("rationing")?.Choice<Rationing>() ?? policy?.Rationing ?? defaults.Rationing;
        if (policy is not null && policy.Rationing != rationing)
            throw fields["rationing"].Error("must be the same as the policy's own.");
        return new PlanningChoices(
            rationing,
            fields.Optional("method")?.Choice<PlanningMethod>() ?? defaults.Method,
            fields.Optional("timeLimit") is not { } limit ? defaults.TimeLimit
                : limit.Number() is > 0 and var seconds && seconds <= ProductLimits.SearchSeconds ? seconds
                : throw limit.Error($"must be above 0 and at most {ProductLimits.SearchSeconds} seconds."),
            fields.Optional("margin") is not { Kind: not JsonValueKind.Null } margin ? null
                : margin.Number() is >= 0 and < 1 and var share ? share
                : throw margin.Error("must be from 0 to below 1. Write 1% as 0.01."),
            policy,
            fields.Optional("rule")?.Choice<PolicyRule>() ?? defaults.Rule)
        {
            Overrides = [.. fields.Optional("overrides")?.Items().Select(ReadOverride) ?? []],
            Period = fields.Optional("period") is { Kind: not JsonValueKind.Null } period
                ? period.Choice<PlanningPeriod>()
                : null,
        };
    }

    private static LevelOverride ReadOverride(JsonField field)
    {
        var fields = field.Fields("store", "reorderPoint", "orderUpTo");
        var store = fields.Optional("store") is { Kind: not JsonValueKind.Null } id ? id.Id() : null;
        return new LevelOverride(store, fields["reorderPoint"].WholeNumber(), fields["orderUpTo"].WholeNumber());
    }
}
