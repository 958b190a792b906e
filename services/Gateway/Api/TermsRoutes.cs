using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Gateway.Timing;

namespace SupplyChain.Gateway.Api;

/// <summary>A product's terms and its supplier. The pages give the id in the query.</summary>
internal static class TermsRoutes
{
    public static void MapTermsRoutes(this IEndpointRouteBuilder product)
    {
        product.MapGet("/terms", TermsView.GetAsync)
            .WithSummary("Each location's terms in force, and where its lead time and order days come from.");
        product.MapPost("/terms", EditAsync).WithSummary("Change some terms of the warehouse, all stores or one store.")
            .Reads<TermsEditShape>()
            .Produces<Defined>(StatusCodes.Status202Accepted);
        product.MapPut("/supplier", SetSupplierAsync).WithSummary("Say whom the product is bought from.")
            .Reads<SupplierChoiceShape>()
            .Produces<Defined>(StatusCodes.Status202Accepted);
        product.MapDelete("/supplier", RemoveSupplierAsync).WithSummary("Leave the product without a supplier.")
            .Produces<Defined>(StatusCodes.Status202Accepted);
    }

    private static async Task<IResult> EditAsync(
        string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation)
    {
        var edit = await request.ReadJsonAsync(TermsEdit.Read);
        return await Defined.AnswerAsync(id, catalog.ChangeAsync(id, edit.ApplyTo, cancellation));
    }

    private static async Task<IResult> SetSupplierAsync(
        string id, HttpRequest request, ProductCatalog catalog, CancellationToken cancellation)
    {
        var given = await request.ReadJsonAsync(body => body.Fields("supplier")["supplier"].Id());
        var supplier = GatewayLimits.CheckId(given.Trim(), "supplier");
        return await LabelAsync(id, supplier == IndexedProduct.NoLabel ? null : supplier, catalog, cancellation);
    }

    private static Task<IResult> RemoveSupplierAsync(string id, ProductCatalog catalog, CancellationToken cancellation) =>
        LabelAsync(id, null, catalog, cancellation);

    private static Task<IResult> LabelAsync(
        string id, string? supplier, ProductCatalog catalog, CancellationToken cancellation)
    {
        ProductDefinition Labelled(ProductDefinition known) =>
            known with { Labels = known.Labels with { Supplier = supplier } };
        return Defined.AnswerAsync(id, catalog.ChangeAsync(id, Labelled, cancellation));
    }

    internal sealed record SupplierChoiceShape(string Supplier);

    internal sealed record TermsEditShape(
        string Location,
        string? Store = null,
        int? LeadTime = null,
        double? LeadTimeDays = null,
        IReadOnlyList<double>? LeadTimeProbabilities = null,
        double? LeadTimeSd = null,
        double? LeadTimeSdDays = null,
        double? OrderCost = null,
        double? HoldingCost = null,
        double? BackorderCost = null,
        double? FillRateTarget = null,
        int? CasePack = null,
        int? MinimumOrder = null,
        int? Capacity = null,
        double? UnitSize = null,
        IReadOnlyList<string>? OrderDays = null,
        int? OrderEvery = null,
        string? FirstOrder = null,
        IReadOnlyList<string>? DeliveryDays = null,
        int? DeliveryEvery = null,
        string? FirstDelivery = null,
        IReadOnlyList<string>? Clear = null);
}
