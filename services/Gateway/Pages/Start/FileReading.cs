using System.Text.Json.Nodes;
using Microsoft.AspNetCore.WebUtilities;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Start;

/// <summary>How a sales file would be read. Nothing is stored.</summary>
/// <param name="Preview">Null if the file is no table at all.</param>
/// <param name="Problem">Why it cannot be read with these settings. Other settings may help.</param>
internal sealed record FileReading(SalesPreview? Preview, string? Problem, JsonObject? Understood = null, FileReading.Contents? Sales = null)
{
    /// <summary>The request's body is the file.</summary>
    public static async Task<FileReading> ReadAsync(HttpRequest request, string settings, PageWork work, CancellationToken cancellation)
    {
        request.LimitBody(GatewayLimits.UploadBytes);
        request.EnableBuffering();
        await request.Body.DrainAsync(cancellation);
        return await work.RunAsync(limit => Of(request.Body, settings, limit), cancellation);
    }

    private static FileReading Of(Stream file, string settings, CancellationToken cancellation)
    {
        SalesPreview? preview = null;
        try
        {
            var options = JsonInput.Parse(settings, SettingsJson.Read).Sales;
            file.Position = 0;
            preview = SalesFile.Preview(file, options);
            file.Position = 0;
            var (history, _, understood) = SalesFile.Read(file, options, cancellation: cancellation);
            var series = history.Products.SelectMany(product => product.Stores).ToList();
            var contents = new Contents(history.Products.Count, series.DistinctBy(store => store.Id).Count(), history.Periods, Totals.ByPeriod(series, history.Periods.Count));
            return new FileReading(preview, null, SettingsJson.Write(understood), contents);
        }
        catch (InvalidInputException fault)
        {
            return new FileReading(preview, fault.Message);
        }
    }

    /// <param name="Units">Of all products and stores, by period.</param>
    internal sealed record Contents(int Products, int Stores, IReadOnlyList<string> Periods, IReadOnlyList<double?> Units);
}
