using SupplyChain.Files.Json;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Sales;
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
    private ILookup<string, SupplierTerms> suppliersById = Array.Empty<SupplierTerms>().ToLookup(given => given.Id);

    public SalesFileOptions Sales { get; init; } = new();

    public CostBasis CostBasis { get; init; }

    public bool LostSales { get; init; }

    /// <summary>The path of a <see cref="TermsSheet"/>, as typed. Nothing in this library opens it.</summary>
    public string? TermsFile { get; init; }

    /// <summary>The path of an <see cref="Sales.InStockFile"/>, as typed. Nothing in this library opens it.</summary>
    public string? InStockFile { get; init; }

    /// <summary>The path of a <see cref="Drivers.DriversFile"/>, as typed. Nothing in this library opens it.</summary>
    public string? DriversFile { get; init; }

    /// <summary>The path of a <see cref="Drivers.OwnForecastFile"/>, as typed. Nothing in this library opens it.</summary>
    public string? ForecastFile { get; init; }

    /// <summary>The path of a <see cref="Receipts.ReceiptsFile"/>, as typed. Nothing in this library opens it.</summary>
    public string? ReceiptsFile { get; init; }

    public IReadOnlyList<SupplierTerms> Suppliers
    {
        get;
        init => (field, suppliersById) = (value, value.ToLookup(given => given.Id));
    } = [];

    /// <summary>The most that all of one period's orders may be worth together.</summary>
    public double? Budget { get; init; }

    /// <summary>
    /// The sales' calendar, by which days and dates in terms become periods. <see cref="MatchedTo"/> sets it, and it is
    /// never written. Without it they go by <see cref="SalesFileOptions.Period"/> and its week start.
    /// </summary>
    public PeriodCalendar? Calendar { get; init; }

    /// <summary>Their periods are as they were typed.</summary>
    public IReadOnlyList<ForProduct<Adjustment>> Adjustments { get; init; } = [];

    public IReadOnlyList<ForProduct<OutlierRuling>> Outliers { get; init; } = [];

    internal TableOptions StockOptions { get; init; } = new("stock");

    internal TableOptions OpenOrdersOptions { get; init; } = new("openOrders");

    internal TableOptions TermsOptions { get; init; } = new("terms");

    internal TableOptions DriversOptions { get; init; } = new("drivers");

    internal TableOptions OwnForecastOptions { get; init; } = new("ownForecast");

    internal TableOptions ReceiptsOptions { get; init; } = new("receipts");

    /// <summary>How the terms file and the receipts were read.</summary>
    public IReadOnlyList<ReadingNote> TermsNotes { get; internal init; } = [];

    /// <summary>The yearly rate of every location that is given neither a holding cost nor a rate of its own.</summary>
    internal double? HoldingRate { get; init; }

    internal PlanClock Clock => new(Calendar, Sales.Period, Sales.WeekStart);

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

    /// <summary>
    /// With the lead times that some receipts show, and without a <see cref="ReceiptsFile"/>. They are kept as
    /// <c>pastLeadTimeDays</c>, and <see cref="TermsNotes"/> says what was measured. Call it on settings that have their
    /// terms file, and are <see cref="MatchedTo"/> the sales.
    /// </summary>
    public PlanSettings WithReceipts(ReceiptsReading receipts) => new MeasuredLeadTimes(this, receipts).Apply();

    /// <summary>The product's group; null if it has none.</summary>
    public string? GroupOf(string product) => LabelOf(product, given => given.Group);

    /// <summary>The product's supplier; null if it has none.</summary>
    public string? SupplierOf(string product) => LabelOf(product, given => given.Supplier);

    /// <summary>The terms of the product's supplier; null if it has none, or one that is only a label.</summary>
    public SupplierTerms? SupplierTermsOf(string product) =>
        SupplierOf(product) is { } id ? suppliersById[id].LastOrDefault() : null;

    /// <summary>
    /// The general terms; over them the supplier's; over those the ones for the product or for the store, in the order
    /// written; over all, those for both.
    /// </summary>
    /// <exception cref="InvalidInputException">A term is missing or out of range for this product.</exception>
    public ProductTerms TermsFor(ProductSales product)
    {
        var (warehouse, stores) = new TermLayers(this, product.Id).For(product.Stores.Select(store => store.Id));
        var (rates, clock) = (new HoldingRates(Sales.Period, CostBasis), Clock);
        var atWarehouse = rates.AtWarehouse(warehouse).ForWarehouse(CostBasis, "warehouse", clock);
        LocationTerms InStore(GivenTerms given) => rates.InStore(given, atWarehouse).ForStore("stores", clock);
        return new ProductTerms(
            atWarehouse, stores.ToDictionary(store => store.Key, store => InStore(store.Value)), CostBasis, LostSales);
    }

    /// <summary>
    /// These settings with their ids spelled as the sales spell them, where only the letter case differs.
    /// </summary>
    public PlanSettings MatchedTo(SalesHistory history)
    {
        var ids = new SalesIds(history, Sales);
        string? Like(TermsOverride given) =>
            given.Store is not null && ids.Has(ids.Product(given.Product), ids.Store(given.Life.Like))
                ? ids.Store(given.Life.Like)
                : ids.Product(given.Life.Like);
        return this with
        {
            Calendar = PeriodCalendar.Of(history),
            Overrides = [.. Overrides.Select(given => given with
            {
                Product = ids.Product(given.Product),
                Store = ids.Store(given.Store),
                Life = given.Life with { Like = Like(given) },
            })],
            Adjustments = [.. Adjustments.Select(given => given with
            {
                Product = ids.Product(given.Product),
                Item = given.Item with { Store = ids.Store(given.Item.Store) },
            })],
            Outliers = [.. Outliers.Select(given => given with
            {
                Product = ids.Product(given.Product),
                Item = given.Item with { Store = ids.Store(given.Item.Store) },
            })],
        };
    }

    /// <summary>What these settings say of one product's demand, in the stores that it has.</summary>
    /// <param name="calendar">Only its kind of period matters, so it may have neither periods nor products.</param>
    /// <exception cref="InvalidInputException">
    /// A period is ambiguous, which <see cref="CheckInputs"/> says sooner.
    /// </exception>
    public ForecastInputs InputsFor(ProductSales product, SalesHistory calendar) =>
        new ProductInputs(this, calendar).For(product);

    /// <summary>
    /// The history with each product's <see cref="InputsFor"/>, and with the products and stores that are said to be like
    /// others and have no sales yet. Their units are all unknown. Call it on settings that are <see cref="MatchedTo"/> it.
    /// </summary>
    public SalesHistory ApplyTo(SalesHistory history)
    {
        var inputs = new ProductInputs(this, history);
        var products = new Launches(this, history).Products();
        return history with { Products = [.. products.Select(product => product with { Inputs = inputs.For(product) })] };
    }

    /// <summary>
    /// Refuses settings under which no product can be planned, and then does as <see cref="CheckInputs"/>. It also says how
    /// days were fitted to the periods, and warns of suppliers that have no effect.
    /// </summary>
    public IReadOnlyList<ReadingNote> CheckAgainst(SalesHistory history)
    {
        var ofSuppliers = new SupplierCheck(this, history).Run();
        if (history.Products.All(product => FaultFor(product) is not null) && history.Products is [var first, ..])
            throw FaultFor(first)!;
        return [.. CheckInputs(history), .. new TimingNotes(this).For(history), .. ofSuppliers];
    }

    /// <summary>
    /// Refuses a period that is not on the calendar, if the history has one, and a like that leads to no sales.
    /// Returns how the terms file was read, and a warning for each entry that matches nothing.
    /// </summary>
    public IReadOnlyList<ReadingNote> CheckInputs(SalesHistory history) =>
        [.. TermsNotes, .. new SettingsCheck(this, history).Run()];

    /// <summary>What the overrides for exactly these ids say of a life. Null stands for all.</summary>
    internal GivenLife LifeOf(string? product, string? store) =>
        overridesByIds[(product, store)].Aggregate(GivenLife.None, (life, given) => given.Item.Life.Over(life));

    /// <summary>The suppliers that products are said to have, listed or not.</summary>
    internal IEnumerable<string> NamedSuppliers => Overrides.Select(given => given.Supplier).OfType<string>().Distinct();

    /// <summary>The overrides that name neither a product nor a store.</summary>
    internal IEnumerable<TermsOverride> OverridesForAll => overridesByIds[(null, null)].Select(given => given.Item);

    /// <summary>
    /// The others that hold for a product in a store or, with null, in its warehouse. The strongest is last.
    /// </summary>
    internal IEnumerable<TermsOverride> OverridesFor(string product, string? store)
    {
        var either = overridesByIds[(product, null)].Concat(store is null ? [] : overridesByIds[(null, store)]);
        var both = store is null ? [] : overridesByIds[(product, store)];
        return either.OrderBy(given => given.Index).Concat(both).Select(given => given.Item);
    }

    private static ILookup<(string?, string?), (int Index, TermsOverride Item)> Lookup(IEnumerable<TermsOverride> overrides) =>
        overrides.Index().ToLookup(given => (given.Item.Product, given.Item.Store));

    /// <summary>What is said of a product as a whole comes after what its stores' rows say, so that it wins.</summary>
    private static ILookup<string?, TermsOverride> Labels(IEnumerable<TermsOverride> overrides) => overrides
        .Where(given => (given.Group ?? given.Supplier) is not null)
        .OrderBy(given => given.Store is null)
        .ToLookup(given => given.Product);

    private string? LabelOf(string product, Func<TermsOverride, string?> label) =>
        labelsByProduct[null].Concat(labelsByProduct[product]).Select(label).LastOrDefault(text => text is not null);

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
