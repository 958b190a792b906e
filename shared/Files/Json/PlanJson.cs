using System.Text.Json.Nodes;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Json;

/// <summary>The plan file: each product's network and result, from which orders and exports are made.</summary>
public static class PlanJson
{
    private const string WhatAPlanIs = "A plan is what \"supplychain plan --out plan.json\" writes.";

    /// <summary>One entry of <c>products</c>.</summary>
    public static JsonObject Write(ProductPlan plan, double seconds)
    {
        var json = ResultJson.Write(plan.Result, seconds);
        json.Insert(0, "product", plan.Product);
        json.Insert(1, "network", NetworkJson.Write(plan.Network));
        return json;
    }

    public static JsonArray Write(IEnumerable<SkippedProduct> skipped) =>
        new([.. skipped.Select(each => new JsonObject { ["product"] = each.Product, ["reason"] = each.Reason })]);

    public static IReadOnlyList<ProductPolicy> ReadFile(string path) => Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".xlsx"
        ? throw new InvalidInputException("", $"is a table, which lacks the plan's networks. {WhatAPlanIs}", path)
        : JsonInput.ReadFile(path, Read);

    /// <summary>Each product's policy, from a plan or from today's orders as JSON.</summary>
    public static IReadOnlyDictionary<string, Policy> ReadPolicies(string path) => JsonInput.ReadFile(path, field =>
    {
        var fields = field.AnyFields();
        var products = fields.Optional("products") ?? throw fields.Missing("products", WhatAPlanIs);
        var seen = new HashSet<string>();
        return products.Items().Select(item => item.AnyFields()).ToDictionary(
            item => NewId(item, seen), item => PolicyJson.Read(item["policy"]));
    });

    /// <summary>Reads the networks and policies. The other fields are the plan's findings, which later releases may add to.</summary>
    public static IReadOnlyList<ProductPolicy> Read(JsonField field)
    {
        var fields = field.AnyFields();
        var products = fields.Optional("products") ?? throw fields.Missing("products", WhatAPlanIs);
        var seen = new HashSet<string>();
        return [.. products.Items().Select(item => ReadProduct(item, seen))];
    }

    private static ProductPolicy ReadProduct(JsonField item, HashSet<string> seen)
    {
        var fields = item.AnyFields();
        var product = NewId(fields, seen);
        var network = NetworkJson.Read(fields["network"]);
        return new ProductPolicy(product, network, PolicyJson.Read(fields["policy"], network));
    }

    private static string NewId(JsonFields fields, HashSet<string> seen) =>
        fields["product"].Id() is var product && seen.Add(product)
            ? product
            : throw fields["product"].Error($"\"{product}\" is listed twice.");
}
