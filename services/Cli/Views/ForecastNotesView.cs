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
        List<string> lines = [.. notes.Take(MostNotes).Select(same => $"{Names(same)}: {same.Key}")];
        if (notes.Count > MostNotes)
        {
            lines.Add(
                $"{Count(notes.Count - MostNotes, "more note")}: add --product ID for one product's, or --json for all.");
        }

        lines.AddRange([.. OnOutliers(products), .. OnStops(products)]);
        if (lines.Count == 0)
            return;
        page.Line();
        page.Heading("About the forecast");
        lines.ForEach(page.Paragraph);
    }

    private static IEnumerable<string> OnOutliers(IReadOnlyList<ForecastNotes> products)
    {
        var open = products.Where(product => product.Findings.Outliers.Any(IsOpen)).ToList();
        if (open is not [var example, ..])
            yield break;
        var (store, period, _, _, _) = example.Findings.Outliers.First(IsOpen);
        var ruling = AdjustmentsJson.Write(new ForProduct<OutlierRuling>(example.Product, new(store, period, Keep: true)));
        yield return $"Odd figures are left out for {Names(open.Select(product => product.Product))}. To count one, add "
            + $"to the settings \"outliers\": [{JsonTexts.OneLine(ruling)}]. With false it stays out.";

        static bool IsOpen(Outlier outlier) => outlier.Kept is null;
    }

    private static IEnumerable<string> OnStops(IReadOnlyList<ForecastNotes> products)
    {
        var stopped = products.Where(product => product.Findings.Stops.Any(MayBeEnd)).ToList();
        if (stopped is not [var example, ..])
            yield break;
        var stop = example.Findings.Stops.First(MayBeEnd);
        var end = new JsonObject { ["product"] = example.Product, ["store"] = stop.Store, ["endsOn"] = stop.Since };
        yield return $"Sales have stopped somewhere for {Names(stopped.Select(product => product.Product))}. To state an "
            + $"end, add to the settings \"overrides\": [{JsonTexts.OneLine(end)}], without the store if it is for all. "
            + "If the shelf was empty, mark that with --in-stock.";

        static bool MayBeEnd(SalesStop stop) => stop.Cause != StopCause.Stockout;
    }

    private static string Names(IEnumerable<string> products)
    {
        var names = products.Distinct().ToList();
        var rest = names.Count > MostNames ? $" and {Whole(names.Count - MostNames)} more" : "";
        return string.Join(", ", names.Take(MostNames)) + rest;
    }
}
