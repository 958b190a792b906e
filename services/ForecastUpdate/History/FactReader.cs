using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Settings;
using SupplyChain.ForecastUpdate.Drivers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.ForecastUpdate.History;

/// <summary>All that one product of an assortment is forecast from, apart from what the assortment has in common.</summary>
internal sealed record ProductFacts(AssortmentSales Sales)
{
    /// <summary>Those for all products.</summary>
    public DriverTable SharedDrivers { get; init; } = DriverTable.None;

    /// <summary>The products that it is like, and those that they are like.</summary>
    public IReadOnlyList<AssortmentSales> Likes { get; init; } = [];
}

/// <summary>Gathers what is stored about the products of assortments.</summary>
internal sealed class FactReader(
    SalesArchive sales, DriverArchive drivers, Documents<ProductDefinition> definitions, Documents<StockCounts> stock)
{
    /// <summary>Keeps the time of a round bounded.</summary>
    private const int MostLikes = 20;

    public Task<DriverTable> SharedDriversAsync(CancellationToken cancellation) =>
        drivers.ReadAsync(Subject.AllProducts, cancellation);

    public async Task<AssortmentSales> SalesAsync(ProductDefinition definition, CancellationToken cancellation)
    {
        var product = Subject.Product(definition.Id);
        return new AssortmentSales(definition, await sales.ReadAsync(product, cancellation))
        {
            Drivers = await drivers.ReadAsync(product, cancellation),
            Stock = (await stock.GetAsync(product.KeyOf(), cancellation))?.Latest() ?? [],
        };
    }

    public async Task<ProductFacts> FactsAsync(ProductDefinition definition, CancellationToken cancellation)
    {
        List<AssortmentSales> likes = [];
        List<string> named = [definition.Id, .. definition.Inputs.LikeProducts().Except([definition.Id])];
        for (var next = 1; next < named.Count && likes.Count < MostLikes; next++)
        {
            var like = await definitions.GetAsync(Subject.Product(named[next]).KeyOf(), cancellation);
            if (like?.Assortment is null)
                continue;
            likes.Add(await SalesAsync(like, cancellation));
            named.AddRange([.. like.Inputs.LikeProducts().Except(named)]);
        }

        return new ProductFacts(await SalesAsync(definition, cancellation))
        {
            SharedDrivers = await SharedDriversAsync(cancellation),
            Likes = likes,
        };
    }
}
