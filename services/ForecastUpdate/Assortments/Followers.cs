using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Settings;
using SupplyChain.ServiceDefaults;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Assortments;

/// <summary>A product that is said to be like another, or has been. Its definition says which.</summary>
[StoredIn("forecast-update.followers")]
internal sealed record Follower(string Product);

/// <summary>Replans the products whose forecasts rest on another product's facts, when those change.</summary>
internal sealed class Followers(
    Documents<Follower> followers, Documents<ProductDefinition> definitions, Backlog backlog, TimeProvider clock)
{
    /// <summary>Call it before the likes are read, so that no change of theirs falls between.</summary>
    public Task FollowAsync(ProductDefinition product, CancellationToken cancellation) => Task.WhenAll(
        product.Inputs.LikeProducts().Select(
            like => followers.InsertAsync(Key.Of(like, product.Id), new(new(product.Id)), cancellation)));

    /// <summary>Those that follow it, and those that follow them.</summary>
    public async Task ReplanAsync(string like, CancellationToken cancellation)
    {
        List<string> reached = [like];
        for (var next = 0; next < reached.Count; next++)
        {
            await foreach (var follower in followers.ScanAsync(KeyRange.Under(reached[next]), cancellation))
            {
                var product = await definitions.GetAsync(Subject.Product(follower.Product).KeyOf(), cancellation);
                if (product?.Inputs.LikeProducts().Contains(reached[next]) == true && !reached.Contains(product.Id))
                    reached.Add(product.Id);
            }
        }

        var now = clock.GetUtcNow();
        var cause = new Cause($"like-{Fingerprint.Of(new { like, now })[..8]}", now, Telemetry.CurrentTraceId);
        foreach (var product in reached.Skip(1))
            await backlog.AddAsync(new EventAccepted(Subject.Product(product), cause), cancellation);
    }
}
