using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Planning;

/// <summary>The figures of many products together. Costs are for one period.</summary>
/// <param name="BoundedCost">The cost of the products that have a lower bound.</param>
/// <param name="LowerBound">The sum of their bounds.</param>
/// <param name="Unbounded">How many products have none.</param>
public sealed record PlanTotals(double Cost, double TextbookCost, double BoundedCost, double LowerBound, int Unbounded)
{
    /// <summary>The part of <see cref="Cost"/>, and of <see cref="TextbookCost"/>, that is unit costs.</summary>
    public double Purchases { get; init; }

    /// <summary>The share that is saved of the textbook's cost without purchases.</summary>
    public double Saving => Savings.Share(Cost, TextbookCost, Purchases);

    /// <summary>Of the products that have a lower bound; null if none has.</summary>
    public double? Gap => LowerBound > 0 ? Math.Max(0, BoundedCost / LowerBound - 1) : null;

    public static PlanTotals Of(IEnumerable<PlanResult> products) =>
        Of(products.Select(result => (result.Cost.Mean, result.Textbook.Cost.Mean, result.LowerBound, result.Purchases)));

    /// <summary>With a supplier's products, which must not be in these totals already.</summary>
    public PlanTotals Plus(SupplierCertificate supplier) => new(
        Cost + supplier.Cost.Mean,
        TextbookCost + supplier.TextbookCost,
        BoundedCost + (supplier.LowerBound is null ? 0 : supplier.Cost.Mean),
        LowerBound + (supplier.LowerBound ?? 0),
        Unbounded + (supplier.LowerBound is null ? supplier.Products : 0))
    {
        Purchases = Purchases + supplier.Purchases,
    };

    /// <summary>For products without unit costs.</summary>
    public static PlanTotals Of(IEnumerable<(double Cost, double TextbookCost, double? LowerBound)> products) =>
        Of(products.Select(product => (product.Cost, product.TextbookCost, product.LowerBound, 0.0)));

    public static PlanTotals Of(
        IEnumerable<(double Cost, double TextbookCost, double? LowerBound, double Purchases)> products) =>
        products.Aggregate(new PlanTotals(0, 0, 0, 0, 0), (sum, product) => new PlanTotals(
            sum.Cost + product.Cost,
            sum.TextbookCost + product.TextbookCost,
            sum.BoundedCost + (product.LowerBound is null ? 0 : product.Cost),
            sum.LowerBound + (product.LowerBound ?? 0),
            sum.Unbounded + (product.LowerBound is null ? 1 : 0))
        {
            Purchases = sum.Purchases + product.Purchases,
        });
}
