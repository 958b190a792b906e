using SupplyChain.Contracts.Suppliers;
using SupplyChain.Inventory.Purchasing;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Optimizer.Purchasing;

/// <summary>One supplier's side of a decision: what it puts to the planner, and what it makes of the answer.</summary>
internal sealed class SupplierCase
{
    private readonly SupplierRhythm? rhythm;
    private readonly Func<OrderPeriod, bool> isOver;
    private readonly List<FiledRequest> requests;

    /// <summary>That of most of its products.</summary>
    private readonly OrderPeriod? today;

    /// <param name="isOver">Whether a request's period has passed, so that it has no part in today's order.</param>
    public SupplierCase(
        OrderTerms terms, SupplierRhythm? rhythm, List<SupplierEntry> entries, Func<OrderPeriod, bool> isOver)
    {
        (Terms, Entries, this.isOver) = (terms, entries, isOver);
        this.rhythm = terms.Supplier.SharesOrders ? rhythm : null;
        var filed = entries.Select(entry => entry.Request).OfType<FiledRequest>();
        requests = [.. filed.Where(request => !isOver(request.Today))];
        today = requests.GroupBy(request => (HasCalendar: request.Today.Calendar is not null, request.Today.Number))
            .MaxBy(alike => (alike.Key.HasCalendar, alike.Count()))?.First().Today;
    }

    public OrderTerms Terms { get; }

    public List<SupplierEntry> Entries { get; }

    /// <summary>Its order days count from today, since suppliers under one budget may be on different calendars.</summary>
    public SupplierRequests ToRequests() => new(
        Terms.Supplier with { OrderDays = Terms.Supplier.OrderDays?.From(today?.Number ?? 0) },
        rhythm,
        requests.ConvertAll(request => request.Purchase));

    /// <summary>Null unless it shares orders.</summary>
    public SupplierPlan? ToPlan()
    {
        List<JointFigures> figures = [.. Entries.Select(entry => entry.Joint).OfType<JointFigures>()];
        var certificate = figures.Count > 0 ? SupplierCertificate.Of(Terms.Supplier, figures) : null;
        return Terms.Supplier.SharesOrders ? new SupplierPlan(Terms.Supplier.Id, rhythm, certificate) : null;
    }

    public (CurrentPurchaseOrder Head, List<PurchaseOrderLine> Lines) ToOrder(PurchaseOrder order)
    {
        var periods = requests.ToDictionary(request => request.Purchase.Product, request => request.Today);
        PurchaseOrderLine Dated(PurchasedLine line, bool isAccepted) =>
            new(line, periods[line.Product].NameAfter(line.LeadTime), isAccepted);

        var accepted = requests.SelectMany(request => AcceptedIn(request.Purchase)).ToList();
        var leftOut = Entries.SelectMany(LeftOut).ToList();
        var head = new CurrentPurchaseOrder(order.Supplier, today?.NameAfter(0), today?.Calendar, order with { Lines = [] })
        {
            IsDecidedTogether = Terms.TieProducts,
            Products = requests.Count,
            Value = order.Value,
            AcceptedValue = accepted.Sum(line => line.Value),
            LeftOutCount = leftOut.Count,
            LeftOut = [.. leftOut.Take(CurrentPurchaseOrder.MostNamed)],
        };
        return (head, [.. order.Lines.Select(line => Dated(line, false)), .. accepted.Select(line => Dated(line, true))]);
    }

    /// <param name="obstacle">Why the order could not be decided, if so.</param>
    /// <returns>For each entry that has a request.</returns>
    public IEnumerable<(SupplierEntry Entry, Settlement Settlement)> Settle(PurchaseOrder order, string? obstacle)
    {
        var changes = order.Lines.Where(line => line.Limit is not null).ToLookup(line => line.Product);
        return Entries.Where(entry => entry.Request is not null).Select(entry => (entry, SettlementOf(entry)));

        // Orders that were announced in their own period stay as they were.
        Settlement SettlementOf(SupplierEntry entry) =>
            !Terms.TieProducts ? Settlement.AsAsked
            : isOver(entry.Request!.Today) ? entry.Settlement ?? new Settlement([], TooOld(entry.Request.Today))
            : new Settlement([.. changes[entry.Product]], obstacle);
    }

    private static string TooOld(OrderPeriod period) =>
        $"Its stock and sales are for the period {period.NameAfter(0)}, but it is bought together with products that have "
        + "gone on to a later one. Send its latest stock.";

    private static IEnumerable<PurchasedLine> AcceptedIn(PurchaseRequest request) => request.Lines
        .Where(line => line.Ordered > 0)
        .Select(line => new PurchasedLine(request.Product, line.Location, line.Ordered, line.UnitCost, line.LeadTime, null));

    private IEnumerable<LeftOutProduct> LeftOut(SupplierEntry entry) =>
        entry.Absence is { } reason ? [new LeftOutProduct(entry.Product, reason)]
        : isOver(entry.Request!.Today) ? [new LeftOutProduct(entry.Product, LeftOutReason.EarlierPeriod)]
        : [];
}
