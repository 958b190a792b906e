using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Rounds;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Gateway.Catalog;
using SupplyChain.Gateway.Forecasting;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>Deals the rows of a drivers file, and of a planner's own forecast, to the products.</summary>
internal sealed class PlansJoin
{
    /// <summary>About 1 MB of JSON.</summary>
    private const int ValuesInChunk = 100_000;

    /// <summary>A row's ids and periods take about as much room as this many values.</summary>
    private const int ValuesInRowHead = 15;

    private readonly UploadPlan plan;
    private readonly UploadForm form;
    private readonly Dictionary<string, ProductUpload> products;
    private readonly SalesHistory history;

    /// <param name="all">All products, as they are after the upload's sales and settings.</param>
    public PlansJoin(UploadPlan plan, UploadForm form, IEnumerable<ProductUpload> all)
    {
        (this.plan, this.form) = (plan, form);
        products = all.Where(product => product.After.Assortment is not null).ToDictionary(product => product.After.Id);
        var ids = products.Select(product => Calendars.WithoutSales(product.Key, product.Value.After.StoreIds()));
        history = ProductUpload.CalendarOf(products.Values) with { Products = [.. ids] };
    }

    private bool Replaces => plan.Files.Mode == UploadMode.Replace;

    public void Join()
    {
        var settings = plan.Files.WithSheet;
        var drivers = form.Read("drivers", (file, name) => DriversFile.Read(file, name, settings, RequireProducts()));
        if (drivers is not null)
            Report("drivers", UploadWarningCode.Drivers, drivers.Notes, JoinDrivers(drivers.Table));
        var own = form.Read("forecast", (file, name) => OwnForecastFile.Read(file, name, settings, RequireProducts()));
        if (own is not null)
            Report("forecast", UploadWarningCode.Forecast, own.Notes, JoinForecast(own.Adjustments));
    }

    private SalesHistory RequireProducts() => products.Count > 0
        ? history
        : throw new InvalidInputException(
            "", "There are no products with a fitted forecast yet. Upload their sales first, or with this file.");

    private void Report(string part, UploadWarningCode code, IReadOnlyList<ReadingNote> notes, int concerned)
    {
        plan.Read[part] = new PlansRead(concerned, [.. notes.Where(note => !note.IsWarning).Select(note => note.Text)]);
        foreach (var note in notes.Where(note => note.IsWarning))
            plan.Warn(code, note.Text);
    }

    /// <returns>How many products it concerns.</returns>
    private int JoinDrivers(DriverTable table)
    {
        var byProduct = table.Rows.ToLookup(row => row.Product);
        foreach (var rows in byProduct.Where(rows => rows.Key is null || products.ContainsKey(rows.Key)))
        {
            var scope = rows.Key is null ? Subject.AllProducts : Subject.Product(rows.Key);
            foreach (var (number, some) in rows.Chunk(ValuesInChunk / (ValuesInRowHead + table.Columns.Count)).Index())
                plan.Drivers.Add(new(scope, new DriversChunk(number, plan.ReceivedAt, Replaces, table with { Rows = some })));
        }

        var concerned = products.Keys.Where(id => byProduct.Contains(id) || byProduct.Contains(null)).ToList();
        foreach (var id in concerned)
            plan.Products[id] = products[id] = products[id] with { GetsDrivers = true };
        return concerned.Count;
    }

    private int JoinForecast(IEnumerable<ForProduct<Adjustment>> figures)
    {
        var concerned = 0;
        foreach (var own in figures.GroupBy(figure => figure.Product!, figure => figure.Item))
        {
            if (products.GetValueOrDefault(own.Key) is not { After: var known } product)
                continue;
            try
            {
                var stores = known.StoreIds().ToHashSet();
                var earlier = Replaces ? known.Inputs.WithoutOwnForecast() : known.Inputs;
                var inputs = earlier.With([.. own.Where(figure => figure.Store is null || stores.Contains(figure.Store))]);
                var after = DefinitionChecks.Checked(known, known with { Inputs = inputs });
                plan.Products[own.Key] = product with { After = after };
                concerned++;
            }
            catch (InvalidInputException fault)
            {
                plan.Warn(UploadWarningCode.Forecast, $"{own.Key} does not get its forecast: {fault.Message}");
            }
        }

        return concerned;
    }
}
