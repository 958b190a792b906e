using SupplyChain.Contracts;
using SupplyChain.Contracts.Jobs;

namespace SupplyChain.Gateway.Pages.Summary;

/// <summary>
/// The latest comparison of the user's own min/max with our plans. Each product is a job, and a few are under way at a
/// time. The totals are kept here and the rows in <see cref="OwnLevels"/>, so its size is the same for any assortment.
/// </summary>
/// <param name="Products">Those that had own levels at the start.</param>
[StoredIn("gateway.comparisons")]
internal sealed record Comparison(string Id, DateTimeOffset StartedAt, int Products)
{
    public const string Key = "latest";

    public const int ProductsAtOnce = 3;

    private const int MostListed = 10;

    public DateTimeOffset AdvancedAt { get; init; } = StartedAt;

    /// <summary>The key of the last product that was taken up.</summary>
    public string Cursor { get; init; } = "";

    public IReadOnlyList<string> UnderWay { get; init; } = [];

    /// <summary>Whether every product has been taken up, or the user has stopped it.</summary>
    public bool Closed { get; init; }

    /// <summary>The products that have ended, with figures or without.</summary>
    public int Done { get; init; }

    public SideBySide? Priced { get; init; }

    public SideBySide? Replayed { get; init; }

    /// <summary>The products whose two costs on the forecast lie furthest apart, either way.</summary>
    public IReadOnlyList<ComparedProduct> Largest { get; init; } = [];

    /// <summary>The first products that have no figures.</summary>
    public IReadOnlyList<ComparedProduct> Skipped { get; init; } = [];

    public bool HasRoom() => !Closed && UnderWay.Count < ProductsAtOnce;

    /// <summary>With a product that is under way counted in. Any other has been counted already.</summary>
    public Comparison With(ComparedProduct row, DateTimeOffset now) => !UnderWay.Contains(row.Product) ? this : this with
    {
        AdvancedAt = now,
        UnderWay = [.. UnderWay.Except([row.Product])],
        Done = Done + 1,
        Priced = Sum(Priced, row.Figures?.Priced),
        Replayed = Sum(Replayed, row.Figures?.Replayed),
        Largest = row.Figures is null ? Largest : [.. Largest.Append(row).OrderByDescending(Difference).Take(MostListed)],
        Skipped = row.Figures is null ? [.. Skipped.Append(row).Take(MostListed)] : Skipped,
    };

    private static double Difference(ComparedProduct row) =>
        Math.Abs(row.Figures!.Priced.Own.Cost - row.Figures.Priced.Ours.Cost);

    private static SideBySide? Sum(SideBySide? total, SideBySide? more) => total is null || more is null
        ? total ?? more
        : new SideBySide(
            Sum(total.Own, more.Own),
            Sum(total.Ours, more.Ours),
            total.Products + more.Products,
            total.MissedTargets + more.MissedTargets);

    private static WeeklyFigures Sum(WeeklyFigures total, WeeklyFigures more) =>
        new(total.Cost + more.Cost, total.Stock + more.Stock, total.Demand + more.Demand, total.Served + more.Served);
}
