using System.Text.Json.Nodes;
using SupplyChain.Files;
using SupplyChain.Files.Json;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Api;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>An upload's files, read with the settings that it brings or that are stored.</summary>
internal sealed class UploadFiles
{
    private readonly UploadForm form;
    private readonly CancellationToken cancellation;

    /// <param name="calendar">One that stored sales are on, for when no settings are stored that give its period.</param>
    public UploadFiles(UploadForm form, UploadSettings? stored, PeriodCalendar? calendar, CancellationToken cancellation)
    {
        (this.form, this.cancellation) = (form, cancellation);
        GivesSettings = form.File("settings") is not null || form.Text("settings") is not null;
        GivesTerms = GivesSettings || form.File("terms") is not null || form.File("receipts") is not null;
        GivesPlans = form.File("drivers") is not null || form.File("forecast") is not null;
        Replaces = form.Mode != UploadMode.Add && form.File("sales") is not null;
        RequireParts(stored);

        var start = (StartsAfresh ? null : stored) ?? UploadSettings.None;
        Settings = ReadSettings(start);
        Settings = Settings with
        {
            Stock = new OrderOptions
            {
                Warehouse = form.Text("warehouse") ?? Settings.Stock.Warehouse,
                MissingIsZero = form.Flag("missingIsZero") ?? false,
            },
        };
        var given = Settings.ToPlanSettings();
        RequireSent(given.TermsFile, "termsFile", "terms");
        RequireSent(given.InStockFile, "inStockFile", "inStock");
        RequireSent(given.DriversFile, "driversFile", "drivers");
        RequireSent(given.ForecastFile, "forecastFile", "forecast");
        RequireSent(given.ReceiptsFile, "receiptsFile", "receipts");

        Sales = ReadSales(Replaces ? null : calendar);
        Settings = Sales is null ? Settings : Settings.With(Sales);
        // The other files are read as the sales were, where they leave a doubt.
        var reading = Settings.WithOwnSuppliersOnly().ToPlanSettings();
        reading = reading with { Sales = Sales?.Understood.Options ?? reading.Sales };
        WithSheet = form.Read("terms", (stream, name) => TermsSheet.AddTo(reading, stream, name)) ?? reading;
        Settings = form.File("terms") is null ? Settings : Settings.WithSheet(WithSheet);
        Stock = ReadStock(reading);
    }

    public bool Replaces { get; }

    /// <summary>Whether the stored settings play no part.</summary>
    public bool StartsAfresh => form.Mode is null && Replaces;

    /// <summary>Stock and terms have no history to replace.</summary>
    public UploadMode Mode => Replaces || GivesPlans ? form.Mode ?? UploadMode.Replace : UploadMode.Add;

    public bool GivesSettings { get; }

    /// <summary>Whether it has settings, a terms sheet or receipts.</summary>
    public bool GivesTerms { get; }

    /// <summary>Whether it has drivers or a forecast of the planner's own, which <see cref="PlansJoin"/> reads.</summary>
    public bool GivesPlans { get; }

    /// <summary>What holds for this upload.</summary>
    public UploadSettings Settings { get; private set; }

    /// <summary>The same in a form that knows where each row of the sheet was written, for messages.</summary>
    public PlanSettings WithSheet { get; private set; }

    public SalesReading? Sales { get; }

    public StockCount? Stock { get; }

    public List<UploadWarning> Warnings { get; } = [];

    /// <summary>Adds the lead times that its receipts show, if it has any, to its settings.</summary>
    /// <param name="everything">All products, which the receipts are matched with.</param>
    /// <param name="chosen">
    /// By product, the suppliers that planners have chosen. They hold where the settings name none.
    /// </param>
    public void ReadReceipts(SalesHistory everything, IEnumerable<KeyValuePair<string, string>> chosen)
    {
        if (form.File("receipts") is null)
            return;
        JsonArray labels = [.. chosen.Select(each => new JsonObject { ["product"] = each.Key, ["supplier"] = each.Value })];
        var ofPlanners = new JsonObject { ["overrides"] = labels }.Read(SettingsJson.Read);
        var matched = WithSheet.MatchedTo(everything) with { Suppliers = Settings.ToPlanSettings().Suppliers };
        var before = matched.WithEarlierRows(ofPlanners);
        var receipts = form.Read("receipts", (stream, name) => ReceiptsFile.Read(stream, name, before, everything))!;
        WithSheet = before.WithReceipts(receipts);
        Settings = Settings.WithReceipts(before, WithSheet);
    }

