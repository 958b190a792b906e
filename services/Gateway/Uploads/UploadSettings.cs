using System.Text.Json;
using System.Text.Json.Nodes;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Gateway.Api;
using SupplyChain.Gateway.Timing;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Gateway.Uploads;

/// <summary>The costs, lead times and reading settings that hold from one upload to the next.</summary>
/// <param name="Settings">As in a settings file.</param>
/// <param name="SheetRows">
/// The rows of all terms sheets, oldest first, as overrides. The settings' own win over them.
/// </param>
internal sealed record UploadSettings(JsonObject Settings, JsonArray SheetRows, OrderOptions Stock)
{
    private const string Overrides = "overrides", Suppliers = "suppliers";

    /// <summary>They speak of one file, and would cut the next one short or send for a file that is not there.</summary>
    private static readonly string[] ForOneUpload =
        ["from", "until", "termsFile", "inStockFile", "driversFile", "forecastFile", "receiptsFile"];

    public static UploadSettings None => new([], [], new OrderOptions());

    /// <summary>What terms sheets have said of suppliers. The settings' own terms win over it.</summary>
    public JsonArray SheetSuppliers { get; init; } = [];

    /// <summary>
    /// What receipts have shown of suppliers: their past lead times, and a quoted one where they had none.
    /// </summary>
    public JsonArray MeasuredSuppliers { get; init; } = [];

    /// <summary>What they have shown of products, as overrides: their suppliers, or their own past lead times.</summary>
    public JsonArray MeasuredRows { get; init; } = [];

    private JsonArray OwnSuppliers => Settings[Suppliers]?.AsArray() ?? [];

    private int RowCount => MeasuredRows.Count + SheetRows.Count + (Settings[Overrides]?.AsArray().Count ?? 0);

    public PlanSettings ToPlanSettings()
    {
        var (own, sheets) = (Without([Suppliers]), Without([Overrides, Suppliers]));
        own[Suppliers] = MeasuredSuppliers.Only(field => field == TimingFields.Past)
            .Over(OwnSuppliers.Over(SheetSuppliers).Over(MeasuredSuppliers));
        sheets[Overrides] = Copies([.. MeasuredRows, .. SheetRows]);
        return own.Read(SettingsJson.Read).WithEarlierRows(sheets.Read(SettingsJson.Read));
    }

    /// <summary>For a new sheet to be added to. It wins over earlier ones, so their suppliers are left out.</summary>
    public UploadSettings WithOwnSuppliersOnly() => this with { SheetSuppliers = [], MeasuredSuppliers = [] };

    /// <summary>
    /// With the fields of a settings file in place of its own. Null clears a field, and for <c>receiptsFile</c> what was
    /// measured.
    /// </summary>
    public UploadSettings With(JsonField file)
    {
        var (given, json) = (SettingsJson.Write(SettingsJson.Read(file.WithoutNulls())), Settings.DeepClone().AsObject());
        foreach (var name in file.AnyFields().Names)
        {
            json.Remove(name);
            if (given[name] is { } value)
                json[name] = value.DeepClone();
        }
        return file.AnyFields().Optional("receiptsFile") is { Kind: JsonValueKind.Null }
            ? this with { Settings = json, MeasuredSuppliers = [], MeasuredRows = [] }
            : this with { Settings = json };
    }

    /// <summary>With the choices that a short file could not show again, such as the length of a period.</summary>
    public UploadSettings With(SalesReading sales)
    {
        var (understood, first) = (sales.Understood.Options, PeriodCalendar.AsDate(sales.History.Periods[0]));
        var choices = new SalesFileOptions
        {
            Period = understood.Period,
            WeekStart = understood.Period == PeriodLength.Week ? first?.DayOfWeek : null,
            Missing = sales.Understood.Missing,
            // Dates that start with the year read the same under any order.
            DateOrder = understood.DateOrder == DateOrder.YearFirst ? null : understood.DateOrder,
        };
        var json = Settings.DeepClone().AsObject();
        foreach (var (name, value) in SettingsJson.Write(new PlanSettings { Sales = choices }))
            json[name] ??= value!.DeepClone();
        return this with { Settings = json };
    }

    /// <summary>With a sheet's rows, which win over earlier sheets' for the terms that they give.</summary>
    /// <param name="read">These settings with the sheet added by <see cref="TermsSheet.AddTo"/>.</param>
    public UploadSettings WithSheet(PlanSettings read)
    {
        var json = SettingsJson.Write(read);
        return this with
        {
            SheetRows = Restating(SheetRows, [.. ListOf(json, Overrides).SkipLast(RowCount)]),
            SheetSuppliers = ListOf(json, Suppliers).Beyond(OwnSuppliers).Over(SheetSuppliers),
        };
    }

    /// <summary>
    /// With what some receipts show, in place of what earlier ones showed of the same supplier or product.
    /// </summary>
    /// <param name="after">What <see cref="PlanSettings.WithReceipts"/> made of <paramref name="before"/>.</param>
    public UploadSettings WithReceipts(PlanSettings before, PlanSettings after)
    {
        var (given, measured) = (SettingsJson.Write(before), SettingsJson.Write(after));
        var suppliers = ListOf(measured, Suppliers).Beyond(ListOf(given, Suppliers));
        var pooled = suppliers.Select(supplier => (string?)supplier!["id"]).ToHashSet();
        bool IsPooled(JsonNode? row) =>
            row![TimingFields.Past] is not null && pooled.Contains(after.SupplierOf((string)row["product"]!));
        return this with
        {
            MeasuredSuppliers = suppliers.Over(MeasuredSuppliers),
            MeasuredRows = Restating(
                MeasuredRows.Where(row => !IsPooled(row)),
                [.. ListOf(measured, Overrides).Skip(ListOf(given, Overrides).Count)]),
        };
    }

    public UploadSettings ToStore() => this with { Settings = Without(ForOneUpload) };

    /// <summary>For a file that is laid out in another way than the last.</summary>
    public UploadSettings WithoutLayout() =>
        this with { Settings = Without(["columns", "layout", "sheet", "encoding", "separator"]) };

    /// <summary>The settings without the overrides of single products, which can be many.</summary>
    public JsonObject General()
    {
        var json = Without([Overrides]);
        if (Settings[Overrides]?.AsArray().Where(given => given!["product"] is null).ToList() is [_, ..] general)
            json[Overrides] = Copies(general);
        return json;
    }

    private static JsonArray ListOf(JsonObject settings, string name) => settings[name]?.AsArray() ?? [];

    private static JsonArray Restating(IEnumerable<JsonNode?> earlier, List<JsonNode?> rows)
    {
        var restated = rows.Select(Shape).ToHashSet();
        return Copies([.. earlier.Where(row => !restated.Contains(Shape(row))), .. rows]);
    }

    private static JsonArray Copies(IEnumerable<JsonNode?> nodes) => [.. nodes.Select(node => node!.DeepClone())];

    /// <summary>A row's product and store, and the names of the terms that it gives.</summary>
    private static (string?, string?, string) Shape(JsonNode? row)
    {
        var ofWarehouse = row!["warehouse"]?.AsObject().Select(term => $"warehouse.{term.Key}") ?? [];
        var names = row.AsObject().Select(term => term.Key).Concat(ofWarehouse);
        return ((string?)row["product"], (string?)row["store"], string.Join(' ', names));
    }

    private JsonObject Without(string[] names) => new(
        Settings.Where(field => !names.Contains(field.Key))
            .Select(field => KeyValuePair.Create(field.Key, field.Value?.DeepClone())));
}
