using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>The policies in force as a table or an ERP's reordering rules: the files that the command writes.</summary>
internal static class Downloads
{
    /// <param name="id">One product. Without it, all that match the filter and have not been ended.</param>
    public static async Task GetAsync(
        string table,
        string format,
        string? id,
        [AsParameters] ProductFilter filter,
        HttpResponse response,
        ProductIndex index,
        ProductQueries queries,
        PageWork work,
        CancellationToken cancellation)
    {
        var sheetFormat = QueryChoice.Read<SheetFormat>(format, "format");
        var decisions = id is null
            ? InForce(filter.Apply(await index.ReadAsync(cancellation)), queries, cancellation)
            : [await queries.RequirePolicyAsync(id, cancellation)];
        await response.SendSheetAsync(table, sheetFormat, () => SheetOf(table, PlansOf(decisions)), work);
    }

    private static IEnumerable<PolicyDecided> InForce(
        IEnumerable<IndexedProduct> products, ProductQueries queries, CancellationToken cancellation) =>
        products.Where(product => product.IsLive)
            .ToAsyncEnumerable()
            .Select(async (product, token) => await queries.PolicyAsync(product.Id, token))
            .ToBlockingEnumerable(cancellation)
            .OfType<PolicyDecided>();

    private static List<ProductPlan> PlansOf(IEnumerable<PolicyDecided> decisions)
    {
        var plans = decisions
            .Select(decision => new ProductPlan(decision.Round.Subject.Id, decision.Forecast.Network, decision.Result))
            .ToList();
        return plans.Count > 0 ? plans : throw new InvalidInputException("", "There is no policy to download yet.");
    }

    private static ExportSheet SheetOf(string table, List<ProductPlan> plans)
    {
        var policies = plans.ConvertAll(plan => new ProductPolicy(plan.Product, plan.Network, plan.Result.Policy));
        return table switch
        {
            "policies" => PolicySheet.Of(plans),
            "odoo" => OdooRules.Of(policies),
            "erpnext" => ErpNextRules.Of(policies),
            _ => throw new InvalidInputException("table", "must be policies, odoo or erpnext."),
        };
    }
}
