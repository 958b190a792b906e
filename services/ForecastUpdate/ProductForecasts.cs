using Microsoft.Extensions.Logging;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Drivers;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.ForecastUpdate.Assortments;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ForecastUpdate.Suppliers;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate;

internal sealed partial class ProductForecasts(
    Documents<ProductDefinition> definitions,
    Documents<CurrentForecast> forecasts,
    Documents<CurrentDrivers> currentDrivers,
    SalesArchive archive,
    DriverArchive drivers,
    Followers followers,
    ProductFits fits,
    AssortmentLearner learner,
    AssortmentRefresh refresh,
    SupplierMembers members,
    Coordinator coordinator,
    Backlog backlog,
    TimeProvider clock,
    ILogger<ProductForecasts> log) : IForecasts
{
    public Task RecordAsync(Subject subject, IReadOnlyList<EventAccepted> events, CancellationToken cancellation) =>
        Task.WhenAll(archive.RecordAsync(subject, events, cancellation), drivers.RecordAsync(subject, events, cancellation));

    public async Task<Refit> RefitAsync(
        Subject subject, bool onlyStock, ForecastBasis? before, CancellationToken cancellation)
    {
        var definition = await definitions.GetAsync(subject.KeyOf(), cancellation)
            ?? throw new MissingDefinitionException(subject);
        if (definition.Life == ProductLife.Deleted)
        {
            await members.RecordAsync(definition, network: null, cancellation);
            return await DeleteAsync(subject, before, cancellation);
        }

        // An update can follow an upload so closely that its round comes first.
        if (definition.Assortment is { } joined && joined.Id != before?.Assortment)
            await learner.JoinAsync(joined.Id, definition.Id, cancellation);

        await followers.FollowAsync(definition, cancellation);
        var (fitted, part) = await PublishAsync(definition, null, cancellation);
        if (fitted.Basis?.Sales != before?.Sales)
            await NoteChangeAsync(subject, (fitted.Basis ?? before)!, cancellation);
        if (fitted.NextEnd is { } end)
            await backlog.AddAsync(PeriodEnded(subject, end), cancellation);
        var keepsPolicy = onlyStock && fitted.Basis == before;
        var rhythm = await coordinator.RhythmForAsync(part, isReplanned: !keepsPolicy, cancellation);
        var supply = new ProductSupply(definition.Labels.Supplier ?? "", rhythm);
        return new Refit(round => FirstMessage(round, definition, fitted, supply, keepsPolicy), fitted.Basis);
    }

    /// <summary>Stores one of many products' forecasts outside a round. A fault is left for its round to report.</summary>
    /// <returns>The supplier whose orders it shares, if any.</returns>
    public async Task<string?> TryPublishAsync(
        ProductDefinition definition, Learned? learned, CancellationToken cancellation)
    {
        try
        {
            return (await PublishAsync(definition, learned, cancellation)).Part?.Supplier;
        }
        catch (Exception fault) when (fault is not StoreUnavailableException && !cancellation.IsCancellationRequested)
        {
            LogFault(fault, definition.Id);
            return null;
        }
    }

    /// <summary>Forecasts a product, and stores the result for the Gateway, the Optimizer and its supplier.</summary>
    private async Task<(FittedProduct Fitted, SupplierPart? Part)> PublishAsync(
        ProductDefinition definition, Learned? learned, CancellationToken cancellation)
    {
        // The result claims the definition's revision, which can be ahead of the uploads that have been recorded.
        var product = Subject.Product(definition.Id);
        await archive.CollectAsync(product, definition.LatestUpload, cancellation);
        if (definition.LatestUndone is { } undone)
            await archive.UndoAsync(product, undone, cancellation);

        var fitted = await fits.FitAsync(definition, cancellation, learned);
        var current = fitted.ToDocument(definition.Revision);
        await PublishAsync(product, fitted.ToDrivers(definition.Revision), cancellation);
        await forecasts.UpdateAsync(
            product.KeyOf(),
            known => known?.Revision > current.Revision || Fingerprint.Same(known, current) ? null : new(current),
            cancellation);
        var planned = HasEnded(definition) || fitted.IsPastEnd ? null : fitted.Forecast.Network;
        return (fitted, await members.RecordAsync(definition, planned, cancellation));
    }

    private async Task PublishAsync(Subject product, CurrentDrivers current, CancellationToken cancellation)
    {
        bool IsNews(CurrentDrivers? known) => known is null
            ? current.Drivers.Paths.Count > 0
            : known.Revision <= current.Revision && !Fingerprint.Same(known, current);

        await currentDrivers.UpdateAsync(product.KeyOf(), known => IsNews(known) ? new(current) : null, cancellation);
    }

    private static bool HasEnded(ProductDefinition definition) =>
        definition.Life == ProductLife.Ended || !definition.StoreIds().Except(definition.EndedStores).Any();

    private static IMessage FirstMessage(
        Round round, ProductDefinition definition, FittedProduct fitted, ProductSupply supply, bool keepsPolicy)
    {
        var forecast = fitted.Forecast;
        if (HasEnded(definition))
            return new ProductEnded(round);
        if (fitted.IsPastEnd)
            return new ProductEnded(round) { IsPastEnd = true };
        if (!forecast.HasNetwork)
            return new PlanningFailed(round, forecast.Reason);
        if (keepsPolicy)
            return new ReplenishmentDue(round, definition.Choices) { Supply = supply };
        var network = supply.Rhythm?.ApplyTo(forecast.Network) ?? forecast.Network;
        return new ForecastUpdated(round, new ProductForecast(network, definition.Choices, forecast.Notes)
        {
            Findings = fitted.Findings,
            Supply = supply,
            IsLaunch = fitted.IsLaunch,
        });
    }

    private async Task<Refit> DeleteAsync(Subject product, ForecastBasis? before, CancellationToken cancellation)
    {
        await archive.DeleteAsync(product, cancellation);
        await drivers.DeleteAsync(product, cancellation);
        await forecasts.DeleteAsync([product.KeyOf()], cancellation);
        await currentDrivers.DeleteAsync([product.KeyOf()], cancellation);
        if (before is not null)
            await NoteChangeAsync(product, before, cancellation);
        return new Refit(round => new SalesDeleted(round));
    }

    /// <summary>Other products' forecasts rest on this one's facts, through its assortment and as its followers.</summary>
    private Task NoteChangeAsync(Subject product, ForecastBasis basis, CancellationToken cancellation) =>
        Task.WhenAll(
            refresh.NoteAsync(basis.Assortment, cancellation, product.Id), followers.ReplanAsync(product.Id, cancellation));

    /// <summary>An event for the start of that day, which is the same however often it is made.</summary>
    private EventAccepted PeriodEnded(Subject product, DateOnly end)
    {
        var midnight = end.ToDateTime(TimeOnly.MinValue);
        var time = new DateTimeOffset(midnight, clock.LocalTimeZone.GetUtcOffset(midnight)) + (2 * BulkWork.Skew);
        var id = $"period-ended-{PeriodCalendar.NameOf(end)}";
        return new EventAccepted(product, new Cause(id, time.ToUniversalTime(), Telemetry.CurrentTraceId));
    }

    [LoggerMessage(LogLevel.Error, "Product {Product} could not be forecast")]
    private partial void LogFault(Exception fault, string product);
}
