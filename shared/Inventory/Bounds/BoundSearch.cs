using SupplyChain.Inventory.Networks;

namespace SupplyChain.Inventory.Bounds;

/// <summary>Chooses each bound's shares on the coarse relaxation, and evaluates them once on the exact one.</summary>
internal sealed class BoundSearch
{
    private readonly Network network;
    private readonly Relaxation coarse;
    private readonly Lazy<double> inducedPrice;

    public BoundSearch(Network network, int threads, CancellationToken cancellation)
    {
        this.network = network;
        Exact = Relaxation.Exact(network, threads, cancellation);
        coarse = Exact.Coarse();
        inducedPrice = new(() => PriceRange.ForInducedPenalty(network).Maximize(price => coarse.InducedPenalty(price).Cost));
    }

    public Relaxation Exact { get; }

    /// <param name="price">Left out, the best.</param>
    public Candidate Lagrangian(double? price = null)
    {
        var chosen = price ?? PriceRange.ForLagrangian(network).Maximize(trial => coarse.Lagrangian(trial).Cost);
        return CandidateFrom(coarse.Lagrangian(chosen), exact => exact.Lagrangian(chosen));
    }

    /// <param name="price">Left out, the best.</param>
    public Candidate InducedPenalty(double? price = null)
    {
        var chosen = price ?? inducedPrice.Value;
        return CandidateFrom(coarse.InducedPenalty(chosen), exact => exact.InducedPenalty(chosen));
    }

    /// <summary>Null where freely shaped shares gain nothing on the induced penalty.</summary>
    public Candidate? TunedPenalty()
    {
        if (new ShareTuner(network, coarse, inducedPrice.Value).Tune() is not var (shares, solution))
            return null;

        var lowest = PriceRange.ForInducedPenalty(network).Lowest;
        return CandidateFrom(solution, exact => exact.WithShares(i => shares[i].InUnits(coarse.Stores[i].Lot, -lowest), lowest));
    }

    private Candidate CandidateFrom(RelaxedSolution rough, Func<Relaxation, RelaxedSolution> solve) =>
        new(rough.Cost, () => solve(Exact.StartingFrom(coarse, rough)));
}
