using System.Text.Json.Nodes;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Start;

/// <summary>How a sales file would be read. Nothing is stored.</summary>
/// <param name="Kind">What the file looks like, which may be something other than sales.</param>
/// <param name="Preview">Null if the file is no table at all.</param>
/// <param name="Problem">Why it cannot be read with these settings. Other settings may help.</param>
internal sealed record FileReading(
    FileKind? Kind, SalesPreview? Preview, string? Problem, JsonObject? Understood = null, FileReading.Contents? Sales = null)
{
    /// <summary>The request's body is the file.</summary>
    public static async Task<FileReading> ReadAsync(
        HttpRequest request, string? name, string settings, PageWork work, CancellationToken cancellation)
    {
        var file = await FileGlance.BufferAsync(request, cancellation);
        return await work.RunAsync(limit => Of(file, name, settings, limit), cancellation);
    }

    private static FileReading Of(Stream file, string? name, string settings, CancellationToken cancellation)
    {
        var (kind, preview) = FileGlance.Of(file, name, settings);
        try
        {
            var options = JsonInput.Parse(settings, SettingsJson.Read).Sales;
            file.Position = 0;
            var (history, _, understood) = SalesFile.Read(file, options, cancellation: cancellation);
            var series = history.Products.SelectMany(product => product.Stores).ToList();
            var contents = new Contents(history.Products.Count, series.DistinctBy(store => store.Id).Count(), history.Periods, Totals.ByPeriod(series, history.Periods.Count));
            return new FileReading(kind, preview, null, SettingsJson.Write(understood), contents);
        }
        catch (InvalidInputException fault)
        {
            return new FileReading(kind, preview, fault.Message);
        }
    }

    /// <param name="Units">Of all products and stores, by period.</param>
    internal sealed record Contents(int Products, int Stores, IReadOnlyList<string> Periods, IReadOnlyList<double?> Units);
}
