using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>How to read a sales file, and the lead times and costs to plan it with. <see cref="SettingsJson"/> reads and writes it.</summary>
public sealed record PlanSettings
{
    private ILookup<(string? Product, string? Store), (int Index, TermsOverride Item)> overridesByIds = Lookup([]);
    private ILookup<string?, TermsOverride> labelsByProduct = Labels([]);

    public SalesFileOptions Sales { get; init; } = new();

    public CostBasis CostBasis { get; init; }

    public bool LostSales { get; init; }

    /// <summary>The path of a <see cref="TermsSheet"/>, as typed. Nothing in this library opens it.</summary>
    public string? TermsFile { get; init; }

    /// <summary>The path of an <see cref="Sales.InStockFile"/>, as typed. Nothing in this library opens it.</summary>
    public string? InStockFile { get; init; }

    internal TableOptions StockOptions { get; init; } = new("stock");

    internal TableOptions OpenOrdersOptions { get; init; } = new("openOrders");

    internal TableOptions TermsOptions { get; init; } = new("terms");

    /// <summary>How the terms file was read.</summary>
    public IReadOnlyList<ReadingNote> TermsNotes { get; internal init; } = [];

    /// <summary>The yearly rate of every location that is given neither a holding cost nor a rate of its own.</summary>
    internal double? HoldingRate { get; init; }

    internal GivenTerms Warehouse { get; init; } = new();

    internal GivenTerms Stores { get; init; } = new();

    internal IReadOnlyList<TermsOverride> Overrides
    {
        get;
        init => (field, overridesByIds, labelsByProduct) = (value, Lookup(value), Labels(value));
    } = [];

    /// <summary>
    /// With the overrides of other settings ahead of its own. They were checked when they were given, so
    /// <see cref="CheckAgainst"/> says nothing of them.
    /// </summary>
    public PlanSettings WithEarlierRows(PlanSettings earlier) =>
        this with { Overrides = [.. earlier.Overrides.Select(given => given with { Place = "" }), .. Overrides] };

    /// <summary>The product's group; null if it has none.</summary>
    public string? GroupOf(string product) => LabelOf(product, given => given.Group);

    /// <summary>The product's supplier; null if it has none.</summary>
    public string? SupplierOf(string product) => LabelOf(product, given => given.Supplier);

    /// <summary>The general terms; over them those for the product or for the store, in the order written; over all, those for both.</summary>
    /// <exception cref="InvalidInputException">A term is missing or out of range for this product.</exception>
    public ProductTerms TermsFor(ProductSales product)
    {
        var general = new GivenTerms { HoldingRate = HoldingRate };
        GivenTerms InStore(string store) =>
            Matching(product.Id, store).Aggregate(Stores.Over(general), (terms, given) => given.Stores.Over(terms));
        var stores = product.Stores.ToDictionary(store => store.Id, store => InStore(store.Id));
        var warehouse = Matching(product.Id, null).Aggregate(Warehouse, (terms, given) => given.Warehouse.Over(terms));

        // A sheet of prices is no reason to have a warehouse. Without one the stores buy, and pay the price themselves.
        var hasOnlyPrice = warehouse with { UnitCost = null, HoldingRate = null } == GivenTerms.None;
        if (hasOnlyPrice && Warehouse == GivenTerms.None)
            (warehouse, stores) = (GivenTerms.None, AddUnitCost(stores, warehouse.UnitCost ?? 0));
        else
            warehouse = warehouse.Over(general);

        // Where only the stores have a unit cost, the least of theirs is the price that the warehouse paid.
        if (warehouse is { HoldingRate: not null, UnitCost: null })
        {
            var price = stores.Values.Select(store => store.UnitCost ?? 0).DefaultIfEmpty().Min();
            (warehouse, stores) = (warehouse with { UnitCost = price }, AddUnitCost(stores, -price));
        }

        var rates = new HoldingRates(Sales.Period, CostBasis);
        var atWarehouse = rates.AtWarehouse(warehouse).ForWarehouse(CostBasis, "warehouse");
        return new ProductTerms(
            atWarehouse,
            stores.ToDictionary(store => store.Key, store => rates.InStore(store.Value, atWarehouse).ForStore("stores")),
            CostBasis,
            LostSales);
    }

