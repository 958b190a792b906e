using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The policy file: a reorder point and an order-up-to level for each location.</summary>
public static class PolicyJson
{
    public static Policy ReadFile(string path) => JsonInput.ReadFile(path, Read);

    public static Policy ReadFile(string path, Network network) => JsonInput.ReadFile(path, field => Read(field, network));

    /// <summary>Reads a policy that must have levels for exactly the network's stores.</summary>
    public static Policy Read(JsonField field, Network network)
    {
        var policy = Read(field);
        if (policy.Covers(network))
            return policy;

        var stores = Unwrap(field).AnyFields()["stores"];
        var unlisted = network.Stores.Select(store => store.Id).Except(policy.Stores.Select(store => store.Id)).ToList();
        var known = network.Stores.Select(store => store.Id).ToHashSet();
        if (stores.Items().Select(store => store.AnyFields()["id"]).FirstOrDefault(id => !known.Contains(id.Id())) is not { } stranger)
            throw stores.Error($"has no levels for the network's store \"{unlisted[0]}\".");
        throw stranger.Error($"the network has no store \"{stranger.Id()}\".{Spelling.Hint(stranger.Id(), unlisted)}");
    }

    /// <summary>Reads a policy, or any object that holds one under <c>policy</c>, as a result does.</summary>
    public static Policy Read(JsonField field)
    {
        field = Unwrap(field);
        var fields = field.Fields("warehouse", "stores", "rationing");
        var warehouse = ReadLevels(fields["warehouse"].Fields("reorderPoint", "orderUpTo"));
        var stores = fields["stores"].Items().Select(ReadStore).ToList();
        var rationing = fields.Optional("rationing")?.Choice<Rationing>() ?? Rationing.Proportional;
        return field.Build(() => new Policy(warehouse, stores, rationing));
    }

    public static JsonObject Write(Policy policy) => new()
    {
        ["warehouse"] = new JsonObject { ["reorderPoint"] = policy.Warehouse.ReorderPoint, ["orderUpTo"] = policy.Warehouse.OrderUpTo },
        ["stores"] = new JsonArray([.. policy.Stores.Select(WriteStore)]),
        ["rationing"] = JsonNamingPolicy.CamelCase.ConvertName(policy.Rationing.ToString()),
    };

    private static JsonField Unwrap(JsonField field) => field.AnyFields().Optional("policy") ?? field;

    private static Levels ReadLevels(JsonFields fields) => new(fields["reorderPoint"].WholeNumber(), fields["orderUpTo"].WholeNumber());

    private static StoreLevels ReadStore(JsonField field)
    {
        var fields = field.Fields("id", "reorderPoint", "orderUpTo");
        var (reorderPoint, orderUpTo) = ReadLevels(fields);
        return new StoreLevels(fields["id"].Id(), reorderPoint, orderUpTo);
    }

    private static JsonObject WriteStore(StoreLevels store) =>
        new() { ["id"] = store.Id, ["reorderPoint"] = store.ReorderPoint, ["orderUpTo"] = store.OrderUpTo };
}
