using SupplyChain.Inventory.Planning;

namespace SupplyChain.ServiceDefaults.Jobs;

/// <summary>What the work of a job's step is given: a signal to stop, and a listener for its progress.</summary>
public sealed class StepRun(CancellationToken stop) : IProgress<double>
{
    public CancellationToken Stop { get; } = stop;

    internal double Share { get; private set; }

    /// <summary>A round's options on one thread, which gives the same answer, and with the progress reported.</summary>
    public PlanOptions Adapt(PlanOptions options) => options with { Threads = 1, Progress = this };

    void IProgress<double>.Report(double value) => Share = value;
}
