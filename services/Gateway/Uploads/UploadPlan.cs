using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>What an upload would do. Nothing of it is stored yet.</summary>
internal sealed class UploadPlan(UploadFiles files, DateTimeOffset receivedAt)
{
    private const int MostOfOneCode = 10;

    private readonly List<UploadWarning> warnings = [.. files.Warnings];

    public UploadFiles Files => files;

    public DateTimeOffset ReceivedAt => receivedAt;

    /// <summary>By id, in the files' order.</summary>
    public OrderedDictionary<string, ProductUpload> Products { get; } = [];

    public List<SkippedProduct> Skipped { get; } = [];

    /// <summary>The one that its sales are in, which later new products join.</summary>
    public Assortment? Assortment { get; set; }

    /// <summary>Null if they are as they were.</summary>
    public UploadSettings? SettingsToStore { get; set; }

    /// <summary>Null if its settings do not hold, or it brings none.</summary>
    public SupplierJoin? Suppliers { get; set; }

    /// <summary>How the terms sheet was read, and the overrides that match nothing.</summary>
    public IReadOnlyList<ReadingNote> TermsNotes { get; set; } = [];

    public List<string> StockNotes { get; } = [];

    public List<StagedDrivers> Drivers { get; } = [];

    /// <summary>By part, for the drivers and the forecast.</summary>
    public Dictionary<string, PlansRead> Read { get; } = [];

    /// <summary>The first few of each code, and how many more there are.</summary>
    public IEnumerable<UploadWarning> Warnings => warnings.GroupBy(warning => warning.Code).SelectMany(
        same => same.Count() <= MostOfOneCode
            ? same
            : same.Take(MostOfOneCode).Append(new(same.Key, $"And {same.Count() - MostOfOneCode:N0} more like these.")));

    /// <summary>Its own products, and the stored ones that it has not changed.</summary>
    public List<ProductUpload> Among(IEnumerable<ProductUpload> stored) =>
        [.. Products.Values.UnionBy(stored, product => product.After.Id)];

    public void Warn(UploadWarningCode code, string text) => warnings.Add(new UploadWarning(code, text));
}

/// <param name="Entry">Null for a new product, as is <paramref name="Before"/>.</param>
internal sealed record ProductUpload(ProductEntry? Entry, ProductDefinition? Before, ProductDefinition After)
{
    public UploadedPart? Sales { get; init; }

    public IReadOnlyList<LocationCount> Stock { get; init; } = [];

    /// <summary>Whether some of the upload's drivers hold for it.</summary>
    public bool GetsDrivers { get; init; }

    /// <summary>How far its uploads reach with this one.</summary>
    public int UploadedPeriods => Math.Max(
        Sales is { Replaces: true } ? 0 : Entry?.UploadedPeriods ?? 0,
        Sales is null ? 0 : After.Assortment?.Calendar.IndexOf(Sales.Sales.Periods[^1]) + 1 ?? 0);

    /// <summary>That of the product whose uploads reach furthest. It has no periods unless all are in step.</summary>
    public static SalesHistory CalendarOf(IEnumerable<ProductUpload> products)
    {
        var all = products.Where(product => product.After.Assortment is not null)
            .Select(product => (Assortment: product.After.Assortment!, Periods: product.UploadedPeriods))
            .Distinct()
            .ToList();
        if (all is not [var (first, _), ..] || !all.TrueForAll(each => each.Assortment.IsInStepWith(first)))
            return new SalesHistory([], null, []);
        var (furthest, periods) = all.MaxBy(each => first.Calendar.IndexOf(each.Assortment.Calendar.NameOf(each.Periods)));
        return furthest.ToHistory(periods);
    }
}

/// <param name="Products">How many the file concerns.</param>
internal sealed record PlansRead(int Products, IReadOnlyList<string> Notes);

internal sealed record UploadWarning(UploadWarningCode Code, string Text);

internal enum UploadWarningCode
{
    HistoryShrinks,
    PeriodsReplaced,
    PeriodsMissing,
    PartPeriod,
    ProductsMissing,
    MissingRuleKept,
    NewLayout,
    NewStore,
    Stock,
    Terms,
    Drivers,
    Forecast,
}
