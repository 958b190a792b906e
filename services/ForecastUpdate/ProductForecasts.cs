using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate;

internal sealed class ProductForecasts(Documents<ProductDefinition> definitions, Documents<PeriodSales> sales) : IForecasts
{
    public Task RecordAsync(Subject subject, IReadOnlyList<EventAccepted> events, CancellationToken cancellation)
    {
        var periods =
            from update in events
            from seen in update.Observations
            let cause = update.Cause
            group new ReportedSale(seen.Store, seen.Units, seen.InStock, cause.EventId, update.RecordedAt ?? cause.ReceivedAt, cause.ReceivedAt) by seen.Period;
        return Parallel.ForEachAsync(
            periods,
            new ParallelOptions { MaxDegreeOfParallelism = 16, CancellationToken = cancellation },
            async (period, _) => await sales.UpdateAsync(
                subject.KeyOf(PeriodCalendar.SortKey(period.Key)),
                known => new((known ?? new PeriodSales(period.Key, [])).With(period)),
                cancellation));
    }

    public async Task<Func<Round, IMessage>> RefitAsync(Subject subject, CancellationToken cancellation)
    {
        var definition = await definitions.GetAsync(subject.KeyOf(), cancellation) ?? throw new MissingDefinitionException(subject);
        var forecast = definition.ForecastFrom(definition.History(await sales.LatestAsync(subject, cancellation)));
        return round => forecast.HasNetwork
            ? new ForecastUpdated(round, new ProductForecast(forecast.Network, definition.Choices, forecast.Notes))
            : new PlanningFailed(round, forecast.Reason);
    }
}
