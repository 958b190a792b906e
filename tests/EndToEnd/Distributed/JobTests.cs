using System.Text.Json.Nodes;
using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd.Distributed;

public sealed class JobTests(SharedPlatform shared) : DistributedTest(shared)
{
    [Fact]
    public async Task A_what_if_passes_the_services_and_promises_what_its_commit_delivers()
    {
        await Api.DefineProductAsync("tried", Samples.Network(5));
        using var changes = new StringContent("""[ { "name": "orderCost", "value": 200 } ]""");

        var started = await PostAsync("/ui/product/what-if?id=tried", changes);
        var job = await UntilAsync($"/ui/job?id={started.Text("id")}", state => (bool)state["ended"]!);
        var commit = await PostAsync("/ui/product/changes?id=tried", changes);

        var delivered = await Api.Feed.NamingAsync("tried", commit.Text("eventId"));
        Assert.Equal(job["result"]!["committed"]!["policy"], delivered["policy"], JsonNode.DeepEquals);
    }

    [Fact]
    public async Task A_comparison_of_more_products_than_run_at_once_counts_each()
    {
        string[] products = ["own-1", "own-2", "own-3", "own-4"];
        var shop = Samples.Network(5);
        shop.Remove("warehouse");
        await Task.WhenAll(products.Select(product => Api.DefineProductAsync(product, shop.DeepClone())));
        var table = "product,location,min,max\n" + string.Concat(products.Select(product => $"{product},S1,20,40\n"));
        using var form = new MultipartFormDataContent { { new StringContent(table), "levels", "own.csv" } };

        await PostAsync("/ui/own-levels", form);

        var comparison = await UntilAsync("/ui/comparison", state => state.Text("status") == "finished");
        Assert.Equal(4 * 5, (double)comparison["priced"]!["own"]!["demand"]!, tolerance: 1e-6);
    }

    private Task<JsonNode> UntilAsync(string path, Func<JsonNode, bool> isDone) =>
        Wait.ForAsync(path, async () => await Api.GetAsync(path) is var state && isDone(state) ? state : null);

    private async Task<JsonNode> PostAsync(string path, HttpContent content)
    {
        using var response = await Api.Http.PostAsync(path, content);
        return JsonNode.Parse(await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync())!;
    }
}
