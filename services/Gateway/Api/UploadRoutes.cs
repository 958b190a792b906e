using System.Text.Json.Nodes;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Pages;
using SupplyChain.Gateway.Uploads;

namespace SupplyChain.Gateway.Api;

internal static class UploadRoutes
{
    public static void MapUploadRoutes(this IEndpointRouteBuilder api)
    {
        api.MapPost("/uploads", UploadAsync)
            .WithSummary("Take in sales, drivers, stock, terms and receipts. With \"preview\", only say what that would do.")
            .Reads<UploadShape>("multipart/form-data")
            .Produces<Uploaded>(StatusCodes.Status202Accepted)
            .Produces<Uploaded>();
        api.MapGet("/uploads", ListAsync).WithSummary("The uploads, newest first.");
        api.MapPost("/uploads/{id}/undo", UndoAsync)
            .WithSummary("Take back an upload's sales, drivers, stock and terms.")
            .Produces<UploadRow>(StatusCodes.Status202Accepted)
            .ProducesProblem(StatusCodes.Status404NotFound);
        api.MapGet("/settings", SettingsAsync)
            .WithSummary("The stored settings, without the overrides of single products.")
            .Produces<JsonObject>()
            .ProducesProblem(StatusCodes.Status404NotFound);
    }

    private static async Task<IResult> UploadAsync(
        HttpRequest request, UploadPlanner planner, UploadLog log, CancellationToken cancellation)
    {
        var form = await UploadForm.ReadAsync(request);
        var plan = await planner.PlanAsync(form, cancellation);
        var answer = Uploaded.Of(plan, hasSheet: (form.File("terms") ?? form.File("receipts")) is not null);
        return form.Flag("preview") == true
            ? Results.Ok(answer)
            : Results.Accepted(value: answer with { Id = await log.StoreAsync(plan, form.FileNames, cancellation) });
    }

    private static async Task<IEnumerable<UploadRow>> ListAsync(
        UploadLog log, string? before, int limit = 20, CancellationToken cancellation = default) =>
        (await log.ListAsync(before, Requests.PageSize(limit), cancellation)).Select(UploadRow.Of);

    private static async Task<IResult> UndoAsync(string id, UploadUndo undo, CancellationToken cancellation) =>
        await undo.UndoAsync(id, cancellation) is { } upload
            ? Results.Accepted(value: UploadRow.Of(upload))
            : Problems.NotFound("upload", id);

    private static async Task<IResult> SettingsAsync(SettingsStore settings, CancellationToken cancellation) =>
        await settings.CurrentAsync(cancellation) is { } stored
            ? Results.Ok(stored.General())
            : throw new RefusalException(
                StatusCodes.Status404NotFound, "settingsMissing", "No upload has brought settings yet.");

    internal sealed record UploadRow(
        string Id,
        DateTimeOffset ReceivedAt,
        UploadMode Mode,
        IReadOnlyList<string> Files,
        int Products,
        bool Complete,
        DateTimeOffset? UndoneAt)
    {
        public static UploadRow Of(UploadRecord upload) =>
            new(upload.Id, upload.ReceivedAt, upload.Mode, upload.Files, upload.Products, upload.Complete, upload.UndoneAt);
    }

    /// <param name="Id">Null for a preview.</param>
    /// <param name="Products">Those that the files concern. Their policies and orders follow as notifications.</param>
    /// <param name="Understood">How the sales file was read.</param>
    internal sealed record Uploaded(
        string? Id,
        IReadOnlyList<string> Products,
        IReadOnlyList<string> NewProducts,
        IReadOnlyList<SkippedProduct> Skipped,
        JsonObject? Understood,
        SalesRead? Sales,
        StockRead? Stock,
        TermsRead? Terms,
        PlansRead? Drivers,
        PlansRead? Forecast,
        IReadOnlyList<UploadWarning> Warnings)
    {
        public static Uploaded Of(UploadPlan plan, bool hasSheet)
        {
            var (sales, products) = (plan.Files.Sales, plan.Products.Values);
            var understood = sales is null
                ? null
                : sales.Understood with { Notes = [.. sales.Understood.Notes, .. plan.TermsNotes] };
            List<string> termsNotes = [.. plan.TermsNotes.Where(note => !note.IsWarning).Select(note => note.Text)];
            return new Uploaded(
                null,
                [.. plan.Products.Keys],
                [.. products.Where(product => product.Before is null).Select(product => product.After.Id)],
                plan.Skipped,
                understood is null ? null : SettingsJson.Write(understood),
                sales is null ? null : SalesRead.Of(sales),
                plan.Files.Stock is null
                    ? null
                    : new StockRead(products.Count(product => product.Stock.Count > 0), plan.StockNotes),
                hasSheet || termsNotes.Count > 0 ? new TermsRead(termsNotes) : null,
                plan.Read.GetValueOrDefault("drivers"),
                plan.Read.GetValueOrDefault("forecast"),
                [.. plan.Warnings]);
        }
    }

    /// <param name="Units">Of all products and stores, by period.</param>
    internal sealed record SalesRead(int Products, int Stores, IReadOnlyList<string> Periods, IReadOnlyList<double?> Units)
    {
        public static SalesRead Of(SalesReading sales)
        {
            var (products, periods) = (sales.History.Products, sales.History.Periods);
            var series = products.SelectMany(product => product.Stores).ToList();
            return new SalesRead(
                products.Count,
                series.DistinctBy(store => store.Id).Count(),
                periods,
                Totals.ByPeriod(series, periods.Count));
        }
    }

    internal sealed record StockRead(int Products, IReadOnlyList<string> Notes);

    internal sealed record TermsRead(IReadOnlyList<string> Notes);
}
