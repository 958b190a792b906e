using System.Text.Json.Nodes;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;
using static SupplyChain.Gateway.Api.UploadRoutes;

namespace SupplyChain.Gateway.Pages.Start;

/// <summary>How a sales file would be read. Nothing is stored.</summary>
/// <param name="Kind">What the file looks like, which may be something other than sales.</param>
/// <param name="Preview">Null if the file is no table at all.</param>
/// <param name="Problem">Why it cannot be read with these settings. Other settings may help.</param>
internal sealed record FileReading(
    FileKind? Kind, SalesPreview? Preview, string? Problem, JsonObject? Understood = null, SalesRead? Sales = null)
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
            var sales = SalesFile.Read(file, options, cancellation: cancellation);
            return new FileReading(kind, preview, null, SettingsJson.Write(sales.Understood), SalesRead.Of(sales));
        }
        catch (InvalidInputException fault)
        {
            return new FileReading(kind, preview, fault.Message);
        }
    }
}
