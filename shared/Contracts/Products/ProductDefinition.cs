using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>
/// What a user has said about a product. Its sales are ForecastUpdate's, and its stock is the Optimizer's.
/// </summary>
/// <param name="Network">Its stated demand and terms. Null for a product that is forecast from its sales alone.</param>
[StoredIn("gateway.product-definitions")]
public sealed record ProductDefinition(string Id, Network? Network)
{
    /// <summary>Null where there is a <see cref="Network"/>. Sales of a store that is not here are held back.</summary>
    public ProductTerms? Terms { get => Network is null ? field ?? Upload?.Terms : null; init; }

    /// <summary>
    /// The terms as settings last gave them, apart from any supplier's. Where <see cref="Terms"/> differ in more than their
    /// <see cref="Timing"/>, a planner has changed them.
    /// </summary>
    public ProductTerms? SettingsTerms { get => Network is null ? field ?? Upload?.Terms : null; init; }

    /// <summary>Null where there is a <see cref="Network"/>.</summary>
    public Assortment? Assortment { get => Network is null ? field ?? Upload?.Assortment() : null; init; }

    /// <summary>Where its lead times and order days come from. A location that is not listed has them as stated.</summary>
    public IReadOnlyList<LocationTiming> Timing { get; init; } = [];

    /// <summary>Why its supplier's lead time and order days do not fit its periods, if so.</summary>
    public string? SupplierProblem { get; init; }

    public PlanningChoices Choices { get; init; } = new();

    public ProductLabels Labels { get; init; } = new();

    /// <summary>The labels as settings last gave them, like <see cref="SettingsTerms"/>.</summary>
    public ProductLabels SettingsLabels { get; init; } = new();

    /// <summary>Launches, ends, adjustments and rulings on odd figures. The group is that of the labels.</summary>
    public ForecastInputs Inputs { get; init; } = ForecastInputs.None;

    /// <summary>The inputs as settings last gave them, like <see cref="SettingsTerms"/>.</summary>
    public ForecastInputs SettingsInputs { get; init; } = ForecastInputs.None;

    public ProductLife Life { get; init; }

    /// <summary>They keep their sales and terms, but are not planned.</summary>
    public IReadOnlyList<string> EndedStores { get; init; } = [];

    /// <summary>Rises with every change.</summary>
    public long Revision { get; init; }

    /// <summary>When the network's demand was last restated. It overrules the sales received before.</summary>
    public DateTimeOffset StatedAt { get; init; }

    /// <summary>The latest upload that brought it sales.</summary>
    public string? LatestUpload { get; init; }

    /// <summary>The latest upload that was undone for it.</summary>
    public string? LatestUndone { get; init; }

    /// <summary>Only in format version 1, which kept uploaded sales here. ForecastUpdate copies them.</summary>
    public UploadedSales? Upload { get; init; }

    /// <summary>Ended ones included.</summary>
    public IReadOnlyList<string> StoreIds() => [.. Terms?.Stores.Keys ?? Network?.Stores.Select(store => store.Id) ?? []];
}

/// <summary>Products that share a calendar, and the patterns that are learned across them.</summary>
/// <param name="MissingIsZero">Whether a period without a figure is one without sales, or an unknown one.</param>
public sealed record Assortment(string Id, PeriodCalendar Calendar, int? PeriodsPerYear, bool MissingIsZero)
{
    /// <summary>Whether a period is named by its last day.</summary>
    public bool DatedByEnd { get; init; }
}

/// <summary>What products are listed under. Those of one group are rivals, where they have prices.</summary>
public sealed record ProductLabels(string? Group = null, string? Supplier = null);

public enum ProductLife
{
    Live,

    /// <summary>It keeps all its data and takes in more, but is not planned.</summary>
    Ended,

    Deleted,
}
