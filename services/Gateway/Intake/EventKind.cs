using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Gateway.Intake;

/// <summary>What users' programs publish.</summary>
internal enum EventKind
{
    DemandUpdate,
    SeasonSignal,
    StockUpdate,
    Sales,
    DriverUpdate,
}

internal static class EventKinds
{
    /// <summary>The name of its exchange, and of its route under <c>/api</c>.</summary>
    public static string Channel(this EventKind kind) => kind switch
    {
        EventKind.DemandUpdate => "demand-updates",
        EventKind.SeasonSignal => "season-signals",
        EventKind.StockUpdate => "stock-updates",
        EventKind.DriverUpdate => "driver-updates",
        _ => "sales",
    };

    public static SubjectKind About(this EventKind kind) =>
        kind == EventKind.SeasonSignal ? SubjectKind.Season : SubjectKind.Product;
}
