using System.CommandLine;
using SupplyChain.Files;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Cli.Shell;

/// <summary>The files that go with the sales. This is the only place that opens the paths which settings name.</summary>
/// <param name="needsCosts">Whether the command plans, and so needs lead times and costs.</param>
internal sealed class CompanionFiles(bool needsCosts)
{
    private readonly Option<string> inStock = new("--in-stock")
    {
        Description = "A file like the sales that says when each shelf was stocked. Empty shelves are no evidence of "
            + "low demand.",
        HelpName = "FILE",
    };

    private readonly Option<string> drivers = new("--drivers")
    {
        Description = "Prices, promotions and holidays, past and planned: a period, optionally a product and a store, "
            + "and any columns of numbers or yes/no.",
        HelpName = "FILE",
    };

    private readonly Option<string> ownForecast = new("--own-forecast")
    {
        Description = "Your own forecast, which stands in for ours where it has a figure: product, period, units and, "
            + "optionally, store.",
        HelpName = "FILE",
    };

    private readonly Option<string> receipts = new("--receipts")
    {
        Description = "Past orders, to measure lead times from: a supplier or a product, the date ordered and the date "
            + "received.",
        HelpName = "FILE",
    };

    public IReadOnlyList<Option> Options =>
        needsCosts ? [inStock, drivers, ownForecast, receipts] : [inStock, drivers, ownForecast];

    /// <summary>
    /// The sales with all that the files and the settings know of their demand, and the settings with their terms.
    /// </summary>
    /// <param name="settingsPath">Null if there is no such file.</param>
    public (SalesReading Sales, PlanSettings Settings) AddTo(
        Invocation run, SalesReading sales, PlanSettings settings, string? settingsPath)
    {
        string? BesideSettings(string? path) =>
            path is null ? null : Path.Combine(Path.GetDirectoryName(settingsPath) ?? "", path);
        if (BesideSettings(settings.TermsFile) is { } terms)
            settings = Read(run, terms, stream => TermsSheet.AddTo(settings, stream, terms));
        if ((run.Get(inStock) ?? BesideSettings(settings.InStockFile)) is { } marks)
        {
            sales = Read(run, marks, stream => run.WithProgress(
                "Reading in-stock marks", progress => InStockFile.Mark(sales, stream, marks, progress, run.Cancellation)));
        }

        settings = settings.MatchedTo(sales.History);
        if (needsCosts && (run.Get(receipts) ?? BesideSettings(settings.ReceiptsFile)) is { } past)
        {
            settings = settings.WithReceipts(
                Read(run, past, stream => ReceiptsFile.Read(stream, past, settings, sales.History)));
        }

        Func<SalesHistory, IReadOnlyList<ReadingNote>> check = needsCosts ? settings.CheckAgainst : settings.CheckInputs;
        List<ReadingNote> notes = [.. sales.Understood.Notes, .. Blame.On(settingsPath, () => check(sales.History))];
        var history = settings.ApplyTo(sales.History);
        if ((run.Get(ownForecast) ?? BesideSettings(settings.ForecastFile)) is { } own)
        {
            var reading = Read(run, own, stream => OwnForecastFile.Read(stream, own, settings, history));
            settings = settings with { Adjustments = [.. reading.Adjustments, .. settings.Adjustments] };
            history = settings.ApplyTo(sales.History);
            notes.AddRange(reading.Notes);
        }

        if ((run.Get(drivers) ?? BesideSettings(settings.DriversFile)) is { } table)
        {
            var reading = Read(run, table, stream => DriversFile.Read(stream, table, settings, history));
            history = DriverCalendar.Apply(reading.Table, history);
            if (settings.Sales.SalesDrivers is null && reading.Table.Columns.Any(column => column.Kind == DriverKind.Price))
                notes.RemoveAll(note => note.Setting == "salesDrivers");
            notes.AddRange(reading.Notes);
        }

        return (sales with { History = history, Understood = sales.Understood with { Notes = notes } }, settings);
    }

    private static T Read<T>(Invocation run, string path, Func<Stream, T> read)
    {
        using var stream = UserFile.OpenRead(path);
        OutputFile.CheckNotAmong(run.ValuesOf("--out").Concat(run.ValuesOf("--purchase-orders")), [path]);
        return read(stream);
    }
}
