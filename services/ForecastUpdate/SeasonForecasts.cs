using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Seasons;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

internal sealed class SeasonForecasts(Documents<SeasonDefinition> definitions, Documents<ReportedSignal> signals) : IForecasts
{
    public Task RecordAsync(Subject subject, IReadOnlyList<EventAccepted> events, CancellationToken cancellation) => Task.WhenAll(
        from accepted in events
        where accepted.Signal is not null
        let signal = new ReportedSignal(accepted.Cause.EventId, accepted.Cause.ReceivedAt, accepted.Signal!)
        select signals.InsertAsync(subject.KeyOf(signal.EventId), new(signal), cancellation));

    public async Task<Refit> RefitAsync(
        Subject subject, bool onlyStock, ForecastBasis? before, CancellationToken cancellation)
    {
        var definition = await definitions.GetAsync(subject.KeyOf(), cancellation) ?? throw new MissingDefinitionException(subject);
        var all = await signals.ScanAsync(subject.Range(), cancellation).Select(reported => reported.Signal).ToListAsync(cancellation);
        return new Refit(round => new SeasonUpdated(round, definition.Season, all));
    }
}
