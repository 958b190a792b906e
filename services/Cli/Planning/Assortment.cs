using SupplyChain.Cli.Shell;
using SupplyChain.Files.Json;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Cli.Planning;

/// <summary>
/// A sales file's products under their settings, with a common rhythm for those that share a supplier's orders. A product
/// is fitted anew for each step, so that few demand tables are held at a time.
/// </summary>
internal sealed class Assortment(Invocation run, SalesHistory history, PlanSettings settings, PlanOptions options)
{
    private readonly AssortmentPlanner planner = new(history, settings.TermsFor, options);
    private readonly Dictionary<string, Coordination> coordinations = [];

    private readonly Dictionary<string, Supplier> listed = settings.Suppliers.ToDictionary(
        terms => terms.Id, terms => terms.ToSupplier(settings.Calendar, settings.Sales.Period));

    /// <summary>
    /// A network that has been planned holds its demand tables, which can take tens of megabytes. A copy has none until
    /// asked.
    /// </summary>
    public static Network WithoutTables(Network network) =>
        JsonInput.Parse(NetworkJson.Write(network).ToJsonString(), NetworkJson.Read);

    /// <summary>One with only an id for a label, and <see cref="Supplier.None"/> for a product that names none.</summary>
    public Supplier SupplierOf(string product) =>
        settings.SupplierOf(product) is { } id ? listed.GetValueOrDefault(id) ?? new Supplier(id) : Supplier.None;

    public SupplierRhythm? RhythmOf(Supplier supplier) => coordinations.GetValueOrDefault(supplier.Id)?.Rhythm;

    /// <summary>These products, and all whose orders are decided together with theirs.</summary>
    public IReadOnlyList<ProductSales> WithCompanions(IReadOnlyList<ProductSales> products)
    {
        if (settings.Budget is not null)
            return history.Products;
        var ids = products.Select(product => product.Id).ToHashSet();
        var binding = ids.Select(SupplierOf).Where(supplier => supplier.SharesOrders || supplier.HasLimits).ToHashSet();
        return [.. history.Products.Where(product => ids.Contains(product.Id) || binding.Contains(SupplierOf(product.Id)))];
    }

    /// <summary>Finds the rhythm of these products' suppliers, from all that each supplies.</summary>
    public void Coordinate(IReadOnlyList<ProductSales> products)
    {
        var sharing = products.Select(product => SupplierOf(product.Id))
            .Where(supplier => supplier.SharesOrders)
            .ToHashSet();
        if (sharing.Count == 0)
            return;
        var groups = history.Products.GroupBy(product => SupplierOf(product.Id))
            .Where(group => sharing.Contains(group.Key))
            .ToList();
        run.WithProgress($"Coordinating {Figures.Count(groups.Count, "supplier")}", progress =>
        {
            var shares = new SharedProgress([.. groups.Select(group => (double)group.Count())], progress);
            foreach (var (index, group) in groups.Index())
                Coordinate(group.Key, [.. group], shares.Of(index));
            return coordinations;
        });
    }

    /// <summary>Takes each product through a step, under its supplier's rhythm, and shows the progress.</summary>
    /// <param name="verb">Such as "Planning".</param>
    public Outcomes<T> Each<T>(string verb, IReadOnlyList<ProductSales> products, ProductStep<T> step)
        where T : class
    {
        T InRhythm(ProductSales product, Forecast forecast, PlanOptions own)
        {
            var rhythm = coordinations.GetValueOrDefault(SupplierOf(product.Id).Id)?.Products.GetValueOrDefault(product.Id);
            return step(product, rhythm?.ApplyTo(forecast) ?? forecast, own);
        }

        return planner.Show(run, verb, products, InRhythm);
    }

    /// <summary>The suppliers that share these results' orders, and the totals with them.</summary>
    /// <param name="asked">The products that were asked for, planned or skipped.</param>
    public SupplierTotals Total(IReadOnlyList<ProductSales> asked, IEnumerable<(string Product, PlanResult Result)> results)
    {
        var partial = history.Products.Select(product => product.Id).Except(asked.Select(product => product.Id))
            .Select(SupplierOf)
            .ToHashSet();
        var bySupplier = results.ToLookup(
            product => product.Result.Joint is null ? Supplier.None : SupplierOf(product.Product),
            product => product.Result);
        List<SupplierPlan> suppliers =
        [
            .. from products in bySupplier
               let supplier = products.Key
               where supplier != Supplier.None
               let joint = products.Select(result => result.Joint!).ToList()
               let certificate = partial.Contains(supplier) ? null : SupplierCertificate.Of(supplier, joint)
               select new SupplierPlan(supplier, RhythmOf(supplier)!, certificate),
        ];
        var certified = suppliers.Where(plan => plan.Certificate is not null).ToList();
        var alone = bySupplier.ExceptBy(certified.Select(plan => plan.Supplier), products => products.Key);
        var totals = certified.Aggregate(
            PlanTotals.Of(alone.SelectMany(products => products)), (sum, plan) => sum.Plus(plan.Certificate!));
        return new SupplierTotals([.. suppliers.OrderBy(plan => plan.Supplier.Id, StringComparer.Ordinal)], totals);
    }

    /// <summary>A product that fails here fails again when it is planned, and is reported then.</summary>
    private void Coordinate(Supplier supplier, IReadOnlyList<ProductSales> products, IProgress<double> progress)
    {
        static SupplierMember Member(ProductSales product, Forecast forecast, PlanOptions _) =>
            SupplierMember.Of(product.Id, forecast.Network!);
        if (planner.Plan(products, Member, progress, run.Cancellation).Planned is [_, ..] members)
            coordinations[supplier.Id] = SupplierPlanner.Coordinate(supplier, members, options.Threads, run.Cancellation);
    }
}
