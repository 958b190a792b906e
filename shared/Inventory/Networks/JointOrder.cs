namespace SupplyChain.Inventory.Networks;

/// <summary>What sharing a supplier's orders with other products means for one location that buys from it.</summary>
/// <param name="Interval">Its levels are for a review once in this many periods, on one of its order days.</param>
/// <param name="Surcharge">
/// The part of its <see cref="LocationTerms.OrderCost"/> that is the supplier's: the supplier's order cost, times the
/// chance that nothing else would have been ordered.
/// </param>
/// <param name="BoundShare">Its share of the supplier's order cost in the joint lower bound. It changes no order.</param>
public sealed record JointOrder(int Interval, double Surcharge, double BoundShare);
