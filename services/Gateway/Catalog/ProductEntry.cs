using System.Globalization;
using SupplyChain.Contracts;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files;

namespace SupplyChain.Gateway.Catalog;

/// <summary>The little that is read often about a product: enough to check an update, and its row in the list.</summary>
/// <param name="Revision">Of the definition that this was made from.</param>
/// <param name="Calendar">An upload's calendar, which updates must follow.</param>
[StoredIn("gateway.products")]
internal sealed record ProductEntry(string Id, long Revision, IReadOnlyList<string> Stores, PeriodCalendar? Calendar, int UploadedPeriods)
{
    /// <summary>The event of the latest definition, until a round has worked it through.</summary>
    public string? Awaiting { get; init; }

    /// <summary>The latest round that ended.</summary>
    public long Round { get; init; }

    /// <summary>Null until there is a policy.</summary>
    public PolicySummary? Policy { get; init; }

    /// <summary>Why the latest round failed, if it did.</summary>
    public string? Problem { get; init; }

    /// <summary>A deleted product keeps an entry, which no list or lookup may show.</summary>
    public ProductLife Life { get; init; }

    public ProductLabels Labels { get; init; } = new();

    /// <summary>What its costs and lead times are counted in: 365, 52 or 12. Null where that is not known.</summary>
    public int? PeriodsPerYear { get; init; }

    /// <summary>Those of <see cref="Stores"/> that are not planned any more.</summary>
    public IReadOnlyList<string> EndedStores { get; init; } = [];

    /// <summary>The locations whose levels a planner has set, with <c>warehouse</c> for the warehouse.</summary>
    public IReadOnlyList<string> Overridden { get; init; } = [];

    /// <summary>As of the latest round.</summary>
    public IReadOnlyList<Finding> Findings { get; init; } = [];

    /// <summary>Why these observations do not fit the product; null if they do.</summary>
    public string? Mismatch(IReadOnlyList<Observation> observations, DateTimeOffset now)
    {
        var known = Stores.ToHashSet();
        foreach (var (index, seen) in observations.Index())
        {
            if (!known.Contains(seen.Store))
            {
                var hint = seen.Store.Length <= GatewayLimits.IdLength && Spelling.Nearest(seen.Store, Stores) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";
                return $"observations[{index}].store: product \"{Id}\" has no store \"{seen.Store[..Math.Min(seen.Store.Length, GatewayLimits.IdLength)]}\".{hint}";
            }
            if (PeriodMismatch(seen.Period, now) is { } cause)
                return $"observations[{index}].period: {seen.Period} {cause}";
        }
        return null;
    }

    /// <summary>The same entry once a round has ended, unless a later one already has.</summary>
    public ProductEntry After(Round round, PolicySummary? policy, string? problem) => round.Number <= Round ? this : this with
    {
        Round = round.Number,
        Awaiting = round.Causes.Any(cause => cause.EventId == Awaiting) ? null : Awaiting,
        Policy = policy ?? Policy,
        Problem = problem,
    };

    private string? PeriodMismatch(string period, DateTimeOffset now) => Calendar is null ? null : Calendar.IndexOf(period) switch
    {
        null => $"does not start one of the product's periods, which run {Calendar.First}, {Calendar.NameOf(1)}, {Calendar.NameOf(2)} and so on. "
            + "Send each period's total under the period's own name.",
        < 0 => $"is before the product's first period, {Calendar.First}. To add older sales, upload the file again with them.",
        var index when index >= UploadedPeriods + ProductLimits.ReportedPeriods =>
            $"is more than {ProductLimits.ReportedPeriods:N0} periods after the product's uploaded sales.",
        // The calendar would run on to a mistyped year, and every later forecast would be made for that time.
        _ when IsYearAfter(period, now.UtcDateTime) && IsYearAfter(period, StartOf(Calendar.NameOf(UploadedPeriods - 1))) => "is more than a year in the future.",
        _ => null,
    };

    private bool IsYearAfter(string period, DateTime? time) => (StartOf(period) - time)?.TotalDays > 366;

    private DateTime? StartOf(string period) => Calendar?.Unit == PeriodUnit.Number ? null : DateTime.Parse(period, CultureInfo.InvariantCulture);
}
