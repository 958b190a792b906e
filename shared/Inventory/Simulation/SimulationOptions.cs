namespace SupplyChain.Inventory.Simulation;

/// <summary>How long a policy is simulated, and on which random numbers.</summary>
public sealed record SimulationOptions
{
    /// <summary>The same seed gives the same answer on any number of threads and any vector width.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use; by default, one for each core.</summary>
    public int Threads { get; init => field = Require.InRange(value, 1, 1024, "threads"); } = Environment.ProcessorCount;

    /// <summary>Independent runs, rounded up to a multiple of 16.</summary>
    public int Runs { get; init => field = Require.InRange(value, 1, 4096, "runs"); } = 64;

    /// <summary>Periods counted in each run, after a warm-up. By default, enough for the network's size and the policy's cycles.</summary>
    public int? Periods { get; init => field = value is { } periods ? Require.InRange(periods, 1, 10_000_000, "periods") : null; }
}
