using SupplyChain.Contracts.Products;
using SupplyChain.Files;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Forecasting;

/// <summary>Refuses inputs that do not fit their product: its calendar, its stores, or the way it was defined.</summary>
internal sealed class InputChecks
{
    public const string StatedDemand = "is defined by a network, which states its demand, so it has no fitted forecast "
        + "for drivers, adjustments, launches or ends to act on. Change the network, or upload its sales.";

    private const int LongestNote = 200;

    private readonly ProductDefinition product;
    private readonly SalesHistory calendar;

    private InputChecks(ProductDefinition product) =>
        (this.product, calendar) = (product, RequireAssortment(product).ToHistory());

    public static Assortment RequireAssortment(ProductDefinition product) => product.Assortment
        ?? throw new RefusalException(
            StatusCodes.Status422UnprocessableEntity, "statedDemand", $"Product \"{product.Id}\" {StatedDemand}");

    /// <summary>Checks only what is new, so that an old fault does not stand in the way of other changes.</summary>
    /// <exception cref="InvalidInputException">An input does not fit.</exception>
    public static void Check(ProductDefinition product, ForecastInputs before)
    {
        var (checks, inputs) = (new InputChecks(product), product.Inputs);
        foreach (var life in inputs.Lives.Except(before.Lives))
            checks.Check(life);
        foreach (var adjustment in inputs.Adjustments.Except(before.Adjustments))
            checks.Check(adjustment);
        foreach (var ruling in inputs.Outliers.Except(before.Outliers))
            checks.CheckSpan(ruling.Store, (ruling.Period, "period"), default);
        if (inputs.Adjustments.Count + inputs.Outliers.Count > ProductLimits.ForecastInputs)
        {
            throw new InvalidInputException(
                "",
                $"A product can have {ProductLimits.ForecastInputs:N0} adjustments, periods of a forecast of its own "
                    + "and rulings on odd figures. Remove some first.");
        }
    }

    public static string NotOn(PeriodCalendar calendar, string period) =>
        $"{period} is in none of the product's periods, which run {calendar.First}, {calendar.NameOf(1)} and so on.";

    public static void CheckStore(ProductDefinition product, string? store, string field)
    {
        if (store is not null && !product.StoreIds().Contains(store))
        {
            var hint = Spelling.Hint(store, product.StoreIds());
            throw new InvalidInputException(field, $"product \"{product.Id}\" has no store \"{store}\".{hint}");
        }
    }

    private void Check(Adjustment adjustment)
    {
        CheckSpan(adjustment.Store, (adjustment.From, "from"), (adjustment.Until, "until"));
        if (adjustment.Note?.Length is > LongestNote and var length)
            throw new InvalidInputException("note", $"has {length:N0} characters; the limit is {LongestNote}.");
    }

    private void Check(LifeCycle life)
    {
        CheckSpan(life.Store, (life.StartsOn, "startsOn"), (life.EndsOn, "endsOn"));
        if (life.LikeProduct == product.Id)
            throw new InvalidInputException("likeProduct", "must be another product.");
        if (life is { LikeProduct: null, LikeStore: { } like })
        {
            CheckStore(product, like, "likeStore");
            if (like == life.Store)
                throw new InvalidInputException("likeStore", "must be another store.");
        }
    }

    private void CheckSpan(string? store, (string? Period, string Field) first, (string? Period, string Field) last)
    {
        CheckStore(product, store, "store");
        if (IndexOf(first.Period, first.Field) > IndexOf(last.Period, last.Field))
            throw new InvalidInputException(last.Field, $"{last.Period} is before {first.Field}, {first.Period}.");
    }

    private int? IndexOf(string? period, string field) => period is null
        ? null
        : calendar.IndexOf(period) ?? throw new InvalidInputException(field, NotOn(product.Assortment!.Calendar, period));
}
