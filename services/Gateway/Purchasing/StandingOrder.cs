using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Purchasing;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Lists;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Purchasing;

/// <param name="Proposed">The same line in its product's proposal for the same period. Null if there is none yet.</param>
internal sealed record StandingLine(PurchasedLine Line, string? Due, bool IsAccepted, IndexedLine? Proposed)
{
    /// <summary>Whether it has a quantity that nobody has accepted.</summary>
    public bool IsOpen => !IsAccepted && Line.Quantity > 0;

    /// <summary>As a planner has decided it.</summary>
    public StandingLine AcceptedAt(int units) =>
        this with
        {
            Line = units == Line.Quantity ? Line : Line with { Quantity = units, Limit = null },
            IsAccepted = true,
        };
}

internal enum AcceptedShare
{
    None,
    Some,
    All,
}

/// <summary>
/// Today's order from one supplier as it stands: the Optimizer's latest decision, with what planners have accepted since.
/// </summary>
/// <param name="Terms">Null if the supplier is only a label.</param>
/// <param name="Lines">By product.</param>
internal sealed record StandingOrder(CurrentPurchaseOrder Head, SupplierTerms? Terms, IReadOnlyList<StandingLine> Lines)
{
    public double Value => Lines.Sum(each => each.Line.Value);

    /// <summary>Null unless the supplier has a load size.</summary>
    public double? Loads => Accepted == AcceptedShare.None
        ? Head.Order.Loads
        : Lines.Sum(each => each.Line.Quantity * (each.Proposed?.UnitSize ?? 1)) / Terms?.Limits.LoadSize;

    public AcceptedShare Accepted => !Lines.Any(line => line.IsAccepted) ? AcceptedShare.None
        : Lines.Any(line => line.IsOpen) ? AcceptedShare.Some
        : AcceptedShare.All;

    /// <summary>Whether its products' proposals have the same quantities, so that it can be accepted through them.</summary>
    public bool IsSettled => Lines.All(each => each.IsAccepted || each.Proposed?.Quantity == each.Line.Quantity);

    /// <summary>Of what would be ordered. Accepting lines as they are does not change it.</summary>
    public string Checksum => Fingerprint.Of(new
    {
        Head.Today,
        Lines = Lines.Where(each => each.Line.Quantity > 0)
            .OrderBy(each => each.Line.Location, StringComparer.Ordinal)
            .Select(each => new { each.Line.Product, each.Line.Location, each.Line.Quantity, each.Line.UnitCost, each.Due }),
    });

    /// <param name="products">Those that name the supplier.</param>
    public static StandingOrder Of(WholePurchaseOrder decided, SupplierTerms? terms, IEnumerable<IndexedProduct> products)
    {
        var proposed = products.Where(product => product.Stock is not null)
            .SelectMany(product => product.Stock!.Lines, (product, line) => (Product: product, Line: line))
            .Where(each => each.Line.Buys)
            .ToDictionary(each => (each.Product.Id, each.Line.Location));
        var stored = decided.Lines.ToLookup(each => (each.Line.Product, each.Line.Location));
        var lines = decided.Lines.Select(each =>
        {
            var own = proposed.GetValueOrDefault((each.Line.Product, each.Line.Location)).Line;
            return Standing(each, own?.Due == each.Due || each.IsAccepted ? own : null);
        });

        // A planner can order what the decision had no line for.
        var added = proposed.Values
            .Where(each => each.Line.Accepted > 0 && each.Product.Stock!.Today == decided.Head.Today)
            .Where(each => !stored.Contains((each.Product.Id, each.Line.Location)))
            .Select(each => LineOf(each.Product, each.Line).AcceptedAt(each.Line.Units));
        return new StandingOrder(decided.Head, terms, []).With(lines.Concat(added));
    }

    /// <summary>A line of a product's proposal that has no part in the order.</summary>
    public static StandingLine LineOf(IndexedProduct product, IndexedLine line) =>
        new(new PurchasedLine(product.Id, line.Location, 0, line.UnitValue, line.LeadTime, null), line.Due, false, line);

    /// <summary>What has been accepted stays an order, although nothing more is needed.</summary>
    public static PurchaseVerdict VerdictOf(PurchaseVerdict decided, bool hasAccepted) =>
        hasAccepted ? PurchaseVerdict.Order : decided;

    public StandingOrder With(IEnumerable<StandingLine> lines) => this with
    {
        Lines = [.. lines.OrderBy(each => each.Line.Product, StringComparer.Ordinal)],
    };

    public DatedPurchaseOrder ToDated()
    {
        var order = Head.Order with { Lines = [.. Lines.Select(each => each.Line)], Loads = Loads };
        if (VerdictOf(order.Verdict, Lines.Any(each => each is { IsAccepted: true, Line.Quantity: > 0 })) != order.Verdict)
            order = order with { Verdict = PurchaseVerdict.Order, Reason = $"Accepted. Beyond that: {order.Reason}" };
        return DueDates.Of(order, this);
    }

    private static StandingLine Standing(PurchaseOrderLine stored, IndexedLine? proposed)
    {
        var line = new StandingLine(stored.Line, stored.Due, stored.IsAccepted, proposed);
        return !stored.IsAccepted && proposed?.Accepted is { } units ? line.AcceptedAt(units) : line;
    }
}
