using System.Diagnostics;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Demand;

namespace SupplyChain.Files.Json;

/// <summary>A store's demand in a network file.</summary>
internal static class DemandJson
{
    public static DemandDistribution Read(JsonField field)
    {
        var fields = field.Fields("type", "mean", "sd", "probabilities");
        var type = fields["type"].Choice("normal", "poisson", "negativeBinomial", "table");
        if (type == "table")
        {
            var probabilities = fields.Only("type", "probabilities")["probabilities"].Items().Select(item => item.Number()).ToList();
            return field.Build(() => new TableDemand(probabilities));
        }

        var mean = fields.Only("type", "mean", "sd")["mean"].Number();
        if (type == "poisson")
        {
            return fields.Has("sd")
                ? throw fields["sd"].Error("does not apply to \"poisson\", whose mean sets its spread. Remove it, or use \"negativeBinomial\" or \"normal\".")
                : field.Build(() => new PoissonDemand(mean));
        }

        var sd = fields["sd"].Number();
        return field.Build<DemandDistribution>(() => type == "normal" ? new NormalDemand(mean, sd) : new NegativeBinomialDemand(mean, sd));
    }

    public static JsonObject Write(DemandDistribution demand) => demand switch
    {
        NormalDemand => new() { ["type"] = "normal", ["mean"] = demand.Mean, ["sd"] = demand.Sd },
        PoissonDemand => new() { ["type"] = "poisson", ["mean"] = demand.Mean },
        NegativeBinomialDemand => new() { ["type"] = "negativeBinomial", ["mean"] = demand.Mean, ["sd"] = demand.Sd },
        TableDemand table => new() { ["type"] = "table", ["probabilities"] = new JsonArray([.. table.Probabilities.Select(p => (JsonNode)p)]) },
        _ => throw new UnreachableException($"{demand.GetType().Name} has no JSON form."),
    };
}
