using SupplyChain.Contracts.Suppliers;
using SupplyChain.Gateway.Api;
using SupplyChain.ServiceDefaults.Messaging;

namespace SupplyChain.Gateway.Suppliers;

/// <summary>Suppliers' terms, and the budget for all of them.</summary>
internal static class SupplierRoutes
{
    public static IServiceCollection AddSuppliers(this IServiceCollection services) => services
        .AddSingleton<SupplierBook>()
        .AddSingleton<SupplierEdits>()
        .AddSingleton<SupplierQueries>()
        .AddSingleton<SupplierRollout>()
        .AddHandler<RolloutDue, SupplierRollout>(concurrency: 1)
        .AddOutbox<SupplierDefinition>()
        .AddOutbox<PurchaseBudget>();

    public static void MapSupplierRoutes(this IEndpointRouteBuilder api)
    {
        api.MapGet("/suppliers", ListAsync).WithSummary("The suppliers that have terms, and those that a product names.");
        api.MapGroup("/suppliers/{id}").MapSupplier();
        api.MapGet("/budget", BudgetAsync)
            .WithSummary("The most that today's orders may be worth together. Null is no limit.");
        api.MapPut("/budget", SetBudgetAsync).WithSummary("Set the budget for all suppliers together.")
            .Reads<NewBudgetShape>()
            .Produces<BudgetView>(StatusCodes.Status202Accepted);
        api.MapDelete("/budget", RemoveBudgetAsync).WithSummary("Remove that budget.")
            .Produces<BudgetView>(StatusCodes.Status202Accepted);
    }

    /// <summary>The pages give the id in the query.</summary>
    public static void MapSupplier(this IEndpointRouteBuilder supplier)
    {
        supplier.MapGet("", GetAsync).WithSummary("A supplier's terms, rhythm, cost and today's verdict.")
            .Produces<SupplierRow>()
            .ProducesProblem(StatusCodes.Status404NotFound);
        supplier.MapPut("", SetAsync).WithSummary("Set all of a supplier's terms. What is left out is cleared.")
            .Reads<SupplierTermsShape>()
            .Produces<SupplierSaved>(StatusCodes.Status202Accepted);
        supplier.MapDelete("", RemoveAsync).WithSummary("Remove a supplier's terms. Its products keep it as a label.")
            .Produces<SupplierSaved>(StatusCodes.Status202Accepted)
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static Task<SupplierList> ListAsync(
        SupplierQueries queries,
        string search = "",
        int offset = 0,
        int limit = 100,
        CancellationToken cancellation = default) =>
        queries.ListAsync(search, offset, limit, cancellation);

    private static async Task<IResult> GetAsync(string id, SupplierQueries queries, CancellationToken cancellation) =>
        await queries.GetAsync(id, cancellation) is { } row ? Results.Ok(row) : Problems.NotFound("supplier", id);

    private static async Task<IResult> SetAsync(
        string id, HttpRequest request, SupplierEdits edits, CancellationToken cancellation)
    {
        var terms = await request.ReadJsonAsync(body => SupplierEdits.Read(id, body));
        return Results.Accepted(value: await edits.SetAsync(id, terms, cancellation));
    }

    private static async Task<IResult> RemoveAsync(
        string id, SupplierQueries queries, SupplierEdits edits, CancellationToken cancellation) =>
        await queries.GetAsync(id, cancellation) is null
            ? Problems.NotFound("supplier", id)
            : Results.Accepted(value: await edits.SetAsync(id, null, cancellation));

    private static async Task<BudgetView> BudgetAsync(SupplierBook book, CancellationToken cancellation) =>
        new((await book.BudgetAsync(cancellation)).Amount);

    private static async Task<IResult> SetBudgetAsync(
        HttpRequest request, SupplierEdits edits, CancellationToken cancellation)
    {
        var amount = await request.ReadJsonAsync(body => body.Fields("budget")["budget"].Number());
        await edits.SetBudgetAsync(amount, cancellation);
        return Results.Accepted(value: new BudgetView(amount));
    }

    private static async Task<IResult> RemoveBudgetAsync(SupplierEdits edits, CancellationToken cancellation)
    {
        await edits.SetBudgetAsync(null, cancellation);
        return Results.Accepted(value: new BudgetView(null));
    }

    internal sealed record BudgetView(double? Budget);

    internal sealed record NewBudgetShape(double Budget);

    internal sealed record SupplierTermsShape(
        string? Id = null,
        string? Contact = null,
        double? OrderCost = null,
        int? LeadTime = null,
        double? LeadTimeDays = null,
        IReadOnlyList<double>? LeadTimeProbabilities = null,
        double? LeadTimeSd = null,
        double? LeadTimeSdDays = null,
        IReadOnlyList<double>? PastLeadTimeDays = null,
        IReadOnlyList<string>? OrderDays = null,
        int? OrderEvery = null,
        string? FirstOrder = null,
        double? MinimumValue = null,
        double? Budget = null,
        double? LoadSize = null,
        double? LeastFill = null,
        int? MaximumLoads = null);
}
