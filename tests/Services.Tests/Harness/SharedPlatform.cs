namespace SupplyChain.Services.Tests.Harness;

/// <summary>One platform for a class of tests, each of which keeps to its own products. It has one called <c>known</c>.</summary>
public sealed class SharedPlatform : IAsyncLifetime
{
    private readonly DataFolder folder = new();

    internal Platform Platform { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Platform = await Platform.StartAsync(folder);
        await Platform.DefineAsync("known");
    }

    public async ValueTask DisposeAsync()
    {
        await Platform.DisposeAsync();
        folder.Dispose();
    }
}
