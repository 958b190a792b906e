namespace SupplyChain.Inventory.Forecasting;

/// <summary>Tells a planner what a product's drivers have been found to do, and what is assumed of them.</summary>
internal sealed class DriverReport(DriverModel model, SalesCalendar calendar)
{
    private static readonly double TenPercentOff = -Math.Log(0.9);

    /// <summary>What each given driver does, for a change that a planner would recognize.</summary>
    public IEnumerable<DriverEffect> Effects()
    {
        foreach (var driver in model.Given.Where(HasVaried))
        {
            var (least, most) = model.Known[IndexOf(driver.Name)];
            var size = driver.Kind == DriverKind.Price ? TenPercentOff : most > 0 ? most : least;
            var change = driver.Kind == DriverKind.Price ? "10% off"
                : (driver.Usual, size) == (0, 1) ? "yes"
                : $"{driver.Usual + size:0.##} in place of {driver.Usual:0.##}";
            var after = Factor(DriverTerm.After(driver.Name), size / calendar.PeriodsInWeek);
            yield return new DriverEffect(driver.Name, change, Factor(driver.Name, size), after);
        }

        // Products that share no group may have nothing to do with each other, so only a clear effect is told.
        var (mean, deviation) = model.Effects.ElementAtOrDefault(IndexOf(Rivals.Term));
        if (Math.Abs(mean) > 2 * deviation)
            yield return new DriverEffect(Rivals.Term, "10% off", Factor(Rivals.Term, TenPercentOff), 1);
    }

    /// <summary>What is assumed of the coming periods.</summary>
    public IEnumerable<string> Assumptions() =>
        model.Given.Count == 0 ? [] : [.. model.Given.Select(PastKnownRange).OfType<string>(), WithoutRows()];

    private string? PastKnownRange(DriverDepartures driver)
    {
        var (least, most) = model.Known[IndexOf(driver.Name)];
        var margin = 0.1 * (most - least) + 0.01;
        bool IsPast(double value) => value < least - margin || value > most + margin;
        for (var period = calendar.Periods; period < driver.Planned; period++)
        {
            if (!driver.ByStore.Any(values => IsPast(values.ElementAtOrDefault(period))))
                continue;
            return HasVaried(driver)
                ? $"\"{driver.Name}\" in {calendar.NameOf(period)} is past all that has been seen, so it counts for "
                    + "little more than the furthest seen. Add an adjustment if you expect more."
                : $"\"{driver.Name}\" changes in {calendar.NameOf(period)}, but never has before, so its effect is not "
                    + "known and none is forecast. Add an adjustment.";
        }
        return null;
    }

    private string WithoutRows()
    {
        var first = model.Given.Min(driver => Math.Max(driver.Planned, calendar.Periods));
        var ending = model.Given.Where(driver => driver.Planned <= first).Select(driver => $"\"{driver.Name}\"");
        var measures = model.Given.Where(driver => driver.Usual != 0)
            .Select(driver => $" \"{driver.Name}\" is then {driver.Usual:0.##}.");
        return $"From {calendar.NameOf(first)} on there are no rows for {string.Join(", ", ending)}. "
            + $"A period without a row has the regular price, and no promotion or other event.{string.Concat(measures)}";
    }

    private double Factor(string term, double size) => Math.Exp(model.Effects[IndexOf(term)].Mean * size);

    private int IndexOf(string term) => model.Terms.FindIndex(each => each.Name == term);

    private bool HasVaried(DriverDepartures driver) => model.Known[IndexOf(driver.Name)] != (0, 0);
}
