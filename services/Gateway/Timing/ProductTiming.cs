using System.Text.Json.Nodes;
using SupplyChain.Contracts.Products;
using SupplyChain.Contracts.Suppliers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;
using SupplyChain.ServiceDefaults.Documents;

namespace SupplyChain.Gateway.Timing;

/// <summary>
/// A product's lead times and order days: the general ones, over them its supplier's, and over all its own.
/// </summary>
internal static class ProductTiming
{
    public static PlanPeriods Periods(this ProductDefinition product)
    {
        var assortment = product.Assortment;
        PeriodLength? length = (assortment?.PeriodsPerYear, product.Choices.Period) switch
        {
            ( >= 364 and <= 366, _) or (null, PlanningPeriod.Day) => PeriodLength.Day,
            (52, _) or (null, PlanningPeriod.Week) => PeriodLength.Week,
            (12, _) or (null, PlanningPeriod.Month) => PeriodLength.Month,
            _ => null,
        };
        var calendar = assortment is null ? null : assortment.Calendar with { DatedByEnd = assortment.DatedByEnd };
        return new PlanPeriods(calendar, length);
    }

    public static bool SetsTiming(this SupplierTerms? supplier) =>
        supplier is { HasLeadTime: true } or { HasOrderDays: true };

    /// <summary>Of each location, with the warehouse first.</summary>
    public static List<LocationTiming> Timings(this ProductDefinition product)
    {
        var (terms, listed) = (product.TermsInForce(), product.Timing.ToLookup(timing => timing.Store));
        return [.. terms.Locations().Select(store => listed[store].FirstOrDefault() ?? AsStated(product, terms, store))];
    }

    /// <summary>
    /// With the outcome in its terms. If the supplier's do not fit its periods, it goes without them and says why. Where
    /// nothing gives a lead time any more, it keeps the last.
    /// </summary>
    /// <param name="supplier">Null if it has none, or one that is only a label.</param>
    public static ProductDefinition SuppliedBy(this ProductDefinition product, SupplierTerms? supplier)
    {
        try
        {
            return Supplied(product, supplier, keepsLast: true);
        }
        catch (InvalidInputException fault)
        {
            return supplier.SetsTiming() ? product.SuppliedBy(null) with { SupplierProblem = fault.Message } : product;
        }
    }

    /// <exception cref="InvalidInputException">
    /// A lead time is missing, or a term does not fit the product's periods.
    /// </exception>
    public static ProductDefinition StrictlySuppliedBy(this ProductDefinition product, SupplierTerms? supplier) =>
        Supplied(product, supplier, keepsLast: false);

    /// <summary>With the layers of these settings. A planner's edit stays unless they change that very term.</summary>
    /// <param name="given">The terms that they give, apart from any supplier's.</param>
    public static List<LocationTiming> TimingsFrom(this ProductDefinition product, PlanSettings settings, ProductTerms given)
    {
        var known = (product.Terms is null ? [] : product.Timings()).ToLookup(timing => timing.Store);
        var rows = SettingsTiming.Of(settings);
        var layers = given.Locations().Select(store => rows.For(product.Id, store, given.Buys(store)));
        return [.. layers.Select(timing => timing with { Edits = Kept(timing.Store) })];

        List<JsonObject> Kept(string? store)
        {
            var (before, after) = (product.SettingsTerms?.At(store), given.At(store)!);
            bool Stays(JsonObject edit) => before is null
                || (edit.GivesLeadTime()
                    ? DeliveryTime.Of(before) == DeliveryTime.Of(after)
                    : before.OrderDays == after.OrderDays);
            return [.. known[store].SelectMany(timing => timing.Edits).Where(Stays)];
        }
    }

    /// <summary>Whether a planner has said something of a lead time or of days that the earlier definition lacks.</summary>
    public static bool HasNewEdits(this ProductDefinition product, ProductDefinition before)
    {
        static IEnumerable<(string?, string)> Edits(ProductDefinition definition) =>
            definition.Timing.SelectMany(timing => timing.Edits, (timing, edit) => (timing.Store, edit.ToJsonString()));
        return Edits(product).Except(Edits(before)).Any();
    }

    /// <summary>Without its store's id, so that stores with the same layers compare as equal.</summary>
    public static LocationTiming Anywhere(this LocationTiming timing) =>
        timing with { Store = timing.Store is null ? null : "" };

    /// <summary>For a new location that takes another's terms. What was that one's own counts as a planner's.</summary>
    public static LocationTiming CopiedTo(this LocationTiming timing, string? store) =>
        timing with
        {
            Store = store,
            Own = [],
            Edits = [.. timing.Own.Where(layer => !layer.IsMeasured()), .. timing.Edits],
        };

    /// <summary>With a new store that has the terms of one of its like's.</summary>
    public static ProductDefinition WithTimingOf(
        this ProductDefinition product, string store, ProductDefinition like, string likeStore) =>
        product with
        {
            Timing = [.. product.Timing, like.Timings().First(timing => timing.Store == likeStore).CopiedTo(store)],
        };

    /// <summary>An edit takes the place of an earlier one that gives the same fields.</summary>
    public static LocationTiming With(this LocationTiming timing, JsonObject edit)
    {
        bool IsReplaced(JsonObject earlier) =>
            earlier.Count == edit.Count && earlier.All(field => edit.ContainsKey(field.Key));
        return timing with { Edits = [.. timing.Edits.Where(earlier => !IsReplaced(earlier)), edit] };
    }

    private static ProductDefinition Supplied(ProductDefinition product, SupplierTerms? supplier, bool keepsLast)
    {
        if (product.Life == ProductLife.Deleted || (product.Timing.Count == 0 && !supplier.SetsTiming()))
            return product with { SupplierProblem = null };

        var (terms, periods, timings) = (product.TermsInForce(), product.Periods(), product.Timings());
        var byStore = timings.ToLookup(timing => timing.Store);

        // Most stores have the same layers.
        var outcomes = new Dictionary<string, StatedTiming>();
        LocationTerms Timed(LocationTerms own, string? store)
        {
            var timing = byStore[store].First();
            timing = keepsLast ? timing with { Stated = timing.Stated ?? new(DeliveryTime.Of(own), null) } : timing;
            var key = Fingerprint.Of(timing.Anywhere());
            if (!outcomes.TryGetValue(key, out var outcome))
                outcomes[key] = outcome = timing.Resolve(terms.Buys(store) ? supplier : null, periods);
            return outcome.LeadTime.ApplyTo(own) with { OrderDays = outcome.OrderDays };
        }

        return product.WithTerms(terms.Select(Timed)) with { Timing = timings, SupplierProblem = null };
    }

    /// <summary>Format version 3 kept no layers. A lead time that is not the settings' was then a planner's.</summary>
    private static LocationTiming AsStated(ProductDefinition product, ProductTerms terms, string? store)
    {
        var own = terms.At(store)!;
        var given = product.SettingsTerms?.At(store) ?? own;
        return new LocationTiming(store)
        {
            Stated = new StatedTiming(DeliveryTime.Of(given), given.OrderDays),
            Edits = own.LeadTime == given.LeadTime ? [] : [new JsonObject { ["leadTime"] = own.LeadTime }],
        };
    }
}
