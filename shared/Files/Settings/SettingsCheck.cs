using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Settings;

/// <summary>
/// Checks the ids and periods that settings name against the sales. Entries without a place were checked before.
/// </summary>
internal sealed class SettingsCheck(PlanSettings settings, SalesHistory history)
{
    private const int MostListed = 10;

    private readonly ProductInputs inputs = new(settings, history);
    private readonly PeriodPlaces places = new(history);

    /// <summary>Throws for what cannot be meant, and warns of what has no effect.</summary>
    public List<ReadingNote> Run()
    {
        var overrides = settings.Overrides.Where(given => given.Place.Length > 0).ToList();
        var adjustments = settings.Adjustments.Where(given => given.Place.Length > 0).ToList();
        var rulings = settings.Outliers.Where(given => given.Place.Length > 0).ToList();
        var lives = overrides.FindAll(given => given.Life != GivenLife.None);
        lives.ForEach(CheckPeriods);
        adjustments.ForEach(CheckPeriods);
        rulings.ForEach(CheckPeriod);

        var ids = new SalesIds(history with { Products = new Launches(settings, history).Products() }, settings.Sales);
        foreach (var given in lives)
            CheckLike(given, ids);
        var unknownLaunches = lives.Where(given => given.Life.StartsOn is not null && !ids.Has(given.Product, given.Store))
            .Select(given => $"{given.Place} has a start but no sales. To plan it, say what it is \"like\".");
        return
        [
            .. Idle("overrides", overrides.Select(given => (given.Place, given.Product, given.Store)), ids),
            .. Idle("adjustments", adjustments.Select(given => (given.Place, given.Product, given.Item.Store)), ids),
            .. Idle("outliers", rulings.Select(given => (given.Place, given.Product, given.Item.Store)), ids),
            .. unknownLaunches.Take(1).Select(text => new ReadingNote(text, "overrides", IsWarning: true)),
        ];
    }

    private static IEnumerable<ReadingNote> Idle(
        string setting, IEnumerable<(string Place, string? Product, string? Store)> entries, SalesIds ids)
    {
        var idle = entries.Where(given => !ids.Has(given.Product, given.Store)).ToList();
        var notes = idle.Take(MostListed)
            .Select(given => $"{given.Place} matches nothing: {ids.WhyNot(given.Product, given.Store)}");
        if (idle.Count > MostListed)
            notes = notes.Append($"{idle.Count - MostListed:N0} more {setting} match nothing.");
        return notes.Select(text => new ReadingNote(text, setting, IsWarning: true));
    }

    private static void RequireOrder(string? first, string? last, string place, string firstField)
    {
        if (first is not null && last is not null && PeriodSpan.IsBefore(last, first))
        {
            throw new InvalidInputException(
                place, $"is {last}, which is before \"{firstField}\", {first}. Correct one of the two.");
        }
    }

    private PeriodSpan Checked(string period, string place)
    {
        var span = inputs.Span(period, place);
        places.Require(span.From, place);
        return span;
    }

    private void CheckPeriods(TermsOverride given)
    {
        if (given.Life.StartsOn is { } start)
            Checked(start, given.PlaceOf("startsOn"));
        if (given.Life.EndsOn is not { } end)
            return;
        Checked(end, given.PlaceOf("endsOn"));
        var life = inputs.Dated(settings.LifeOf(given.Product, given.Store), given.Store);
        RequireOrder(life.StartsOn, life.EndsOn, given.PlaceOf("endsOn"), "startsOn");
    }

    private void CheckPeriods(ForProduct<Adjustment> given)
    {
        var from = Checked(given.Item.From, $"{given.Place}.from").From;
        var until = Checked(given.Item.Until, $"{given.Place}.until").Until;
        RequireOrder(from, until, $"{given.Place}.until", "from");
    }

    private void CheckPeriod(ForProduct<OutlierRuling> given)
    {
        var span = Checked(given.Item.Period, $"{given.Place}.period");
        if (history.Periods.Count > 0 && places.Of(span.From) != places.Of(span.Until))
        {
            throw new InvalidInputException(
                $"{given.Place}.period", "covers several periods of the sales. Name one, by its date.");
        }
    }

    private void CheckLike(TermsOverride given, SalesIds ids)
    {
        var (product, store) = (given.Product, given.Store);
        string?[] likes =
            [settings.LifeOf(product, store).Like, settings.LifeOf(product, null).Like, settings.LifeOf(null, store).Like];
        if (given.Life.LikeFactor is not null && likes.All(like => like is null))
            throw new InvalidInputException(given.PlaceOf("likeFactor"), "needs a \"like\", whose demand it multiplies.");
        if (given.Life.Like is not { } like || like != likes[0])
            return;

        var fault = Circle(product, store, ids) is { } circle
            ? $"goes round in a circle: {string.Join(" is like ", circle)}. Name one that has sales of its own."
            : (product, store) switch
            {
                (null, _) => ids.Has(null, like) ? null : ids.WhyNot(null, like),
                (_, null) => ids.Has(like, null) ? null : ids.WhyNot(like, null),
                _ when ids.Has(product, like) || ids.Has(like, store) => null,
                _ when ids.Has(like, null) => ids.WhyNot(like, store),
                _ when ids.Has(null, like) => ids.WhyNot(product, like),
                _ => SalesIds.Unknown("store or product", like, ids.Stores.Concat(ids.Products)),
            };
        if (fault is not null)
            throw new InvalidInputException(given.PlaceOf("like"), fault);
    }

    /// <summary>The likes, in quotes, that lead from these ids back to them; null if they lead elsewhere.</summary>
    private List<string>? Circle(string? product, string? store, SalesIds ids)
    {
        var start = (product, store);
        HashSet<(string?, string?)> seen = [];
        List<string> path = [];
        while (seen.Add((product, store)) && settings.LifeOf(product, store).Like is { } like)
        {
            var isStore = product is null || (store is not null && (like == store || ids.Has(product, like)));
            (product, store) = isStore ? (product, like) : (like, store);
            path.Add(CellText.Quote(like));
            if ((product, store) == start)
                return [path[^1], .. path];
        }

        return null;
    }
}
