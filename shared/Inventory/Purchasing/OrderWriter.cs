using SupplyChain.Inventory.Replanning;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Inventory.Purchasing;

/// <summary>Turns a supplier's decision into its <see cref="PurchaseOrder"/>, with the reasons in words.</summary>
/// <param name="sharedBudget">For all suppliers together.</param>
internal sealed class OrderWriter(SupplierChoice choice, Offer offer, double? sharedBudget)
{
    private const int MostNamed = 5;
    private const string SmallestOrder = "The smallest order (casePack or minimumOrder)";

    private readonly Supplier supplier = choice.Supplier;

    /// <summary>Whether the budget for all suppliers is the tighter one.</summary>
    private bool IsSharedBudget =>
        offer.Interest > 0 || choice.OrderedEarlier + offer.Allowance < (supplier.Budget ?? double.PositiveInfinity);

    private string Budget =>
        IsSharedBudget ? $"the budget of {sharedBudget:N2} for all suppliers" : $"the budget of {supplier.Budget:N2}";

    private string Minimum => $"the minimum value of {supplier.MinimumValue:N2}";

    private string FullLoads => supplier.MaximumLoads is { } most
        ? $"at most {Count(most, "full load")} of {supplier.LoadSize:#,0.###}"
        : $"full loads of {supplier.LoadSize:#,0.###}";

    public PurchaseOrder Write()
    {
        var (verdict, limit, cost, reason) =
            choice.Wanted.IsEmpty ? Nothing() : offer.IsPlaced ? Placed(offer.Basket!) : Waiting();
        var load = offer.IsPlaced ? offer.Basket!.Load : 0;
        return new PurchaseOrder(supplier.Id, verdict, reason, limit, cost, [.. Lines(limit)], [.. Notes()])
        {
            Loads = load / supplier.LoadSize,
        };
    }

    private static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    private Outcome Nothing() => choice.IsOrderDay
        ? new(PurchaseVerdict.NothingNeeded, null, 0, "Nothing is needed today.")
        : new(PurchaseVerdict.NotAnOrderDay, null, 0, "The supplier takes no orders today.");

    private Outcome Placed(Basket basket)
    {
        if (basket.Units.SequenceEqual(choice.Wanted.Units))
        {
            var next = choice.Waits[0];
            var worth = next.Saved > 0 && next.Cost.Mean > next.Saved
                ? $" Waiting would cost {next.Cost.Mean:N2}, and save only {next.Saved:N2} of the order cost."
                : "";
            return new(PurchaseVerdict.Order, null, 0, $"Order what is needed.{worth}");
        }

        var isRaised = basket.Load > choice.Wanted.Load || choice.Wanted.Value < supplier.MinimumValue;
        var kind = choice.KindOf(offer, isRaised);
        var change = $"{(isRaised ? "Filled up" : "Cut back")} from {Amount(choice.Wanted, kind)} to {Amount(basket, kind)}";
        var limits = kind == LimitKind.FullLoad || supplier.LoadSize is null ? Name(kind) : $"{Name(kind)}, in {FullLoads}";
        return new(PurchaseVerdict.Order, kind, basket.Cost, $"{change} for {limits}. That costs {basket.Cost:N2}.");
    }

    private Outcome Waiting()
    {
        if (choice.BetterWait is var (periods, (costs, _), saved))
        {
            var reason = $"Wait: it is not yet worth the order cost of {supplier.OrderCost:N2}. "
                + $"Ordering {Count(periods, "period")} later saves {saved:N2} of that, and costs {Math.Max(0, costs):N2}.";
            return new(PurchaseVerdict.Wait, null, 0, reason);
        }

        var (kind, cause) = Obstacle();
        var cost = Math.Max(0, choice.Waits[0].Cost.Mean - choice.Waits[0].Saved);
        return new(PurchaseVerdict.Wait, kind, cost, $"Wait: {cause} Waiting for the next order day costs {cost:N2}.");
    }

