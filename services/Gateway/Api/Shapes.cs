using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.Inventory.Seasons;
using SupplyChain.Inventory.Simulation;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Gateway.Api;

// These records only describe, for the OpenAPI document, the JSON that the file readers and writers handle.
// A test checks real requests and responses against that document.

internal sealed record DemandUpdateShape(
    string EventId, string Product, IReadOnlyList<ObservationShape> Observations, DateTimeOffset? RecordedAt = null);

internal sealed record ObservationShape(
    string Store, string Period, double? Units = null, bool InStock = true, bool Withdrawn = false);

internal sealed record StockUpdateShape(
    string EventId, string Product, DateTimeOffset AsOf, IReadOnlyList<CountShape> Locations);

internal sealed record CountShape(string Location, double OnHand, IReadOnlyList<OpenOrderShape>? OpenOrders = null);

internal sealed record OpenOrderShape(double Units, string? Due = null);

internal sealed record SalesShape(string EventId, string Product, IReadOnlyList<SaleShape> Lines);

internal sealed record SaleShape(string Store, string Time, double Units);

internal sealed record DriverUpdateShape(
    string EventId, IReadOnlyList<DriverValueShape> Values, string? Product = null, DateTimeOffset? RecordedAt = null);

internal sealed record DriverValueShape(
    string Driver, string Period, string? Until = null, string? Store = null, double? Value = null, bool Withdrawn = false);

internal sealed record NewAdjustmentShape(
    string From,
    string Until,
    string? Store = null,
    double? Factor = null,
    double? Units = null,
    double? Forecast = null,
    string? Note = null);

internal sealed record NewLifeCycleShape(
    string? Store = null,
    string? StartsOn = null,
    string? EndsOn = null,
    string? LikeProduct = null,
    string? LikeStore = null,
    double? LikeFactor = null);

internal sealed record RulingShape(string Period, bool Keep, string? Store = null);

internal sealed record SeasonSignalShape(string EventId, string Season, DemandEstimate? Premium = null, DemandEstimate? Standard = null);

internal sealed record UploadShape(
    IFormFile? Sales = null,
    IFormFile? Settings = null,
    IFormFile? InStock = null,
    IFormFile? Terms = null,
    IFormFile? Stock = null,
    IFormFile? OpenOrders = null,
    IFormFile? Drivers = null,
    IFormFile? Forecast = null,
    IFormFile? Receipts = null,
    Uploads.UploadMode Mode = default,
    bool Preview = false,
    string? AsOf = null,
    string? Warehouse = null,
    bool MissingIsZero = false);

internal sealed record NetworkShape(
    IReadOnlyList<StoreShape> Stores, WarehouseShape? Warehouse =
        null, CostBasis CostBasis = default, double Correlation = 0, bool LostSales = false);

internal sealed record WarehouseShape(
    int LeadTime,
    double OrderCost,
    double HoldingCost,
    double? BackorderCost = null,
    double UnitCost = 0,
    int CasePack = 1,
    int MinimumOrder = 0,
    IReadOnlyList<double>? LeadTimeProbabilities = null,
    double? LeadTimeSd = null,
    OrderDays? OrderDays = null,
    int? Capacity = null,
    double? UnitSize = null);

internal sealed record StoreShape(
    string Id,
    int LeadTime,
    double OrderCost,
    double HoldingCost,
    DemandShape Demand,
    double? BackorderCost = null,
    double? FillRateTarget = null,
    double UnitCost = 0,
    int CasePack = 1,
    int MinimumOrder = 0,
    IReadOnlyList<double>? LeadTimeProbabilities = null,
    double? LeadTimeSd = null,
    double LeadTimePart = 0,
    OrderDays? OrderDays = null,
    int? Capacity = null,
    double? UnitSize = null);

internal sealed record DemandShape(DemandType Type, double? Mean = null, double? Sd = null, IReadOnlyList<double>? Probabilities = null);

internal enum DemandType
{
    Normal,
    Poisson,
    NegativeBinomial,
    Table,
}

internal sealed record PolicyShape(
    IReadOnlyList<StoreLevelsShape> Stores, LevelsShape? Warehouse = null, Rationing Rationing = default);

internal sealed record LevelsShape(int ReorderPoint, int OrderUpTo, int? MaximumOrder = null, bool Overridden = false);

internal sealed record StoreLevelsShape(
    string Id, int ReorderPoint, int OrderUpTo, int? MaximumOrder = null, bool Overridden = false);

internal sealed record OptionsShape(
    Rationing Rationing = default,
    PlanningMethod Method = default,
    double TimeLimit = 10,
    double? Margin = null,
    PolicyShape? Policy = null,
    PolicyRule Rule = default,
    IReadOnlyList<OverrideShape>? Overrides = null,
    PlanningPeriod? Period = null);

internal sealed record OverrideShape(int ReorderPoint, int OrderUpTo, string? Store = null);

internal sealed record AlternativeShape(PolicyShape Policy, Estimate Cost, double FillRate, Estimate ExtraCost);

internal sealed record CostSplitShape(double Holding, double Shortage, double Ordering, double Purchase);

internal sealed record LocationShape(string Id, double Cost, CostSplitShape CostSplit, double? FillRate, double OnHand, double Backorders, double Orders);

internal sealed record ResultShape(
    string Product,
    long Version,
    PolicyShape Policy,
    Estimate Cost,
    double? LowerBound,
    double? Gap,
    AlternativeShape Textbook,
    double Saving,
    double Seconds,
    double FillRate,
    CostSplitShape CostSplit,
    IReadOnlyList<LocationShape> Locations,
    string? NoBoundReason = null,
    AlternativeShape? InForce = null,
    JsonObject? Search = null,
    IReadOnlyList<StorePair>? Pairs = null,
    JointFigures? Joint = null,
    PolicyReview? Review = null);

internal sealed record ProductShape(ProductRow Summary, OptionsShape Options, NetworkShape? Defined, NetworkShape? Network, IReadOnlyList<string> Notes);

internal sealed record VersionShape(
    long Version, DateTimeOffset Time, string Reason, IReadOnlyList<string> CausedBy, string TraceId, NetworkShape Network, ResultShape Result);

internal sealed record SeasonShape(SeasonProductShape Premium, SeasonProductShape Standard, double Correlation, double InformationShare, ProductPair? Ordered = null);

internal sealed record SeasonProductShape(
    double Price, double ShortagePenalty, double Salvage, double HoldingCost, double FirstCost, double SecondCost, double ReturnPrice, double Mean, double Sd);

internal sealed record SignalShape(DemandEstimate? Premium, DemandEstimate? Standard);

internal sealed record ReportedSignalShape(string EventId, DateTimeOffset ReceivedAt, SignalShape Signal);

internal sealed record SeasonStateShape(
    string Season,
    SeasonShape Definition,
    long Version,
    int Signals,
    JsonObject? FirstOrderPlan,
    JsonObject? SecondOrderPlan,
    string? Problem,
    ProductPair? FirstOrder = null,
    ProductPair? FinalQuantity = null,
    ProductPair? Buy = null,
    ProductPair? Return = null,
    double? ExpectedProfit = null);

internal sealed record NotificationShape(
    string EventId,
    string Type,
    long Sequence,
    DateTimeOffset Time,
    IReadOnlyList<string> CausedBy,
    string TraceId,
    string? Product = null,
    string? Season = null,
    string? Supplier = null);

internal sealed record NotificationPageShape(IReadOnlyList<NotificationShape> Notifications, long Next);