    /// <summary>
    /// These settings with the overrides' ids spelled as the sales spell them, where only the letter case differs.
    /// </summary>
    public PlanSettings MatchedTo(SalesHistory history)
    {
        if (Sales.IgnoreIdCase == false)
            return this;
        var products = new IdMatcher([.. history.Products.Select(product => product.Id)]);
        var stores = new IdMatcher(
            [.. history.Products.SelectMany(product => product.Stores).Select(store => store.Id).Distinct()]);
        static string? Matched(IdMatcher ids, string? typed) => typed is null ? null : ids.Find(typed) ?? typed;
        return this with
        {
            Overrides = [.. Overrides.Select(
                given => given with { Product = Matched(products, given.Product), Store = Matched(stores, given.Store) })],
        };
    }

    /// <summary>
    /// Refuses settings under which no product can be planned.
    /// Returns how the terms file was read, and a warning for each override that matches nothing.
    /// </summary>
    public IReadOnlyList<ReadingNote> CheckAgainst(SalesHistory history)
    {
        if (history.Products.All(product => FaultFor(product) is not null) && history.Products is [var first, ..])
            throw FaultFor(first)!;

        const int MostListed = 10;
        var products = history.Products.Select(product => product.Id).ToHashSet();
        var pairs = history.Products.SelectMany(product => product.Stores.Select(store => (Product: product.Id, Store: store.Id))).ToHashSet();
        var stores = pairs.Select(pair => pair.Store).ToHashSet();
        string Unknown(string kind, string id, HashSet<string> known) =>
            $"the sales have no {kind} {CellText.Quote(id)}.{(Spelling.Nearest(id, known) is { } nearest ? $" Did you mean {CellText.Quote(nearest)}?" : "")}";
        string Why(TermsOverride given) =>
            given.Product is { } product && !products.Contains(product) ? Unknown("product", product, products)
            : !stores.Contains(given.Store!) ? Unknown("store", given.Store!, stores)
            : $"the store {CellText.Quote(given.Store)} does not sell {CellText.Quote(given.Product)}.";

        var idle = Overrides.Where(given => given.Place.Length > 0 && given switch
        {
            { Product: { } product, Store: { } store } => !pairs.Contains((product, store)),
            { Product: { } product } => !products.Contains(product),
            _ => given.Store is { } store && !stores.Contains(store),
        }).ToList();
        var notes = idle.Take(MostListed).Select(given => $"{given.Place} matches nothing: {Why(given)}");
        if (idle.Count > MostListed)
            notes = notes.Append($"{idle.Count - MostListed:N0} more overrides match nothing.");
        return [.. TermsNotes, .. notes.Select(text => new ReadingNote(text, "overrides", IsWarning: true))];
    }

    private static ILookup<(string?, string?), (int Index, TermsOverride Item)> Lookup(IEnumerable<TermsOverride> overrides) =>
        overrides.Index().ToLookup(given => (given.Item.Product, given.Item.Store));

    /// <summary>What is said of a product as a whole comes after what its stores' rows say, so that it wins.</summary>
    private static ILookup<string?, TermsOverride> Labels(IEnumerable<TermsOverride> overrides) => overrides
        .Where(given => (given.Group ?? given.Supplier) is not null)
        .OrderBy(given => given.Store is null)
        .ToLookup(given => given.Product);

    private static Dictionary<string, GivenTerms> AddUnitCost(Dictionary<string, GivenTerms> stores, double cost) =>
        stores.ToDictionary(
            store => store.Key, store => store.Value with { UnitCost = (store.Value.UnitCost ?? 0) + cost });

    private string? LabelOf(string product, Func<TermsOverride, string?> label) =>
        labelsByProduct[null].Concat(labelsByProduct[product]).Select(label).LastOrDefault(text => text is not null);

    private IEnumerable<TermsOverride> Matching(string product, string? store)
    {
        var either = overridesByIds[(product, null)].Concat(store is null ? [] : overridesByIds[(null, store)]).OrderBy(given => given.Index);
        return overridesByIds[(null, null)].Concat(either).Concat(store is null ? [] : overridesByIds[(product, store)]).Select(given => given.Item);
    }

    private InvalidInputException? FaultFor(ProductSales product)
    {
        try
        {
            TermsFor(product);
            return null;
        }
        catch (InvalidInputException fault)
        {
            return fault;
        }
    }
}
