using System.Diagnostics;
using SupplyChain.Contracts.History;
using SupplyChain.Gateway.Catalog;

namespace SupplyChain.Gateway.Lists;

/// <summary>The alerts that follow from a product's sales and its policy.</summary>
internal static class PlanAlerts
{
    /// <summary>How long a change of level is worth a look.</summary>
    public static readonly TimeSpan ChangeIsNews = TimeSpan.FromDays(7);

    public static IEnumerable<Alert> Of(IndexedProduct product, ProductEntry entry)
    {
        foreach (var finding in entry.Findings)
            yield return Of(product, finding);
        foreach (var shortfall in product.Row.Policy?.MissedTargets ?? [])
            yield return Of(product, shortfall);
        if (product.Row.Policy?.LevelChange is { } change)
            yield return Of(product, change);
        if (entry.SupplierProblem is { } misfit)
            yield return UnusedTerms(product, misfit);
        if (product.Row is { Status: ProductStatus.Failed, Problem: var problem })
            yield return Alert.OfWhole(AlertKind.Failed, product, $"It could not be planned. {problem}");
    }

    public static Alert Stalled(IndexedProduct product) => Alert.OfWhole(
        AlertKind.Stalled, product, $"New figures have waited since {product.Row.StalledSince:yyyy-MM-dd HH:mm} UTC.");

    private static Alert UnusedTerms(IndexedProduct product, string problem)
    {
        var text = $"It is planned without its supplier's lead time and order days. {problem}";
        return Alert.OfWhole(AlertKind.SupplierTermsUnused, product, text) with { Supplier = product.Row.Supplier };
    }

    private static Alert Of(IndexedProduct product, Finding finding)
    {
        var (figure, usual) = (finding.Units ?? 0, finding.Usual ?? 0);
        var onHand = finding.Store is null ? product.Stock?.Units : product.Stock?.LineOf(finding.Store)?.OnHand;
        var (kind, units) = finding.Kind switch
        {
            FindingKind.OddFigure => (AlertKind.OddFigure, figure - usual),
            FindingKind.StrayPeriod => (AlertKind.StrayPeriod, figure),
            FindingKind.NewStore => (AlertKind.NewStore, usual),
            FindingKind.StoppedSelling => (AlertKind.StoppedSelling, Math.Max(onHand ?? 0, usual)),
            FindingKind.SilentStore => (AlertKind.SilentStore, usual),
            FindingKind.PeriodInDoubt => (AlertKind.PeriodInDoubt, product.WeeklyDemand ?? 0),
            _ => throw new UnreachableException($"No alert stands for {finding.Kind}."),
        };
        var alert = Alert.Of(kind, product, finding.Store, Math.Abs(units), finding.Text, finding.Period);
        return alert with { LeftOut = finding.LeftOut, Cause = finding.Cause, PlannedAsEnded = finding.PlannedAsEnded };
    }

    private static Alert Of(IndexedProduct product, FillRateShortfall shortfall)
    {
        var units = (shortfall.Target - shortfall.FillRate) * shortfall.Demand * product.PeriodsPerWeek;
        var text = $"The levels give a fill rate of {100 * shortfall.FillRate:F1}%, "
            + $"where the target is {100 * shortfall.Target:0.#}%.";
        return Alert.Of(AlertKind.MissedTarget, product, shortfall.Store, units, text);
    }

    private static Alert Of(IndexedProduct product, LevelChange change)
    {
        var text = $"The order-up-to level {(change.To > change.From ? "rose" : "fell")} "
            + $"from {change.From:N0} to {change.To:N0}.";
        var alert = Alert.Of(AlertKind.LevelChange, product, change.Store, Math.Abs(change.To - change.From), text);
        return change.Store is null ? alert.AtWarehouse() : alert;
    }
}
