using Microsoft.AspNetCore.WebUtilities;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Api;
using SupplyChain.Inventory;

namespace SupplyChain.Gateway.Pages.Start;

/// <summary>What a file of any kind seems to hold, and its first rows. Nothing is stored.</summary>
/// <param name="Kind">Null if it looks like none.</param>
/// <param name="Preview">Null if the file is no table at all.</param>
internal sealed record FileGlance(FileKind? Kind, SalesPreview? Preview)
{
    /// <summary>The request's body is the file.</summary>
    public static async Task<FileGlance> ReadAsync(
        HttpRequest request, string? name, string settings, PageWork work, CancellationToken cancellation)
    {
        var file = await BufferAsync(request, cancellation);
        return await work.RunAsync(_ => Of(file, name, settings), cancellation);
    }

    public static async Task<Stream> BufferAsync(HttpRequest request, CancellationToken cancellation)
    {
        request.LimitBody(GatewayLimits.UploadBytes);
        request.EnableBuffering();
        await request.Body.DrainAsync(cancellation);
        return request.Body;
    }

    /// <summary>Says nothing of faults, which the full reading names.</summary>
    public static FileGlance Of(Stream file, string? name, string settings)
    {
        try
        {
            var options = JsonInput.Parse(settings, SettingsJson.Read).Sales;
            return new FileGlance(FileKinds.Guess(file, name, options), SalesFile.Preview(file, options));
        }
        catch (InvalidInputException)
        {
            return new FileGlance(null, null);
        }
    }
}
