namespace SupplyChain.Inventory.Search;

/// <summary>The workers that one climb may use: <paramref name="Size"/> of them, numbered from <paramref name="First"/>.</summary>
internal readonly record struct Crew(int First, int Size, CancellationToken Cancellation)
{
    public void For(int jobs, Action<int, int> jobOnWorker)
    {
        var (first, cancellation) = (First, Cancellation);
        Workers.For(jobs, Size, (job, worker) =>
        {
            cancellation.ThrowIfCancellationRequested();
            jobOnWorker(job, first + worker);
        });
    }
}
