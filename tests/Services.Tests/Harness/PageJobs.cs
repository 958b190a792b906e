namespace SupplyChain.Services.Tests.Harness;

/// <summary>Starts and follows jobs as a page does.</summary>
internal static class PageJobs
{
    /// <returns>The path at which the job can be read.</returns>
    public static async Task<string> StartJobAsync(this Platform platform, string path, string body = "") =>
        $"/ui/job?id={Uri.EscapeDataString((string)(await platform.PostAsync(path, body)).Succeeded()["id"]!)}";

    public static Task<JsonNode> EndedJobAsync(this Platform platform, string job) => Platform.EventuallyAsync(
        async () => await platform.GetAsync(job) is var state && (bool)state["ended"]! ? state : null);

    public static async Task<JsonNode> JobResultAsync(this Platform platform, string path, string body = "")
    {
        var ended = await platform.EndedJobAsync(await platform.StartJobAsync(path, body));
        Assert.Null((string?)ended["problem"]);
        return ended["result"]!;
    }
}
