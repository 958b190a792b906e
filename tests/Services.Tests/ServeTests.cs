using System.Net.Sockets;
using SupplyChain.Cli.Serve;
using SupplyChain.Inventory;

namespace SupplyChain.Services.Tests;

public sealed class ServeTests : IDisposable
{
    private readonly DataFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task The_demo_loads_its_chain_and_proposes_orders_until_it_is_stopped()
    {
        using var stop = new CancellationTokenSource();
        var listening = new TaskCompletionSource<string>();
        var serving = EmbeddedPlatform.RunAsync([.. Platform.Isolated, $"--SupplyChain:Data={folder.Path}"], demo: true, urls => listening.SetResult(urls[0]), stop.Token);
        await await Task.WhenAny(serving, listening.Task);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(await listening.Task) };

        await Platform.EventuallyAsync(async () => await http.GetStringAsync("/api/notifications?after=0") is var page
            && page.Contains("second-order.published")
            && page.Contains("policy.published")
            && page.Contains("orders.proposed") ? page : null);

        Assert.Equal(
            DemoRange.Products.Count, (int)JsonNode.Parse(await http.GetStringAsync("/api/products"))!["total"]!);
        Assert.Contains("Did you mean", (string?)Assert.Single(JsonNode.Parse(await http.GetStringAsync("/api/rejections")).Items())["reason"]);
        await stop.CancelAsync();
        await serving;
    }

    [Fact]
    public async Task A_port_in_use_is_explained()
    {
        using var taken = new TcpListener(IPAddress.Loopback, 0);
        taken.Start();

        Assert.Contains("--urls", await RefusalAsync($"--SupplyChain:Data={folder.Path}", $"--urls=http://{taken.LocalEndpoint}"));
    }

    [Fact]
    public async Task A_data_folder_that_is_a_file_is_explained()
    {
        var file = Path.Combine(folder.Path, "sales.csv");
        await File.WriteAllTextAsync(file, "");

        Assert.Contains("--data", await RefusalAsync($"--SupplyChain:Data={file}"));
    }

    private static async Task<string> RefusalAsync(params string[] settings) => (await Assert.ThrowsAsync<InvalidInputException>(() =>
        EmbeddedPlatform.RunAsync([.. Platform.Isolated, .. settings], demo: false, _ => Assert.Fail("It started."), CancellationToken.None))).Message;
}
