using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.ServiceDefaults.Documents;
using SupplyChain.Storage;

namespace SupplyChain.ForecastUpdate.Assortments;

/// <summary>A product that is in an assortment, or has been. Its definition says which.</summary>
[StoredIn("forecast-update.members")]
internal sealed record Member(string Product);

/// <summary>Learns what an assortment's products have in common, from all their sales and drivers as they stand.</summary>
internal sealed class AssortmentLearner(
    Documents<Member> members,
    Documents<Learned> learned,
    Documents<ProductDefinition> definitions,
    FactReader facts,
    TimeProvider clock)
{
    /// <summary>Up to this many products are learned from in every round. More would make each round slow.</summary>
    private const int FewProducts = 12;

    public DateOnly Today => DateOnly.FromDateTime(clock.GetLocalNow().DateTime);

    public Task JoinAsync(string assortment, string product, CancellationToken cancellation) =>
        members.InsertAsync(Key.Of(assortment, product), new(new Member(product)), cancellation);

    public IAsyncEnumerable<ProductDefinition> ProductsAsync(string assortment, CancellationToken cancellation) => members
        .ScanAsync(KeyRange.Under(assortment), cancellation)
        .Select(async (member, _, token) => await definitions.GetAsync(Subject.Product(member.Product).KeyOf(), token))
        .OfType<ProductDefinition>()
        .Where(definition => definition.Assortment?.Id == assortment);

    /// <summary>For a large assortment, this is what <see cref="RelearnAsync"/> last found.</summary>
    public async Task<Learned> CurrentAsync(Assortment assortment, CancellationToken cancellation)
    {
        var some = await members.RangeAsync(KeyRange.Under(assortment.Id), FewProducts + 1, cancellation);
        var stored = some.Count > FewProducts ? await learned.GetAsync(Key.Of(assortment.Id), cancellation) : null;
        return stored ?? await LearnAsync(assortment.Id, cancellation) ?? AssortmentSales.Learn(assortment, [], Today);
    }

    /// <returns>Null if the assortment has no products any more.</returns>
    public async Task<Learned?> RelearnAsync(string assortment, CancellationToken cancellation)
    {
        while (true)
        {
            var before = (await learned.GetAsync(Key.Of(assortment), cancellation))?.Hash();
            if (await LearnAsync(assortment, cancellation) is not { } found)
                return null;
            // If another replica has stored something else meanwhile, either may have read the later sales.
            var stored = await learned.UpdateAsync(
                Key.Of(assortment),
                known => known?.Hash() == before && before != found.Hash() ? new(found) : null,
                cancellation);
            if (stored!.Hash() == found.Hash())
                return found;
        }
    }

    private async Task<Learned?> LearnAsync(string id, CancellationToken cancellation)
    {
        Assortment? assortment = null;
        List<AssortmentSales> products = [];
        await foreach (var definition in ProductsAsync(id, cancellation))
        {
            assortment = definition.Assortment;
            products.Add(await facts.SalesAsync(definition, cancellation));
        }
        var shared = await facts.SharedDriversAsync(cancellation);
        return assortment is null ? null : AssortmentSales.Learn(assortment, products, Today, shared);
    }
}
