using System.Text.Json;
using SupplyChain.Contracts.Jobs;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Json;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>
/// Counts a product that has ended into the comparison, and starts the next. Every write may be repeated.
/// </summary>
internal sealed class AdvanceComparison(
    Documents<Comparison> comparisons,
    Documents<OwnLevels> ownLevels,
    Documents<Job> jobs,
    ProductQueries queries,
    TimeProvider clock) : IHandler<ComparisonDue>
{
    public static string JobIdOf(string comparison, string product) => Key.Of("comparison", comparison, product);

    public async Task HandleAsync(ComparisonDue message, CancellationToken cancellation)
    {
        var (id, ended) = message;
        var comparison = await comparisons.GetAsync(Comparison.Key, cancellation);
        if (ended is not null && comparison?.Id == id && comparison.UnderWay.Contains(ended.Ticket.Product))
            comparison = await CountAsync(id, ended, cancellation);
        while (comparison?.Id == id && comparison.HasRoom())
            comparison = await TakeUpNextAsync(comparison, cancellation);
        foreach (var product in comparison?.Id == id ? comparison.UnderWay : [])
            await StartAsync(id, product, cancellation);

        // Last, because on the in-memory bus that job's outbox holds the only lasting copy of this message.
        if (ended is not null)
            await jobs.DeleteAsync([ended.Ticket.Id], cancellation);
    }

    private async Task<Comparison?> CountAsync(string id, Job ended, CancellationToken cancellation)
    {
        var figures = ended.Result?.Deserialize<Compared>(PlatformJson.Options);
        var row = new ComparedProduct(ended.Ticket.Product, figures, ended.Problem);
        await ownLevels.UpdateAsync(
            Subject.Product(row.Product).KeyOf(),
            own => own is null ? null : new(own with { ComparedIn = id, Outcome = row }),
            cancellation);
        return await comparisons.UpdateAsync(
            Comparison.Key, known => known?.Id == id ? new(known.With(row, clock.GetUtcNow())) : null, cancellation);
    }

    /// <summary>Changes nothing if another replica has moved on meanwhile.</summary>
    private async Task<Comparison?> TakeUpNextAsync(Comparison seen, CancellationToken cancellation)
    {
        var found = await ownLevels.RangeAsync(KeyRange.All.Past(seen.Cursor), 1, cancellation);
        return await comparisons.UpdateAsync(
            Comparison.Key,
            known => known?.Id == seen.Id && known.Cursor == seen.Cursor && known.HasRoom() ? new(TakeUp(known)) : null,
            cancellation);

        Comparison TakeUp(Comparison known) => found is [var next]
            ? known with { Cursor = Subject.Product(next.Product).KeyOf(), UnderWay = [.. known.UnderWay, next.Product] }
            : known with { Closed = true };
    }

    private async Task StartAsync(string comparison, string product, CancellationToken cancellation)
    {
        var ticket = new JobTicket(JobIdOf(comparison, product), product, clock.GetUtcNow() + JobBook.TimeLimit);
        if (await jobs.GetAsync(ticket.Id, cancellation) is not null)
            return;
        var opened = await OpenAsync(new Job(ticket) { PartOf = comparison }, cancellation);
        await jobs.InsertAsync(ticket.Id, opened, cancellation);
    }

    /// <summary>The job with its request, or ended at once with the reason why there is nothing to compare.</summary>
    private async Task<Change<Job>> OpenAsync(Job job, CancellationToken cancellation)
    {
        var product = job.Ticket.Product;
        var key = Subject.Product(product).KeyOf();
        var definition = await queries.DefinitionAsync(product, cancellation);
        if (definition is null)
        {
            await ownLevels.DeleteAsync([key], cancellation);
            return Skip("It has been deleted.");
        }
        if (definition.Life == ProductLife.Ended)
            return Skip("It has ended.");
        if (await queries.PolicyAsync(product, cancellation) is not { } decision)
            return Skip("It has not been planned yet.");

        var own = (await ownLevels.GetAsync(key, cancellation))?.Levels ?? [];
        var terms = definition.TermsInForce();
        return new(job, new ComparisonRequested(job.Ticket, definition, terms, own, decision.Result.Policy));

        Change<Job> Skip(string reason) => JobBook.Ending(job with { EndedAt = clock.GetUtcNow(), Problem = reason });
    }
}
