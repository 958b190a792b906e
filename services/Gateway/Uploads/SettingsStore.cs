using System.Text.Json;
using SupplyChain.Contracts;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.Gateway.Uploads;

/// <summary>A piece of the settings' JSON. With a row for each product and store, they can outgrow one document.</summary>
[StoredIn("gateway.settings")]
internal sealed record SettingsChunk(string Upload, byte[] Json);

/// <summary>
/// Keeps settings under the upload that changed them. Those of the latest upload that stands are in force, so undoing it
/// brings back the ones before.
/// </summary>
internal sealed class SettingsStore(Documents<SettingsChunk> chunks, Documents<UploadRecord> uploads)
{
    private const int ChunkBytes = 2 << 20;

    private Parsed? lastParsed;

    /// <returns>Null if there are none.</returns>
    public async Task<UploadSettings?> CurrentAsync(CancellationToken cancellation) =>
        await LatestUploadAsync(cancellation) is { } upload ? await ReadAsync(upload, cancellation) : null;

    /// <summary>The same, ready to plan with. They are parsed once, however many products ask.</summary>
    public async Task<PlanSettings?> InForceAsync(CancellationToken cancellation)
    {
        if (await LatestUploadAsync(cancellation) is not { } upload)
            return null;
        var parsed = lastParsed;
        if (parsed?.Upload != upload)
            lastParsed = parsed = new Parsed(upload, (await ReadAsync(upload, cancellation)).ToPlanSettings());
        return parsed.Settings;
    }

    public async Task SaveAsync(string upload, UploadSettings settings, CancellationToken cancellation)
    {
        var whole = JsonSerializer.SerializeToUtf8Bytes(settings, PlatformJson.Options);
        foreach (var (index, json) in whole.Chunk(ChunkBytes).Index())
            await chunks.InsertAsync(Key.Of(upload, Key.Part(index)), new(new SettingsChunk(upload, json)), cancellation);
    }

    private async Task<string?> LatestUploadAsync(CancellationToken cancellation)
    {
        var range = KeyRange.All.Reversed();
        while (await chunks.RangeAsync(range, 1, cancellation) is [var last])
        {
            if (await uploads.GetAsync(last.Upload, cancellation) is { Stands: true })
                return last.Upload;
            range = range.Past(KeyRange.Under(last.Upload).After);
        }

        return null;
    }

    private async Task<UploadSettings> ReadAsync(string upload, CancellationToken cancellation)
    {
        var json = await chunks.ScanAsync(KeyRange.Under(upload), cancellation, pageSize: 4).ToListAsync(cancellation);
        return JsonSerializer.Deserialize<UploadSettings>([.. json.SelectMany(chunk => chunk.Json)], PlatformJson.Options)!;
    }

    private sealed record Parsed(string Upload, PlanSettings Settings);
}
