using System.Text.Json;
using SupplyChain.Contracts;
using SupplyChain.Files.Json;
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

    /// <returns>Null if there are none.</returns>
    public async Task<UploadSettings?> CurrentAsync(CancellationToken cancellation)
    {
        var range = KeyRange.All.Reversed();
        while (await chunks.RangeAsync(range, 1, cancellation) is [var last])
        {
            var own = KeyRange.Under(last.Upload);
            if (await uploads.GetAsync(last.Upload, cancellation) is { Stands: true })
            {
                var json = await chunks.ScanAsync(own, cancellation, pageSize: 4).ToListAsync(cancellation);
                return JsonSerializer.Deserialize<UploadSettings>(
                    [.. json.SelectMany(chunk => chunk.Json)], PlatformJson.Options);
            }
            range = range.Past(own.After);
        }
        return null;
    }

    public async Task SaveAsync(string upload, UploadSettings settings, CancellationToken cancellation)
    {
        var whole = JsonSerializer.SerializeToUtf8Bytes(settings, PlatformJson.Options);
        foreach (var (index, json) in whole.Chunk(ChunkBytes).Index())
            await chunks.InsertAsync(Key.Of(upload, Key.Part(index)), new(new SettingsChunk(upload, json)), cancellation);
    }
}
