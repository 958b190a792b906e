namespace SupplyChain.Inventory.Purchasing;

/// <summary>
/// Shares one budget among suppliers. Money gets the lowest price at which their orders fit, so that each keeps the packs
/// that are worth most for what they cost. What is then left goes to those that the price has just held back.
/// </summary>
internal static class SharedBudget
{
    private const double LowestInterest = 1e-9, HighestInterest = 1e15;
    private const int Halvings = 24;

    public static Offer[] Offers(IReadOnlyList<SupplierChoice> suppliers, double budget, CancellationToken cancellation)
    {
        budget = Math.Max(0, budget - suppliers.Sum(supplier => supplier.OrderedEarlier));
        var tooMuch = At(0);
        if (Left(tooMuch) >= 0)
            return tooMuch;

        var (low, high) = (LowestInterest, HighestInterest);
        Offer[] offers = [.. suppliers.Select(supplier => supplier.Decide(allowance: 0))];
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = Math.Sqrt(low * high);
            var tried = At(middle);
            if (Left(tried) >= 0)
                (high, offers) = (middle, tried);
            else
                (low, tooMuch) = (middle, tried);
        }

        var left = Left(offers);
        var heldBackFirst = Enumerable.Range(0, offers.Length).OrderByDescending(i => tooMuch[i].Spent - offers[i].Spent);
        foreach (var i in heldBackFirst.ToList())
        {
            var other = suppliers[i].Decide(Math.Max(0, offers[i].Spent + left));
            if (!offers[i].IsPlaced || (other.IsPlaced && other.Basket!.Cost <= offers[i].Basket!.Cost))
                (left, offers[i]) = (left + offers[i].Spent - other.Spent, other);
        }

        return offers;

        Offer[] At(double interest)
        {
            cancellation.ThrowIfCancellationRequested();
            return [.. suppliers.Select(supplier => supplier.Decide(budget, interest))];
        }

        double Left(Offer[] all) => new Allowance(0, budget).Room(all.Sum(offer => offer.Spent));
    }
}
