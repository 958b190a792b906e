using SupplyChain.Contracts.Products;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Demand;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Planning;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Catalog;

/// <summary>Refuses at once what could never be planned, as far as that shows without a forecast.</summary>
internal static class DefinitionChecks
{
    /// <exception cref="InvalidInputException">The terms leave no best policy, whatever the demand.</exception>
    public static void Check(ProductTerms terms)
    {
        var stores = terms.Stores.Select(store => new Store(store.Key, store.Value, new PoissonDemand(1)));
        Planner.Check(new Network(terms.Warehouse, stores, terms.CostBasis, lostSales: terms.LostSales));
    }

    /// <exception cref="InvalidInputException">It leaves no best policy, or has what only the platform may set.</exception>
    public static void Check(Network network)
    {
        var place = network.Warehouse.Joint is not null ? "warehouse"
            : network.Stores.Index().Where(store => store.Item.Terms.Joint is not null)
                .Select(store => $"stores[{store.Index}]")
                .FirstOrDefault();
        if (place is not null)
        {
            throw new InvalidInputException(
                $"{place}.joint",
                "is worked out by the platform. Leave it out, and give the product a supplier with an orderCost.");
        }

        Planner.Check(network);
    }

    /// <summary>Checks only what differs, so that an old fault does not stand in the way of other changes.</summary>
    public static ProductDefinition Checked(ProductDefinition known, ProductDefinition changed)
    {
        if (changed.Network is { } network && !Fingerprint.Same(known.Network, network))
            Planner.Check(network);
        if (changed.Terms is { } terms && !Fingerprint.Same(known.Terms, terms))
            Check(terms);
        if (changed.Life != ProductLife.Deleted && !Fingerprint.Same(known.Choices, changed.Choices))
            CheckChoices(changed);
        if (changed.Life != ProductLife.Deleted && known.Inputs != changed.Inputs)
            InputChecks.Check(changed, known.Inputs);
        return changed;
    }

    private static void CheckChoices(ProductDefinition product)
    {
        var (choices, stores) = (product.Choices, product.StoreIds());
        if (choices.Policy?.Stores.Select(store => store.Id).Except(stores).FirstOrDefault() is { } stranger)
            throw new InvalidInputException("policy.stores", $"the product has no store \"{stranger}\".");
        if (choices.Period is not null && product.Network is null)
            throw new InvalidInputException("period", "is for a product from a network. An upload's sales set their own.");
        if (choices is { Method: PlanningMethod.BranchAndBound, Overrides.Count: > 0 })
        {
            throw new InvalidInputException(
                "overrides", "cannot stand beside branch and bound, which searches every location.");
        }

        foreach (var (index, given) in choices.Overrides.Index())
        {
            var place = $"overrides[{index}]";
            if (given.Store is { } store ? !stores.Contains(store) : product.TermsInForce().Warehouse.IsAbsent)
            {
                throw new InvalidInputException(
                    place, $"the product has no {(given.Store is null ? "warehouse" : $"store \"{given.Store}\"")}.");
            }
            if (choices.Overrides.Take(index).Any(earlier => earlier.Store == given.Store))
                throw new InvalidInputException(place, "is for the same location as an earlier one.");
            if (given.ReorderPoint >= given.OrderUpTo)
                throw new InvalidInputException($"{place}.reorderPoint", $"must be below orderUpTo ({given.OrderUpTo}).");
            if (given.ReorderPoint < -Limits.Units || given.OrderUpTo > Limits.Units)
                throw new InvalidInputException(place, $"has a level beyond {Limits.Units:N0} units.");
        }
    }
}
