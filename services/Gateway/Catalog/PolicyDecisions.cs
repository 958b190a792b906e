using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Notifications;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The decision of a product's latest round: the policy in force, priced on the latest forecast.</summary>
[StoredIn("gateway.policies")]
internal sealed record CurrentPolicy(PolicyDecided Decision);

/// <summary>A decision that published a policy, kept for good.</summary>
[StoredIn("gateway.policy-versions")]
internal sealed record PolicyVersion(PolicyDecided Decision);

internal static class PolicyDecisions
{
    /// <summary>The product, the version, a Result's fields and any <see cref="PolicyReview"/>.</summary>
    public static JsonObject ToResultJson(this PolicyDecided decision)
    {
        var seconds = decision.Round.Steps.Sum(step => (step.EndedAt - step.StartedAt).TotalSeconds);
        var json = new JsonObject { ["product"] = decision.Round.Subject.Id, ["version"] = decision.Version };
        json.With(ResultJson.Write(decision.Result, seconds));
        if (PolicyReview.Of(decision.Forecast.Network) is { } review)
            json["review"] = JsonSerializer.SerializeToNode(review, PlatformJson.Options);
        return json;
    }

    public static DateTimeOffset EndedAt(this Round round) => round.Steps[^1].EndedAt;
}
