using System.Globalization;
using SupplyChain.Cli.Shell;
using SupplyChain.Inventory.Seasons;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>A season's plans for a buyer: what to do, why, what it earns, and what may happen.</summary>
internal static class SeasonView
{
    private static readonly string[] Products = ["", "Premium", "Standard"];

    public static void FirstOrder(Page page, Season season, FirstOrderPlan plan, SeasonOutcome outcome)
    {
        Advice(page, plan.Advice, plan.Reasons);
        page.Table(Products, [
            Prior("Demand", season),
            Units("First order", plan.WholeUnits, plan.FirstOrder),
            Exact("If it were the only order", plan.SingleOrder.Order),
            Exact("... and without substitution", plan.Newsvendors.Order),
        ]);
        page.Facts(
            ("Expected profit", Amount(plan.ExpectedProfit)),
            ("Value of information", $"{Amount(plan.ValueOfInformation)}, over {Amount(plan.SingleOrder.ExpectedProfit)} from a single order"),
            ("Value of substitution", $"{Amount(plan.ValueOfSubstitution)} of that single order's profit, over two separate newsvendors"));
        Outcome(page, outcome);
    }

    public static void SecondOrder(Page page, Season season, SecondOrderPlan plan, SeasonOutcome outcome)
    {
        Advice(page, plan.Advice, plan.Reasons);
        page.Table(Products, [
            Prior("Demand expected before", season),
            Demand("Demand expected now", plan.Forecast.Mean, plan.Forecast.Sd),
            Exact("Ordered", plan.Ordered),
            Units("Buy", plan.WholeUnits.Buy, plan.Buy),
            Units("Return", plan.WholeUnits.Return, plan.Return),
            Units("Final quantity", plan.WholeUnits.FinalQuantity, plan.FinalQuantity),
        ]);
        page.Facts(
            ("Expected profit", $"{Amount(plan.ExpectedProfit)}, net of both orders"),
            ("Gain from this order", $"{Amount(plan.GainOverKeeping)}, over keeping the first as it is"));
        Outcome(page, outcome);
    }

    private static void Advice(Page page, string advice, IEnumerable<string> reasons)
    {
        page.Heading(advice);
        page.Line();
        foreach (var reason in reasons)
            page.Line(reason);
        page.Line();
    }

    private static void Outcome(Page page, SeasonOutcome outcome)
    {
        page.Line();
        page.Heading($"In {Count(outcome.Runs, "simulated season")}");
        page.Facts(
            ("Mean profit", WithError(outcome.Profit)),
            ("Nine in ten earn", $"{Amount(outcome.ProfitRange.P5)} to {Amount(outcome.ProfitRange.P95)}"),
            ("Chance of a loss", outcome.ChanceOfLoss is > 0 and < 0.001 ? "below 0.1%" : Percent(outcome.ChanceOfLoss)),
            ("Fill rate", $"{Percent(outcome.FillRate.Premium)} premium, {Percent(outcome.FillRate.Standard)} standard"),
            ("Substituted", $"{Quantity(outcome.UnitsSubstituted)} premium units to standard customers"),
            ("Left over", $"{Quantity(outcome.UnitsLeftOver.Premium)} premium, {Quantity(outcome.UnitsLeftOver.Standard)} standard"));
    }

    private static string[] Prior(string label, Season season) =>
        Demand(label, new(season.Premium.Mean, season.Standard.Mean), new(season.Premium.Sd, season.Standard.Sd));

    private static string[] Demand(string label, ProductPair mean, ProductPair sd) => Row(label, of => $"{Quantity(of(mean))}, sd {Quantity(of(sd))}");

    private static string[] Exact(string label, ProductPair exact) => Row(label, of => Quantity(of(exact)));

    private static string[] Units(string label, ProductPair whole, ProductPair exact) =>
        Row(label, of => Quantity(of(whole)) == Quantity(of(exact)) ? Quantity(of(whole)) : $"{Quantity(of(whole))} (exact {Quantity(of(exact))})");

    private static string[] Row(string label, Func<Func<ProductPair, double>, string> cell) => [label, cell(pair => pair.Premium), cell(pair => pair.Standard)];

    private static string Quantity(double units) => units.ToString(double.IsInteger(Math.Round(units, 2)) ? "N0" : "N2", CultureInfo.InvariantCulture);
}