    private (LimitKind Kind, string Cause) Obstacle()
    {
        var most = choice.MostValue(offer.Allowance);
        if (supplier.MinimumValue > most)
        {
            var relation = supplier.MinimumValue > sharedBudget
                ? "is above"
                : $"is above the {most:N2} that more urgent orders leave of";
            return (LimitKind.Budget, $"{Minimum} {relation} {Budget}.");
        }

        if (offer.Basket is { IsEmpty: false } basket && basket.Load > choice.Wanted.Load)
        {
            var kind = choice.KindOf(offer, isRaised: true);
            var needed = Amount(choice.Wanted, kind);
            return (kind, $"only {needed} is needed, and filling up to {Name(kind)} would cost {basket.Cost:N2}.");
        }

        var isShort = choice.Wanted.Value < supplier.MinimumValue;
        var limit = isShort ? LimitKind.MinimumValue : choice.KindOf(offer, isRaised: false);
        if (offer.Basket is not null)
            return (limit, $"too little would be left of the order under {Name(limit)}.");

        string?[] limits =
        [
            supplier.MinimumValue > 0 ? Minimum : null,
            supplier.LoadSize is null ? null : FullLoads,
            double.IsFinite(most) ? Budget : null,
        ];
        var all = string.Join(" and ", limits.OfType<string>());
        return (limit, $"no order in whole packs that can be stored and sold meets {all}.");
    }

    private string Name(LimitKind kind) => kind switch
    {
        LimitKind.MinimumValue => Minimum,
        LimitKind.FullLoad => FullLoads,
        _ => Budget,
    };

    private string Amount(Basket basket, LimitKind kind) =>
        kind == LimitKind.FullLoad ? $"{basket.Load / supplier.LoadSize:#,0.00} loads" : $"{basket.Value:N2}";

    private IEnumerable<PurchasedLine> Lines(LimitKind? ofOrder)
    {
        var index = 0;
        foreach (var product in choice.Products)
        {
            var wanted = product.Lines.Sum(line => (double)line.Wanted);
            foreach (var line in product.Lines)
            {
                var units = offer.IsPlaced ? offer.Basket!.Units[index++] : 0;
                if (units == 0 && line.Wanted == 0)
                    continue;
                var (kind, cost) = offer.IsPlaced
                    ? (choice.KindOf(offer, units > line.Wanted), line.CostOf(units))
                    : (ofOrder ?? LimitKind.OrderCost, Math.Max(0, product.WaitingCost.Mean) * line.Wanted / wanted);
                var limit = units == line.Wanted ? null : new OrderLimit(kind, line.Wanted, cost);
                yield return new PurchasedLine(product.Product, line.Location, units, line.UnitCost, line.LeadTime, limit);
            }
        }
    }

    private IEnumerable<string> Notes()
    {
        var budget = Math.Min(supplier.Budget ?? double.PositiveInfinity, sharedBudget ?? double.PositiveInfinity);
        var room = supplier.LoadSize * supplier.MaximumLoads;
        if ((supplier.MinimumValue > 0 || double.IsFinite(budget)) && Named(line => line.UnitCost == 0) is { } unpriced)
            yield return $"Without a unitCost, these count as free against the minimum value and the budget: {unpriced}.";
        if (Named(line => line.SmallestOrder * line.UnitCost > budget) is { } dear)
            yield return $"{SmallestOrder} is worth more than the budget of {budget:N2} for: {dear}.";
        if (Named(line => line.SmallestOrder * line.UnitSize > room) is { } bulky)
            yield return $"{SmallestOrder} does not fit in {FullLoads} for: {bulky}.";
    }

    /// <summary>The products with a wanted line of some kind; null if there are none.</summary>
    private string? Named(Func<PurchaseLine, bool> isOfKind)
    {
        var products = choice.Products.Where(product => product.Lines.Any(line => line.Wanted > 0 && isOfKind(line)))
            .Select(product => product.Product)
            .ToList();
        var more = products.Count > MostNamed ? $" and {products.Count - MostNamed:N0} more" : "";
        return products.Count == 0 ? null : string.Join(", ", products.Take(MostNamed)) + more;
    }

    private readonly record struct Outcome(PurchaseVerdict Verdict, LimitKind? Limit, double Cost, string Reason);
}
