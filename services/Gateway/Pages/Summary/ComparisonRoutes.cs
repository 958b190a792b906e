using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Jobs;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.ServiceDefaults.Messaging;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>The routes of the user's own min/max. Reading costs the same for any number of products.</summary>
internal static class ComparisonRoutes
{
    public static IServiceCollection AddComparison(this IServiceCollection services) => services
        .AddSingleton<Comparisons>()
        .AddSingleton<OwnLevelsImport>()
        .AddHandler<ComparisonDue, AdvanceComparison>(concurrency: 1)
        .AddOutbox<Comparison>();

    public static void MapComparison(this IEndpointRouteBuilder ui)
    {
        ui.MapPost("/own-levels", (HttpRequest request, OwnLevelsImport import) => import.ReadAsync(request));
        ui.MapDelete("/own-levels", (Comparisons all) => DoAsync(all.ForgetAsync));
        ui.MapPost("/comparison", (Comparisons all) => DoAsync(all.StartAsync));
        ui.MapDelete("/comparison", (Comparisons all) => DoAsync(all.StopAsync));
        ui.MapGet("/comparison", DescribeAsync);
        ui.MapGet("/comparison/rows", RowsAsync);
    }

    /// <summary>Each takes several writes, which a client that hangs up must not part.</summary>
    private static async Task<IResult> DoAsync(Func<CancellationToken, Task> change)
    {
        await change(CancellationToken.None);
        return Results.NoContent();
    }

    private static async Task<IResult> DescribeAsync(
        Documents<Comparison> comparisons, TimeProvider clock, CancellationToken cancellation)
    {
        if (await comparisons.GetAsync(Comparison.Key, cancellation) is not { } comparison)
            return Results.Ok(new { Status = ComparisonStatus.None });

        var status = comparison switch
        {
            { Closed: true, UnderWay: [] } when comparison.Done >= comparison.Products => ComparisonStatus.Finished,
            { Closed: true, UnderWay: [] } => ComparisonStatus.Stopped,
            _ when clock.GetUtcNow() - comparison.AdvancedAt > 2 * JobBook.TimeLimit => ComparisonStatus.Stalled,
            _ => ComparisonStatus.Running,
        };
        return Results.Ok(new
        {
            Status = status,
            comparison.Id,
            comparison.StartedAt,
            comparison.Products,
            comparison.Done,
            comparison.Priced,
            comparison.Replayed,
            comparison.Largest,
            comparison.Skipped,
        });
    }

    /// <param name="after">The last product of the page before.</param>
    private static async Task<IResult> RowsAsync(
        string comparison, string? after, Documents<OwnLevels> ownLevels, CancellationToken cancellation, int limit = 25)
    {
        var range = after is null ? KeyRange.All : KeyRange.All.Past(Subject.Product(after).KeyOf());
        var found = await ownLevels.RangeAsync(range, Requests.PageSize(limit) + 1, cancellation);
        var rows = found.Take(limit).Select(
            own => own.ComparedIn == comparison ? own.Outcome : new ComparedProduct(own.Product, null, null));
        return Results.Ok(new { Rows = rows, HasMore = found.Count > limit });
    }

    private enum ComparisonStatus
    {
        None,
        Running,

        /// <summary>Not even a time limit has ended a product, so a message was lost or the broker is down.</summary>
        Stalled,
        Stopped,
        Finished,
    }
}
