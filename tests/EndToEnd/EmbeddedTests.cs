using SupplyChain.EndToEnd.Harness;

namespace SupplyChain.EndToEnd;

public sealed class EmbeddedTests : IDisposable
{
    private readonly EmbeddedPlatform platform = new();

    public void Dispose()
    {
        TestContext.Current.TestOutputHelper!.WriteLine(platform.Log);
        platform.Dispose();
    }

    [Fact]
    public async Task Killing_the_process_in_mid_stream_loses_nothing()
    {
        await platform.StartAsync();
        var stream = await UpdateStream.DefineAsync("embedded", platform.Api);

        for (var kill = 0; kill < 3; kill++)
            await stream.SendAsync(fail: platform.Server.Kill, recover: platform.StartAsync);

        await stream.AssertNothingLostAsync();
    }
}
