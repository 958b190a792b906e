using System.Text.Json.Nodes;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Contracts.Products;

/// <summary>
/// What has been said of one location's lead time and order days, in the fields of a settings file and with the strongest
/// last. The Gateway lays the supplier's terms between the general ones and the product's own, and writes the outcome
/// into the product's terms, which are all that the other services read.
/// </summary>
/// <param name="Store">Null for the warehouse.</param>
public sealed record LocationTiming(string? Store)
{
    /// <summary>Stands for <see cref="General"/> where no settings gave the terms, as in a network.</summary>
    public StatedTiming? Stated { get; init; }

    /// <summary>What the settings say of all products.</summary>
    public IReadOnlyList<JsonObject> General { get; init; } = [];

    /// <summary>What they say of this product or this store.</summary>
    public IReadOnlyList<JsonObject> Own { get; init; } = [];

    /// <summary>What a planner has said since.</summary>
    public IReadOnlyList<JsonObject> Edits { get; init; } = [];
}

public sealed record StatedTiming(DeliveryTime LeadTime, OrderDays? OrderDays);
