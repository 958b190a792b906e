using System.Text.Json.Nodes;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Forecasts;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>What the forecasts found, by product, and the settings with which a planner answers.</summary>
internal static class ForecastNotesView
{
    private const int MostNotes = 20;
    private const int MostNames = 8;

    /// <param name="withNotes">False where each product's sentences have been shown already.</param>
    public static void Show(Page page, IReadOnlyList<ForecastNotes> products, bool withNotes = true)
    {
        // What stops orders comes first, so that it is not among the notes that are cut off.
        var notes = products.Where(_ => withNotes)
            .OrderByDescending(product => (product.Findings.Stops.Count > 0, product.Findings.Outliers.Count > 0))
            .SelectMany(product => product.Notes, (product, note) => (product.Product, Note: note))
            .GroupBy(each => each.Note, each => each.Product)
            .ToList();
        List<string> lines = [.. notes.Take(MostNotes).Select(same => $"{Names([.. same])}: {same.Key}")];
        if (notes.Count > MostNotes)
            lines.Add($"{Count(notes.Count - MostNotes, "more note")}: add --product ID for one product's, or --json for all.");
        lines.AddRange([.. OnOutliers(products), .. OnStops(products)]);
        if (lines.Count == 0)
            return;
        page.Line();
        page.Heading("About the forecast");
        lines.ForEach(page.Paragraph);
    }

    private static IEnumerable<string> OnOutliers(IReadOnlyList<ForecastNotes> products)
    {
        var open = products.SelectMany(product => product.Findings.Outliers, (product, outlier) => (product.Product, Outlier: outlier))
            .Where(each => each.Outlier.Kept is null).ToList();
        if (open is not [var (id, first), ..])
            yield break;
        var ruling = AdjustmentsJson.Write(new ForProduct<OutlierRuling>(id, new(first.Store, first.Period, Keep: true)));
        yield return $"Left out: {Count(open.Count, "odd figure")} of {Names([.. open.Select(each => each.Product)])}. To count one, "
            + $"add to the settings \"outliers\": [{JsonTexts.OneLine(ruling)}]. With false it stays out, and is settled.";
    }

    private static IEnumerable<string> OnStops(IReadOnlyList<ForecastNotes> products)
    {
        var ended = products.SelectMany(product => product.Findings.Stops, (product, stop) => (product.Product, Stop: stop))
            .Where(each => each.Stop.Cause != StopCause.Stockout).ToList();
        if (ended is not [var (id, first), ..])
            yield break;
        var end = JsonTexts.OneLine(new JsonObject { ["product"] = id, ["store"] = first.Store, ["endsOn"] = first.Since });
        yield return $"Stopped selling in some store: {Names([.. ended.Select(each => each.Product)])}. To state an end, add to the "
            + $"settings \"overrides\": [{end}], without the store if it is for all. If the shelf was empty, mark that with --in-stock.";
    }

    private static string Names(List<string> products)
    {
        var names = products.Distinct().ToList();
        return string.Join(", ", names.Take(MostNames)) + (names.Count > MostNames ? $" and {Whole(names.Count - MostNames)} more" : "");
    }
}
