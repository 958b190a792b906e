using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Inventory.Seasons;

namespace SupplyChain.Files.Seasons;

/// <summary>A season's results as users and their programs get them: each plan's own properties, with its simulation.</summary>
public static class SeasonResultJson
{
    public static JsonObject Write(FirstOrderPlan plan, SeasonOutcome? simulation = null) => WithSimulation(plan, simulation);

    public static JsonObject Write(SecondOrderPlan plan, SeasonOutcome? simulation = null) => WithSimulation(plan, simulation);

    private static JsonObject WithSimulation<TPlan>(TPlan plan, SeasonOutcome? simulation)
    {
        var json = JsonSerializer.SerializeToNode(plan, PlatformJson.Options)!.AsObject();
        if (simulation is not null)
            json["simulation"] = JsonSerializer.SerializeToNode(simulation, PlatformJson.Options);
        return json;
    }
}
