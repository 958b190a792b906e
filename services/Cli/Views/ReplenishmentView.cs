using SupplyChain.Cli.Planning;
using SupplyChain.Cli.Shell;
using SupplyChain.Files.Stock;
using SupplyChain.Inventory.Replanning;
using static SupplyChain.Cli.Shell.Figures;

namespace SupplyChain.Cli.Views;

/// <summary>Today's purchases and shipments with their reasons, and then the totals, which stay on the screen.</summary>
internal static class ReplenishmentView
{
    /// <summary>A location that gets nothing is listed all the same if it is this likely to run out.</summary>
    private const double AtRisk = 0.5;

    private static readonly string[] Header =
        ["product", "action", "units", "in stock", "on its way", "demand", "runs out", "if not ordered", "limit"];

    /// <param name="listsAll">Whether every location has a row.</param>
    public static void Show(Page page, ReplenishmentList orders, bool listsAll, bool showsPurchases)
    {
        foreach (var note in orders.Notes.Concat(orders.Products.SelectMany(product => product.StockNotes)))
            page.Paragraph(note);
        ForecastNotesView.Show(page, [.. orders.Products.Select(product => product.Forecast)]);
        SkippedView.Show(page, orders.Skipped);
        page.Line();
        page.Heading($"Orders for the {orders.Period} of {orders.Today}");

        var rows = (
            from product in orders.Products
            from due in product.Lines
            where listsAll || due.Line.Quantity > 0 || due.Line.Reason.ChanceOfRunningOut >= AtRisk
                || due.Line.Limit is { Kind: not LimitKind.OrderDays }
            select Row(product.Product, due.Action, due.Line, orders.Period)).ToList();
        if (rows.Count > 0)
        {
            var hasLimits = rows.Exists(row => row[^1].Length > 0);
            var shown = hasLimits ? .. : ..^1;
            page.Table(Header[shown], rows.Select(row => row[shown]), textColumns: 2);
            Explain(page, orders, hasLimits);
        }

        if (showsPurchases)
        {
            PurchaseOrdersView.Show(page, orders.PurchaseOrders);
            page.Line();
        }

        RhythmView.Show(page, orders.Together.Suppliers, orders.Period);
        Summarize(page, orders);
    }

    private static string[] Row(string product, string action, OrderLine line, string period)
    {
        var reason = line.Reason;
        return
        [
            product,
            line.Quantity > 0 ? OrdersView.InWords(action, line.Id) : $"nothing for {line.Id}",
            Whole(line.Quantity),
            Whole(reason.OnHand),
            Whole(reason.OnOrder) + (reason.DueLater > 0 ? $" (+{Whole(reason.DueLater)} later)" : ""),
            $"{Units(reason.Demand)} in {Count(reason.Periods, period)}",
            Chance(reason.ChanceOfRunningOut),
            Chance(reason.ChanceWithoutOrder),
            PurchaseOrdersView.InWords(line.Limit),
        ];
    }

    private static string Chance(double chance) => $"{100 * chance:0}%";

    private static void Explain(Page page, ReplenishmentList orders, bool hasLimits)
    {
        var hasReviews = orders.Together.Suppliers.Count > 0
            || orders.PurchaseOrders.Any(order => order.NextOrderDay is not null);
        var next = hasReviews || hasLimits ? "at the next review" : $"next {orders.Period}";
        var columns = hasLimits ? "The two columns after it" : "The last two columns";
        page.Paragraph(
            $"Demand is the forecast until an order placed {next} could be on the shelf. {columns} are the chance "
            + "of running out by then, with today's order and without it.");
        page.Paragraph(orders.Products.Any(product => product.Orders.Warehouse is not null)
            ? "The warehouse buys for all, so its row counts the stock and the demand of the whole network."
            : "The settings have no warehouse, so each store buys straight from its supplier.");
    }

    private static void Summarize(Page page, ReplenishmentList orders)
    {
        var lines = orders.Products.SelectMany(product => product.Lines)
            .Where(due => due.Line.Quantity > 0)
            .ToLookup(due => due.Action, due => due.Line);
        string Total(string action) => lines.Contains(action)
            ? $"{Count(lines[action].Sum(line => (long)line.Quantity), "unit")} in {Count(lines[action].Count(), "line")}"
            : "nothing";

        var totals = orders.Totals;
        List<(string, string)> facts = [("Buy", Total(OrderActions.Buy))];
        if (orders.Products.Any(product => product.Orders.Warehouse is not null))
            facts.Add(("Ship", Total(OrderActions.Ship)));
        var cost = $"{Amount(totals.Cost)} a {orders.Period} for {Count(orders.Products.Count, "product")}";
        var saving = orders.Products.Count(product => product.Decision.MissedTargets.Count > 0) is > 0 and var missing
            ? SavingText.NotComparable(Count(missing, "product"))
            : $"{Percent(totals.Saving)} less than the textbook's{(totals.Purchases > 0 ? " without purchases" : "")}";
        facts.Add(("Policies", $"{cost} if demand stays as it is, {saving}"));
        if (totals is { Unbounded: 0, Gap: { } gap })
        {
            facts.Add(
                (
                    "Gap",
                    $"{Percent(gap)}: on that demand, no policy of any kind can cost less than "
                    + $"{Amount(totals.LowerBound)}{SavingText.GapWithoutPurchases(totals)}"));
        }
        page.Facts(facts);
    }
}
