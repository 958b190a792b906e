using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The policy file: a reorder point and an order-up-to level for each location.</summary>
public static class PolicyJson
{
    public static Policy ReadFile(string path) => JsonInput.ReadFile(path, Read);

    /// <summary>Reads a policy, or any object that holds one under <c>policy</c>, as a result does.</summary>
    public static Policy Read(JsonField field)
    {
        field = field.AnyFields().Optional("policy") ?? field;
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
