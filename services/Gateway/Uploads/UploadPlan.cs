using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Orders;
using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Files.Sales;
using SupplyChain.Gateway.Catalog;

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

    /// <summary>How the terms sheet was read, and the overrides that match nothing.</summary>
    public IReadOnlyList<ReadingNote> TermsNotes { get; set; } = [];

    public List<string> StockNotes { get; } = [];

    /// <summary>The first few of each code, and how many more there are.</summary>
    public IEnumerable<UploadWarning> Warnings => warnings.GroupBy(warning => warning.Code).SelectMany(
        same => same.Count() <= MostOfOneCode
            ? same
            : same.Take(MostOfOneCode).Append(new(same.Key, $"And {same.Count() - MostOfOneCode:N0} more like these.")));

    public void Warn(UploadWarningCode code, string text) => warnings.Add(new UploadWarning(code, text));
}

/// <param name="Entry">Null for a new product, as is <paramref name="Before"/>.</param>
internal sealed record ProductUpload(ProductEntry? Entry, ProductDefinition? Before, ProductDefinition After)
{
    public UploadedPart? Sales { get; init; }

    public IReadOnlyList<LocationCount> Stock { get; init; } = [];
}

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
}
