using System.Text.Json.Nodes;

namespace SupplyChain.Cli.Serve;

/// <summary>The steps of the demo's week. They touch only the generated products.</summary>
internal sealed class DemoWeeks(DemoClient api, DemoChain chain)
{
    private const int PageSize = 1000, Attempts = 5, MostPolls = 300;

    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    /// <summary>The week that an earlier run of the demo had reached; null if there was none.</summary>
    public static async Task<int?> ReachedAsync(DemoClient api, CancellationToken cancellation)
    {
        var uploads = (await api.GetAsync($"/api/uploads?limit={PageSize}", cancellation)).AsArray();
        if (!uploads.Any(upload => upload!["files"]!.AsArray().GetValues<string>().Contains(DemoFiles.SalesName)))
            return null;
        var today = (string?)(await api.GetAsync("/ui/orders?limit=1", cancellation))["today"];
        return Enumerable.Range(DemoChain.HistoryWeeks, PageSize)
            .FirstOrDefault(week => DemoChain.NameOf(week) == today, DemoChain.HistoryWeeks);
    }

    /// <summary>Sends Monday morning's stock, with what is still to come.</summary>
    public async Task CountAsync(CancellationToken cancellation)
    {
        var eventId = $"demo-count-{DemoChain.NameOf(chain.Week)}";
        foreach (var product in DemoRange.Products)
        {
            var locations =
                from stock in chain.Count(product.Id)
                let openOrders = stock.Shelf.Coming.Select(order => new { order.Units, Due = DemoChain.NameOf(order.Due) })
                select new { stock.Location, stock.Shelf.OnHand, openOrders };
            var update = new { eventId, Product = product.Id, AsOf = chain.CountedAt, locations };
            await api.PublishAsync("stock-updates", update, cancellation);
        }
    }

    /// <summary>Waits for this week's list, but not for ever: a visitor's changes may hold it up.</summary>
    public async Task UntilProposedAsync(CancellationToken cancellation)
    {
        for (var polls = 0; polls < MostPolls; polls++)
        {
            var list = await api.GetAsync("/ui/orders?limit=1", cancellation);
            if ((int)list["planning"]! == 0 && (DateTimeOffset?)list["stockAsOf"] >= chain.CountedAt)
                return;
            await Task.Delay(Poll, cancellation);
        }
    }

    /// <summary>Accepts the lines that the visitor has left open, and sets all accepted goods on their way.</summary>
    public async Task PlaceOrdersAsync(CancellationToken cancellation)
    {
        var lines = await LinesAsync(cancellation);
        for (var attempt = 0; attempt < Attempts && lines.Exists(line => line.Accepted is null); attempt++)
        {
            var orders = lines.Where(line => line.Accepted is null).DistinctBy(line => line.Product)
                .Select(line => new { Product = line.Product.Id, line.Proposal });
            await api.PostAsync("/api/orders/accept", new { orders }, cancellation);
            await Task.Delay(Poll, cancellation);
            lines = await LinesAsync(cancellation);
        }
        foreach (var line in lines)
            chain.Order(line.Product, line.Location, line.Accepted ?? 0);
    }

    /// <summary>Lets the week pass, and sends its sales.</summary>
    public async Task SellAsync(CancellationToken cancellation)
    {
        var period = DemoChain.NameOf(chain.Week);
        foreach (var sales in chain.EndWeek().GroupBy(sale => sale.Product))
        {
            var observations = sales.Select(sale => new { sale.Store, period, sale.Units, sale.InStock });
            var update = new { EventId = $"demo-{period}", Product = sales.Key, observations };
            await api.PublishAsync("demand-updates", update, cancellation);
        }
    }

    /// <summary>Plans one more week's prices and leaflets, as far ahead as before.</summary>
    public async Task PromoteAsync(CancellationToken cancellation)
    {
        var week = chain.Week + DemoPromotions.WeeksPlanned - 1;
        var period = DemoChain.NameOf(week);
        foreach (var (product, price, leaflet) in DemoPromotions.OffersIn(week))
        {
            object[] values =
                [new { Driver = "price", period, Value = price }, new { Driver = "leaflet", period, Value = leaflet }];
            var update = new { EventId = $"demo-offer-{period}", product, values };
            await api.PublishAsync("driver-updates", update, cancellation);
        }
    }

    private async Task<List<Line>> LinesAsync(CancellationToken cancellation)
    {
        List<JsonNode?> lines = [];
        foreach (var supplier in DemoRange.Suppliers)
            lines.AddRange(await GroupAsync("supplier", supplier.Id, cancellation));
        foreach (var (store, _) in DemoRange.Stores)
            lines.AddRange(await GroupAsync("store", store, cancellation));
        return
        [
            .. from line in lines
               join product in DemoRange.Products on (string)line["product"]! equals product.Id
               select new Line(product, (string)line["location"]!, (long)line["proposal"]!, (int?)line["accepted"]),
        ];
    }

    private async Task<JsonArray> GroupAsync(string by, string group, CancellationToken cancellation)
    {
        var path = $"/ui/orders?by={by}&group={Uri.EscapeDataString(group)}&limit={PageSize}";
        return (await api.GetAsync(path, cancellation))["lines"]!.AsArray();
    }

    private sealed record Line(DemoProduct Product, string Location, long Proposal, int? Accepted);
}
