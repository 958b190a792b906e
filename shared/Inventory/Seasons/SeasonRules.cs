namespace SupplyChain.Inventory.Seasons;

/// <summary>What makes a season valid: values in range, a concave profit, and orders that stay finite.</summary>
internal static class SeasonRules
{
    public static void Check(Season season)
    {
        foreach (var grade in Grades.Both)
            CheckRanges(season[grade], grade.Name());

        Amount servedPremium = Served(season, Grade.Premium), servedStandard = Served(season, Grade.Standard);
        Amount leftoverPremium = Leftover(season, Grade.Premium), leftoverStandard = Leftover(season, Grade.Standard);
        AtLeast(servedPremium, servedStandard, "Otherwise premium stock would earn more from standard customers than from its own. Are the two products swapped?");
        AtLeast(servedStandard, leftoverPremium, "Otherwise serving a standard customer with a spare premium unit would lose money.");
        AtLeast(leftoverPremium, leftoverStandard, "Otherwise it would pay to give standard customers premium units while standard ones are in stock.");
        foreach (var grade in Grades.Both)
            CheckPurchasing(season[grade], grade.Name(), Leftover(season, grade));
    }

    public static double Demand(double units, string field) => Require.InRange(units, 0, Limits.Units, field);

    /// <summary>The limit leaves room for any order that the largest demand can call for.</summary>
    public static ProductPair? Order(ProductPair? order, string field) =>
        order is { } given ? ProductPair.Of(grade => Require.InRange(given[grade], 0, 100.0 * Limits.Units, $"{field}.{grade.Name()}")) : null;

    private static void CheckRanges(SeasonProduct product, string name)
    {
        Require.InRange(product.Price, 0, Limits.Cost, $"{name}.price");
        Require.InRange(product.ShortagePenalty, 0, Limits.Cost, $"{name}.shortagePenalty");
        Require.InRange(product.Salvage, -Limits.Cost, Limits.Cost, $"{name}.salvage");
        Require.InRange(product.HoldingCost, 0, Limits.Cost, $"{name}.holdingCost");
        Require.InRange(product.FirstCost, 0, Limits.Cost, $"{name}.firstCost");
        Require.InRange(product.SecondCost, 0, Limits.Cost, $"{name}.secondCost");
        Require.InRange(product.ReturnPrice ?? 0, -Limits.Cost, Limits.Cost, $"{name}.returnPrice");
        Demand(product.Mean, $"{name}.mean");
        Demand(product.Sd, $"{name}.sd");
    }

    private static void CheckPurchasing(SeasonProduct product, string name, Amount leftover)
    {
        Amount[] costs = [new($"{name}.firstCost", product.FirstCost), new($"{name}.secondCost", product.SecondCost)];
        foreach (var cost in costs)
        {
            if (!Exceeds(cost, leftover))
                throw Refusal(cost, ">", leftover, "Otherwise a unit left over loses nothing, and the best order is unbounded.");
            if (product.ReturnPrice is { } refund)
                AtLeast(cost, new Amount($"{name}.returnPrice", refund), "Otherwise buying a unit only to return it makes money, and the best order is unbounded.");
        }
    }

    private static Amount Served(Season season, Grade grade) =>
        new($"{grade.Name()}.price", season[grade].ServedValue, $" + {grade.Name()}.shortagePenalty");

    private static Amount Leftover(Season season, Grade grade) =>
        new($"{grade.Name()}.salvage", season[grade].LeftoverValue, $" - {grade.Name()}.holdingCost");

    private static void AtLeast(Amount larger, Amount smaller, string why)
    {
        if (Exceeds(smaller, larger))
            throw Refusal(larger, ">=", smaller, why);
    }

    // Sums that are equal as typed, such as 0.1 + 0.2 and 0.3, count as equal.
    private static bool Exceeds(Amount one, Amount other) => one.Value - other.Value > 1e-13 * (Math.Abs(one.Value) + Math.Abs(other.Value));

    private static InvalidInputException Refusal(Amount left, string relation, Amount right, string why) => new(
        left.Field,
        $"the prices must satisfy {left.Field}{left.Rest} {relation} {right.Field}{right.Rest}, but the two sides are {left.Value:G14} and {right.Value:G14}. {why}");

    /// <summary>One side of an inequality: a field, and the rest of the sum that it starts.</summary>
    private readonly record struct Amount(string Field, double Value, string Rest = "");
}
