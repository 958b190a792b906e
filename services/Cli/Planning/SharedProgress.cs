namespace SupplyChain.Cli.Planning;

/// <summary>Adds up the progress of jobs that run side by side.</summary>
/// <param name="sizes">About how much work each job is, in any unit.</param>
internal sealed class SharedProgress(double[] sizes, IProgress<double> whole)
{
    private readonly Lock gate = new();
    private readonly double total = sizes.Sum();
    private readonly double[] shares = new double[sizes.Length];
    private double done;

    public IProgress<double> Of(int job) => new Part(this, job);

    private void Report(int job, double share)
    {
        lock (gate)
        {
            done += (share - shares[job]) * sizes[job];
            shares[job] = share;
            whole.Report(done / total);
        }
    }

    private sealed class Part(SharedProgress owner, int job) : IProgress<double>
    {
        public void Report(double value) => owner.Report(job, value);
    }
}
