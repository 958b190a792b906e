using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The policy file: a reorder point and an order-up-to level for each location.</summary>
public static class PolicyJson
{
    private static readonly string[] LevelFields = ["reorderPoint", "orderUpTo", "maximumOrder", "overridden"];

    public static Policy ReadFile(string path) => JsonInput.ReadFile(path, Read);

    public static Policy ReadFile(string path, Network network) => JsonInput.ReadFile(path, field => Read(field, network));

    /// <summary>Reads a policy that must have levels for exactly the network's stores.</summary>
    public static Policy Read(JsonField field, Network network)
    {
        var policy = Read(field);
        if (policy.Covers(network))
            return policy;
        if (policy.HasWarehouse != network.HasWarehouse)
        {
            throw network.HasWarehouse
                ? Unwrap(field).AnyFields().Missing("warehouse", "The network has one.")
                : Unwrap(field).AnyFields()["warehouse"].Error("must be left out or null: the network has no warehouse.");
        }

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
        Levels? warehouse = fields.Optional("warehouse") is { Kind: not JsonValueKind.Null } given
            ? ReadLevels(given, given.Fields(LevelFields))
            : null;
        var stores = fields["stores"].Items().Select(ReadStore).ToList();
        var rationing = fields.Optional("rationing")?.Choice<Rationing>() ?? Rationing.Proportional;
        var policy = field.Build(
            () => warehouse is null ? Policy.ForDirectSupply(stores) : new Policy(warehouse.Value, stores, rationing));
        List<string?> overridden =
            [.. fields["stores"].Items().Where(IsOverridden).Select(store => store.AnyFields()["id"].Id())];
        if (warehouse is not null && IsOverridden(fields["warehouse"]))
            overridden.Add(null);
        return overridden.Count == 0 ? policy : policy.WithOverridden(overridden);
    }

    public static JsonObject Write(Policy policy) => new()
    {
        ["warehouse"] = policy.HasWarehouse ? Location(policy, null, policy.Warehouse) : null,
        ["stores"] = new JsonArray([.. policy.Stores.Select(store => Location(policy, store.Id, store.ToLevels()))]),
        ["rationing"] = JsonNamingPolicy.CamelCase.ConvertName(policy.Rationing.ToString()),
    };

    public static JsonObject WithLevels(JsonObject json, Levels levels)
    {
        json["reorderPoint"] = levels.ReorderPoint;
        json["orderUpTo"] = levels.OrderUpTo;
        if (levels.MaximumOrder is { } cap)
            json["maximumOrder"] = cap;
        return json;
    }

    private static JsonObject Location(Policy policy, string? store, Levels levels)
    {
        var json = WithLevels(store is null ? [] : new JsonObject { ["id"] = store }, levels);
        if (policy.Overridden.Contains(store))
            json["overridden"] = true;
        return json;
    }

    private static bool IsOverridden(JsonField location) => location.AnyFields().Optional("overridden")?.Flag() ?? false;

    private static JsonField Unwrap(JsonField field) => field.AnyFields().Optional("policy") ?? field;

    private static Levels ReadLevels(JsonField field, JsonFields fields)
    {
        var pair = new Levels(fields["reorderPoint"].WholeNumber(), fields["orderUpTo"].WholeNumber());
        var cap = fields.Optional("maximumOrder")?.WholeNumber();
        return field.Build(() => pair with { MaximumOrder = cap });
    }

    private static StoreLevels ReadStore(JsonField field)
    {
        var fields = field.Fields(["id", .. LevelFields]);
        var levels = ReadLevels(field, fields);
        return StoreLevels.Of(fields["id"].Id(), levels);
    }
}
