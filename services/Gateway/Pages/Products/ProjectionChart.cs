using SupplyChain.Contracts.Rounds;
using SupplyChain.Gateway.Orders;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Replanning;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Pages.Products;

/// <summary>The projected stock of one location, or of all together.</summary>
internal sealed record ProjectionChart(IReadOnlyList<string> Periods, IReadOnlyList<ProjectedPeriod> Stock)
{
    /// <param name="line">The location's place among the lines of today's orders. Left out for all together.</param>
    public static async Task<ProjectionChart> GetAsync(
        string id, int? line, Documents<CurrentProjection> projections, CancellationToken cancellation)
    {
        if (await projections.GetAsync(Subject.Product(id).KeyOf(), cancellation) is not var (_, periods, stock))
            throw new BadHttpRequestException($"Product \"{id}\" has no projected stock.", StatusCodes.Status404NotFound);
        if (line is not { } index)
            return new ProjectionChart(periods, stock.Total);

        var locations = stock.Warehouse is null ? stock.Stores : [stock.Warehouse, .. stock.Stores];
        var shown = locations.ElementAtOrDefault(index)
            ?? throw new InvalidInputException("line", $"must be from 0 to {locations.Count - 1}, but is {index}.");
        return new ProjectionChart(periods, shown);
    }
}
