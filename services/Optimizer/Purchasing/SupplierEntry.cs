using SupplyChain.Contracts;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Suppliers;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>All that a supplier's decision reads of one product, under <c>Keys.OfSupplier(supplier, product)</c>.</summary>
/// <param name="Round">The latest that has filed it.</param>
[StoredIn("optimizer.supplier-entries")]
internal sealed record SupplierEntry(string Supplier, string Product, long Round)
{
    /// <summary>Its part in the supplier's certificate.</summary>
    public JointFigures? Joint { get; init; }

    /// <summary>Null if it has none, and <see cref="Absence"/> says why.</summary>
    public FiledRequest? Request { get; init; }

    public LeftOutReason? Absence { get; init; }

    /// <summary>The latest decision on the request. While there is none, its round waits.</summary>
    public Settlement? Settlement { get; init; }

    /// <summary>Whether it has been sent for another round, which has yet to file it.</summary>
    public bool IsRecalled { get; init; }

    /// <summary>Whether its round waits for the decision.</summary>
    public bool IsAwaited() => Request is not null && Settlement is null;

    /// <summary>Whether limits have come or gone since its request, and it has not been sent for a new one.</summary>
    public bool IsOutdated(OrderTerms terms) => Request?.UnderLimits == !terms.HaveLimits && !IsRecalled;
}

/// <param name="Basis">A hash of all that it was worked out from.</param>
/// <param name="UnderLimits">Whether it has the costs of other quantities.</param>
internal sealed record FiledRequest(string Basis, PurchaseRequest Purchase, bool UnderLimits, OrderPeriod Today)
{
    /// <summary>Of a product that is bought alone, a line that wants nothing makes no difference, and is not kept.</summary>
    /// <param name="facts">A hash of all but the acceptances.</param>
    public static FiledRequest Of(string facts, PurchaseRequest purchase, OrderTerms terms, OrderPeriod today)
    {
        if (!terms.TieProducts)
            purchase = purchase with { Lines = [.. purchase.Lines.Where(line => line.Wanted + line.Ordered > 0)] };
        return new FiledRequest(Fingerprint.Of(new { facts, purchase, today }), purchase, terms.HaveLimits, today);
    }
}

/// <summary>What a supplier's decision means for one product.</summary>
/// <param name="Changes">Its lines that are not what it asked for.</param>
/// <param name="Obstacle">Why it can have no orders, if so.</param>
internal sealed record Settlement(IReadOnlyList<PurchasedLine> Changes, string? Obstacle = null)
{
    public static Settlement AsAsked { get; } = new([]);

    public bool Equals(Settlement? other) =>
        other is not null && Obstacle == other.Obstacle && Changes.SequenceEqual(other.Changes);

    public override int GetHashCode() => HashCode.Combine(Obstacle, Changes.Count);
}
