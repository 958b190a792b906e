using SupplyChain.Contracts.Rounds;

namespace SupplyChain.Contracts.Drivers;

/// <summary>What one driver is in one period, past or planned.</summary>
/// <param name="Store">Null for every store.</param>
/// <param name="Period">A date that lies in it, or its number.</param>
/// <param name="Value">Null withdraws it.</param>
public sealed record DriverValue(string Driver, string? Store, string Period, double? Value)
{
    /// <summary>The last day or period, if it holds for several.</summary>
    public string? Until { get; init; }
}

/// <summary>A valid update of the drivers that hold for all products is durable.</summary>
/// <param name="RecordedAt">As in <see cref="EventAccepted"/>.</param>
[SentTo("forecast-update.shared-drivers")]
public sealed record SharedDriversAccepted(Cause Cause, IReadOnlyList<DriverValue> Values, DateTimeOffset? RecordedAt)
    : IMessage;
