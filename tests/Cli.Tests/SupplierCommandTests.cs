using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Tests;

public sealed class SupplierCommandTests : IDisposable
{
    private static readonly string Example = Repository.PathOf("examples/supplier.json");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void The_cost_is_the_products_and_the_suppliers_and_the_gap_is_on_both()
    {
        var json = Supplychain.Json("optimize", Example);
        var products = json["products"]!.AsArray();
        var cost = (double)json["cost"]!["mean"]!;

        Assert.Equal(["beans", "decaf", "filters"], products.Select(product => (string)product!["product"]!));
        Assert.Equal(cost, 80 * (double)json["orders"]! + products.Sum(product => (double)product!["cost"]!["mean"]!), 1e-9);
        Assert.Equal(cost / (double)json["lowerBound"]! - 1, (double)json["gap"]!, 1e-9);
        Assert.All(products, product => Assert.Equal("shop", (string?)product!["policy"]!["stores"]![0]!["id"]));
        Assert.Contains($"{cost:0.00}", Supplychain.Run("optimize", Example).Succeeded());
    }

    [Fact]
    public void A_fault_names_its_place()
    {
        Changed(file => file["supplier"]!["orderCost"] = -1).Refused("supplier.json", "supplier.orderCost", "negative");
        Changed(file => file["supplier"]!["ordercosts"] = 1).Refused("supplier.ordercosts", "orderCost");
        Changed(file => file.AsObject().Remove("supplier")).Refused("supplier", "is missing");
        Changed(file => file["products"] = new JsonArray()).Refused("products", "from 1 to");
        Changed(file => file["products"]![2]!["product"] = "beans").Refused("products[2].product", "twice");
        Changed(
            file => file["products"]![1]!["stores"]![0]!["holdingCost"] = 0).Refused("products[1]", "decaf", "holdingCost");
        Supplychain.Run("optimize", Example, "--rule", "best").Refused("for one network");
    }

    private Outcome Changed(Action<JsonNode> change)
    {
        var file = JsonNode.Parse(File.ReadAllText(Example))!;
        change(file);
        return Supplychain.Run("optimize", scratch.Write("supplier.json", file.ToJsonString()));
    }
}
