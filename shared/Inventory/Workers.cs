using System.Runtime.ExceptionServices;

namespace SupplyChain.Inventory;

internal static class Workers
{
    /// <summary>Runs numbered jobs on up to <paramref name="threads"/> threads. A job's exception comes out as itself.</summary>
    public static void For(int jobs, int threads, Action<int> job) => For(jobs, threads, (index, _) => job(index));

    /// <summary>The same, and tells each job which worker runs it, so that workers can keep their own buffers.</summary>
    public static void For(int jobs, int threads, Action<int, int> jobOnWorker)
    {
        var taken = -1;
        var workers = Math.Min(jobs, threads);
        if (workers <= 1)
        {
            Work(0);
            return;
        }

        try
        {
            Parallel.For(0, workers, Work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        void Work(int worker)
        {
            for (int index; (index = Interlocked.Increment(ref taken)) < jobs;)
                jobOnWorker(index, worker);
        }
    }
}
