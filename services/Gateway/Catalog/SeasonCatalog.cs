using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.Gateway.Intake;
using SupplyChain.Inventory.Seasons;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Defines seasons, and reads where they stand.</summary>
internal sealed class SeasonCatalog(Documents<SeasonDefinition> definitions, Documents<SeasonPlan> plans, Documents<ReportedSignal> signals, Arrivals arrivals)
{
    /// <summary>The season keeps its signals. The same definition again changes nothing.</summary>
    public async Task<SeasonDefinition> DefineAsync(string id, Season season, CancellationToken cancellation)
    {
        var subject = Subject.Season(GatewayLimits.CheckNewId(id));
        return (await definitions.UpdateAsync(subject.KeyOf(), known =>
        {
            var revision = (known?.Revision ?? 0) + 1;
            return known?.Season == season ? null : new(new SeasonDefinition(id, season, revision), new EventAccepted(subject, arrivals.OfDefinition(revision)));
        }, cancellation))!;
    }

    public IAsyncEnumerable<SeasonDefinition> AllAsync(CancellationToken cancellation) => definitions.ScanAsync(KeyRange.All, cancellation);

    public Task<SeasonDefinition?> DefinitionAsync(string id, CancellationToken cancellation) => definitions.GetAsync(Subject.Season(id).KeyOf(), cancellation);

    /// <summary>Null until the first round has ended.</summary>
    public Task<SeasonPlan?> PlanAsync(string id, CancellationToken cancellation) => plans.GetAsync(Subject.Season(id).KeyOf(), cancellation);

    /// <summary>Oldest first.</summary>
    public async Task<IReadOnlyList<ReportedSignal>> SignalsAsync(string id, CancellationToken cancellation) =>
        await signals.ScanAsync(Subject.Season(id).Range(), cancellation).OrderBy(signal => signal.ReceivedAt).ToListAsync(cancellation);
}
