using System.Text.Json.Serialization;
using SupplyChain.Contracts;
using SupplyChain.Contracts.Products;

namespace SupplyChain.Gateway.Uploads;

/// <param name="Id">Sorts by time.</param>
/// <param name="Products">How many it changed.</param>
/// <param name="Complete">False if it is under way, or was cut short. Sending it again completes it.</param>
[StoredIn("gateway.uploads")]
internal sealed record UploadRecord(
    string Id,
    DateTimeOffset ReceivedAt,
    UploadMode Mode,
    IReadOnlyList<string> Files,
    int Products,
    bool Complete = false,
    DateTimeOffset? UndoneAt = null)
{
    /// <summary>Null if it had no sales, as is <see cref="LastPeriod"/>.</summary>
    public Assortment? Assortment { get; init; }

    public string? LastPeriod { get; init; }

    /// <summary>Null if it left the budget for all suppliers as it was.</summary>
    public BudgetUpload? Budget { get; init; }

    [JsonIgnore]
    public bool Stands => Complete && UndoneAt is null;
}
