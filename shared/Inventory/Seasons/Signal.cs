namespace SupplyChain.Inventory.Seasons;

/// <summary>News about the season, such as a presale: an estimate for one product or for both. All errors are independent.</summary>
public sealed record Signal
{
    /// <exception cref="InvalidInputException">Neither product has an estimate.</exception>
    public Signal(DemandEstimate? premium = null, DemandEstimate? standard = null)
    {
        Require.That(premium is not null || standard is not null, "", "a signal needs \"premium\", \"standard\" or both, each with an estimate and its sd.");
        Premium = premium;
        Standard = standard;
    }

    public DemandEstimate? Premium { get; }

    public DemandEstimate? Standard { get; }

    internal static IEnumerable<DemandEstimate> Estimates(IEnumerable<Signal> signals, Grade grade) =>
        signals.Select(signal => grade == Grade.Premium ? signal.Premium : signal.Standard).OfType<DemandEstimate>();
}
