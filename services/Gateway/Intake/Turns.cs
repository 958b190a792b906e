namespace SupplyChain.Gateway.Intake;

/// <summary>Runs work that shares a key in the order in which it was added, and all other work side by side.</summary>
internal sealed class Turns<TKey>
    where TKey : notnull
{
    /// <summary>
    /// The latest work on each key, until it has succeeded. A failure stays, so that nothing gets past it.
    /// </summary>
    private readonly Dictionary<TKey, Task> latest = [];

    /// <summary>Work that has nothing to wait for starts before this returns.</summary>
    public async Task RunAsync(IReadOnlyCollection<TKey> keys, Func<Task> work)
    {
        var done = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var running = RunAfterAsync(Join(keys, done.Task), work);
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (running.IsCompletedSuccessfully)
            Leave(keys, done.Task);
        done.SetFromTask(running);
        await done.Task;
    }

    private static async Task RunAfterAsync(IEnumerable<Task> earlier, Func<Task> work)
    {
        foreach (var task in earlier)
            await task;
        await work();
    }

    /// <returns>The work that came before on these keys.</returns>
    private HashSet<Task> Join(IReadOnlyCollection<TKey> keys, Task work)
    {
        lock (latest)
        {
            var earlier = keys.Select(key => latest.GetValueOrDefault(key)).OfType<Task>().ToHashSet();
            foreach (var key in keys)
                latest[key] = work;
            return earlier;
        }
    }

    private void Leave(IReadOnlyCollection<TKey> keys, Task work)
    {
        lock (latest)
        {
            foreach (var key in keys.Where(key => latest.GetValueOrDefault(key) == work))
                latest.Remove(key);
        }
    }
}
