using System.Text.Json;
using Microsoft.AspNetCore.WebUtilities;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>The policies in force as a table, or as an ERP's reordering rules: the same files that the command writes.</summary>
internal static class Downloads
{
    /// <summary>What to know before using the file: a JSON list, percent-encoded.</summary>
    private const string NotesHeader = "X-Notes";

    /// <param name="id">One product. Without it, all that match <paramref name="search"/>.</param>
    public static async Task GetAsync(
        string table, string format, string? id, string? search, HttpResponse response, ProductQueries queries, PageWork work, CancellationToken cancellation)
    {
        var (sheetFormat, contentType) = format switch
        {
            "csv" => (SheetFormat.Csv, "text/csv; charset=utf-8"),
            "xlsx" => (SheetFormat.Xlsx, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            _ => throw new InvalidInputException("format", "must be csv or xlsx."),
        };
        var decisions = id is null ? queries.PoliciesAsync(cancellation).ToBlockingEnumerable(cancellation) : [await queries.RequirePolicyAsync(id, cancellation)];

        // Written in full first, because the writers are synchronous and a fault must not leave half a file.
        await using var file = new FileBufferingWriteStream();
        var notes = await work.RunAsync(_ => Write(SheetOf(table, PlansOf(decisions, search ?? "")), file, sheetFormat), cancellation);
        response.Headers[NotesHeader] = Uri.EscapeDataString(JsonSerializer.Serialize(notes));
        response.Headers.ContentDisposition = $"attachment; filename={table}.{format}";
        (response.ContentType, response.ContentLength) = (contentType, file.Length);
        await file.DrainBufferAsync(response.Body, cancellation);
    }

    private static List<ProductPlan> PlansOf(IEnumerable<PolicyDecided> decisions, string search)
    {
        var plans = decisions.Select(decision => new ProductPlan(decision.Round.Subject.Id, decision.Forecast.Network, decision.Result))
            .Where(plan => plan.Product.Contains(search, StringComparison.OrdinalIgnoreCase))
            .OrderBy(plan => plan.Product, StringComparer.OrdinalIgnoreCase)
            .ToList();
        return plans.Count > 0 ? plans : throw new InvalidInputException("", "There is no policy to download yet.");
    }

    private static ExportSheet SheetOf(string table, List<ProductPlan> plans)
    {
        List<ProductPolicy> policies = [.. plans.Select(plan => new ProductPolicy(plan.Product, plan.Network, plan.Result.Policy))];
        return table switch
        {
            "policies" => PolicySheet.Of(plans),
            "odoo" => OdooRules.Of(policies),
            "erpnext" => ErpNextRules.Of(policies),
            _ => throw new InvalidInputException("table", "must be policies, odoo or erpnext."),
        };
    }

    private static IReadOnlyList<string> Write(ExportSheet sheet, Stream file, SheetFormat format)
    {
        sheet.Write(file, format);
        return format == SheetFormat.Csv && sheet.CsvChangesIds
            ? [.. sheet.Notes, "Names that a spreadsheet would run as formulas have an apostrophe before them. The Excel file keeps them exactly."]
            : sheet.Notes;
    }
}
