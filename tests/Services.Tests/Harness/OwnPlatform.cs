using Microsoft.Extensions.DependencyInjection;

namespace SupplyChain.Services.Tests.Harness;

/// <summary>A platform for each test, since settings and assortments are shared by all of a platform's products.</summary>
public abstract class OwnPlatform : IAsyncLifetime
{
    private protected DataFolder Folder { get; } = new();

    private protected Platform Platform { get; private set; } = null!;

    private protected ShiftedClock Clock { get; } = new();

    public async ValueTask InitializeAsync() =>
        Platform = await Platform.StartAsync(Folder, services => services.AddSingleton<TimeProvider>(Clock));

    public async ValueTask DisposeAsync()
    {
        await Platform.DisposeAsync();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>It runs as the real one does, from wherever it is set.</summary>
    private protected sealed class ShiftedClock : TimeProvider
    {
        private long shift;

        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => base.GetUtcNow().AddTicks(Interlocked.Read(ref shift));

        public void Advance(TimeSpan time) => Interlocked.Add(ref shift, time.Ticks);
    }
}
