using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.Suppliers;

/// <summary>A product's part in its supplier's coordination. All but the revision is null once it has none.</summary>
/// <param name="Revision">Of the definition that it was made from.</param>
/// <param name="Rhythm">What its rounds plan with. Null until it has been given one.</param>
[StoredIn("forecast-update.supplier-parts")]
internal sealed record SupplierPart(long Revision, string? Supplier, SupplierMember? Member, ProductRhythm? Rhythm);

/// <summary>A product that shares a supplier's orders, or has done. Its <see cref="SupplierPart"/> says which.</summary>
[StoredIn("forecast-update.supplier-products")]
internal sealed record SupplierLink(string Product);

[SentTo("forecast-update.supplier-members")]
internal sealed record MembersChanged(string Supplier) : IMessage;

/// <summary>Keeps what a supplier's coordination needs to know of each of its products.</summary>
internal sealed class SupplierMembers(Documents<SupplierPart> parts, Documents<SupplierLink> links, PurchaseTerms terms)
{
    public async Task<ProductRhythm?> RhythmOfAsync(string product, CancellationToken cancellation) =>
        (await parts.GetAsync(KeyOf(product), cancellation))?.Rhythm;

    public async Task<bool> AreAtMostAsync(string supplier, int products, CancellationToken cancellation) =>
        (await links.RangeAsync(Keys.UnderSupplier(supplier), products + 1, cancellation)).Count <= products;

    /// <summary>Always in the same order.</summary>
    public ValueTask<List<SupplierPart>> OfAsync(string supplier, CancellationToken cancellation) => links
        .ScanAsync(Keys.UnderSupplier(supplier), cancellation)
        .Select(async (link, _, token) => await parts.GetAsync(KeyOf(link.Product), token))
        .OfType<SupplierPart>()
        .Where(part => part.Supplier == supplier)
        .ToListAsync(cancellation);

    /// <summary>Whether a product's supplier shares orders, and it has no rhythm yet.</summary>
    public async Task<bool> MayJoinAsync(ProductDefinition product, CancellationToken cancellation) =>
        product.Life == ProductLife.Live
        && (await SupplierOfAsync(product, cancellation)).SharesOrders
        && await RhythmOfAsync(product.Id, cancellation) is null;

    /// <summary>Makes a product join its supplier, brings its member up to date, or makes it leave.</summary>
    /// <param name="network">Null if the product is not planned.</param>
    /// <param name="onlyToJoin">Whether the network may be older than a member that is stored.</param>
    public async Task<SupplierPart?> RecordAsync(
        ProductDefinition product, Network? network, CancellationToken cancellation, bool onlyToJoin = false)
    {
        var named = await SupplierOfAsync(product, cancellation);
        var member = named.SharesOrders && network is not null ? MemberOf(product.Id, network) : null;
        var supplier = member is null ? null : named.Id;
        if (supplier is not null && await links.GetAsync(Keys.OfSupplier(supplier, product.Id), cancellation) is null)
            await links.InsertAsync(Keys.OfSupplier(supplier, product.Id), new(new(product.Id)), cancellation);
        return await parts.UpdateAsync(KeyOf(product.Id), Record, cancellation);

        Change<SupplierPart>? Record(SupplierPart? known)
        {
            var stays = known?.Supplier == supplier;
            if (known?.Revision > product.Revision || (stays && (onlyToJoin || Fingerprint.Same(known?.Member, member))))
                return null;
            var affected = new[] { known?.Supplier, supplier }.OfType<string>().Distinct();
            var part = new SupplierPart(product.Revision, supplier, member, stays ? known?.Rhythm : null);
            return new(part, [.. affected.Select(id => new MembersChanged(id))]);
        }
    }

    /// <summary>Changes a part, unless its product has left the supplier since.</summary>
    public Task<SupplierPart?> UpdateAsync(
        SupplierPart part, Func<SupplierPart, Change<SupplierPart>?> change, CancellationToken cancellation) =>
        parts.UpdateAsync(
            KeyOf(part.Member!.Product), known => known?.Supplier == part.Supplier ? change(known!) : null, cancellation);

    private static string KeyOf(string product) => Subject.Product(product).KeyOf();

    /// <summary>Null for a product whose costs leave no best policy. Its round says so.</summary>
    private static SupplierMember? MemberOf(string product, Network network)
    {
        try
        {
            return SupplierMember.Of(product, network);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }

    private Task<Supplier> SupplierOfAsync(ProductDefinition product, CancellationToken cancellation) =>
        terms.SupplierAsync(product.Labels.Supplier ?? Supplier.None.Id, cancellation);
}