    private static SalesFileOptions On(PeriodCalendar? stored, SalesFileOptions options) => (options.Period, stored) switch
    {
        (null, { Unit: PeriodUnit.Month, Stride: 1 }) => options with { Period = PeriodLength.Month },
        (null, { Unit: PeriodUnit.Day, Stride: 7 }) =>
            options with { Period = PeriodLength.Week, WeekStart = PeriodCalendar.AsDate(stored.First)?.DayOfWeek },
        _ => options,
    };

    private void RequireParts(UploadSettings? stored)
    {
        bool Has(string part) => form.File(part) is not null;

        var needsNoSales = Has("stock") || GivesPlans || (form.Mode is not null && GivesTerms);
        if (!Has("sales") && (Has("inStock") || !needsNoSales))
            throw new InvalidInputException("sales", $"is missing. {UploadForm.Usage}");
        if (Has("openOrders") && !Has("stock"))
        {
            throw new InvalidInputException(
                "stock", "is missing. Open orders are read together with the stock that they belong to.");
        }
        if (Replaces && !GivesSettings && (form.Mode is null || stored is null))
            throw UploadPlanner.SettingsMissing();
    }

    /// <summary>A path in the settings means something on the sender's machine only, so it is never opened here.</summary>
    private void RequireSent(string? path, string setting, string part)
    {
        if (path is not null && form.File(part) is null)
        {
            throw new InvalidInputException(
                setting, $"names a file that was not sent. Add it to the form as \"{part}\".", "settings");
        }
    }

    /// <summary>The form has them as a file, as a field, or not at all.</summary>
    private UploadSettings ReadSettings(UploadSettings start)
    {
        if (form.Text("settings") is { } text && form.File("settings") is null)
            return UploadForm.Blaming("settings", () => JsonInput.Parse(text, start.With));
        return form.Read("settings", (stream, name) => JsonInput.Read(stream, start.With, name)) ?? start;
    }

    private SalesReading? ReadSales(PeriodCalendar? calendar)
    {
        var sales = form.Read("sales", (stream, name) =>
        {
            var options = On(calendar, Settings.ToPlanSettings().Sales);
            if (FileKinds.Guess(stream, name, options) == FileKind.Stock)
            {
                var detail = $"{name} looks like a count of stock, not like sales. Send it as the stock or, if it does "
                    + "hold sales, name its period and units columns in the settings.";
                throw new RefusalException(StatusCodes.Status400BadRequest, "stockAsSales", detail, "sales");
            }
            return ReadSales(stream, name, options, calendar);
        });
        return form.Read("inStock", (stream, name) => InStockFile.Mark(sales!, stream, name, cancellation: cancellation))
            ?? sales;
    }

    /// <summary>Stored columns are those of an earlier file, so one that does not have them gets a second try.</summary>
    private SalesReading ReadSales(Stream stream, string name, SalesFileOptions options, PeriodCalendar? calendar)
    {
        try
        {
            return SalesFile.Read(stream, options, name, cancellation: cancellation);
        }
        catch (InvalidInputException) when (!GivesSettings && Settings.WithoutLayout().Settings.Count < Settings.Settings.Count)
        {
            stream.Position = 0;
            var plain = On(calendar, Settings.WithoutLayout().ToPlanSettings().Sales);
            Warnings.Add(
                new(UploadWarningCode.NewLayout, $"{name} is not laid out as the last file was. Check how it was read."));
            return SalesFile.Read(stream, plain, name, cancellation: cancellation);
        }
    }

    private StockCount? ReadStock(PlanSettings settings)
    {
        if (form.File("stock") is not { } stock)
            return null;
        var orders = form.File("openOrders");
        try
        {
            return StockFile.Read(
                stock.FileName, orders?.FileName, settings, isStock => (isStock ? stock : orders!).OpenReadStream());
        }
        catch (InvalidInputException fault)
        {
            var isInOrders = orders is not null && fault.File == orders.FileName && fault.File != stock.FileName;
            throw UploadForm.Unreadable(isInOrders ? "openOrders" : "stock", fault);
        }
    }
}
