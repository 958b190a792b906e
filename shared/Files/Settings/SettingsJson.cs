using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SupplyChain.Files.Drivers;
using SupplyChain.Files.Json;
using SupplyChain.Files.Receipts;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Networks;
using SupplyChain.Inventory.Suppliers;

namespace SupplyChain.Files.Settings;

/// <summary>The settings file.</summary>
public static class SettingsJson
{
    private static readonly string[] FieldNames =
    [
        "warehouse", "stores", "overrides", "costBasis", "lostSales", "termsFile", "inStockFile", "stock", "openOrders",
        "terms", "holdingRate", "adjustments", "outliers", "driversFile", "drivers", "forecastFile", "ownForecast",
        "suppliers", "budget", "receiptsFile", "receipts",
        .. ReadingJson.SalesFields,
    ];

    private static readonly string[] StockRoles = [.. Enum.GetValues<StockRole>().Select(StockColumns.FieldOf)];

    private static readonly JsonSerializerOptions OnlyGiven = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static PlanSettings ReadFile(string path) => JsonInput.ReadFile(path, Read);

    /// <summary>Every field is optional here: costs are asked for only when a product is planned.</summary>
    public static PlanSettings Read(JsonField field)
    {
        var fields = field.Fields(FieldNames);
        var basis = fields.Optional("costBasis")?.Choice<CostBasis>() ?? CostBasis.Local;
        return new PlanSettings
        {
            Sales = ReadingJson.ReadSales(fields),
            StockOptions = ReadingJson.ReadTable(fields, "stock", StockRoles),
            OpenOrdersOptions = ReadingJson.ReadTable(fields, "openOrders", StockRoles),
            TermsOptions = ReadingJson.ReadTable(fields, "terms", TermsColumns.Roles),
            DriversOptions = ReadingJson.ReadTable(fields, "drivers", DriversFile.Roles),
            OwnForecastOptions = ReadingJson.ReadTable(fields, "ownForecast", OwnForecastFile.Roles),
            ReceiptsOptions = ReadingJson.ReadTable(fields, "receipts", ReceiptColumns.Roles),
            CostBasis = basis,
            LostSales = fields.Optional("lostSales")?.Flag() ?? false,
            TermsFile = fields.Optional("termsFile")?.Text(),
            InStockFile = fields.Optional("inStockFile")?.Text(),
            DriversFile = fields.Optional("driversFile")?.Text(),
            ForecastFile = fields.Optional("forecastFile")?.Text(),
            ReceiptsFile = fields.Optional("receiptsFile")?.Text(),
            Suppliers = fields.Optional("suppliers") is { } suppliers ? SupplierTermsJson.ReadAll(suppliers) : [],
            Budget = fields.Optional("budget")?.Number() is { } budget
                ? field.Build(() => Supplier.CheckedBudget(budget))
                : null,
            HoldingRate = fields.Optional("holdingRate") is { } rate
                ? HoldingRates.Checked(rate.Number(), rate.Path)
                : null,
            Warehouse = ReadTerms(fields.Optional("warehouse"), ofWarehouse: true, basis),
            Stores = ReadTerms(fields.Optional("stores"), ofWarehouse: false, basis),
            Overrides = [.. fields.Optional("overrides")?.Items().Select(item => ReadOverride(item, basis)) ?? []],
            Adjustments = [.. fields.Optional("adjustments")?.Items().Select(AdjustmentsJson.ReadAdjustment) ?? []],
            Outliers = [.. fields.Optional("outliers")?.Items().Select(AdjustmentsJson.ReadRuling) ?? []],
        };
    }

    /// <summary>Writes what is set and nothing else, in a form that <see cref="Read"/> takes.</summary>
    public static JsonObject Write(PlanSettings settings)
    {
        var json = Object(settings.Sales);
        json["columns"] = Given(settings.Sales.Columns);
        json["holdingRate"] = settings.HoldingRate;
        json["warehouse"] = Given(settings.Warehouse);
        json["stores"] = Given(settings.Stores);
        json["suppliers"] = List(settings.Suppliers, SupplierTermsJson.Write);
        json["budget"] = settings.Budget;
        json["overrides"] = List(settings.Overrides, WriteOverride);
        json["adjustments"] = List(settings.Adjustments, AdjustmentsJson.Write);
        json["outliers"] = List(settings.Outliers, AdjustmentsJson.Write);
        json["costBasis"] = settings.CostBasis == CostBasis.Local ? null : JsonSerializer.SerializeToNode(settings.CostBasis, OnlyGiven);
        json["lostSales"] = settings.LostSales ? true : null;
        json["termsFile"] = settings.TermsFile;
        json["inStockFile"] = settings.InStockFile;
        json["driversFile"] = settings.DriversFile;
        json["forecastFile"] = settings.ForecastFile;
        json["receiptsFile"] = settings.ReceiptsFile;
        TableOptions[] tables =
        [
            settings.StockOptions, settings.OpenOrdersOptions, settings.TermsOptions, settings.DriversOptions,
            settings.OwnForecastOptions, settings.ReceiptsOptions,
        ];
        foreach (var options in tables)
            json[options.Section] = Given(options);
        return WithoutNulls(json);
    }

    /// <summary>How a file was read; its <c>options</c> are settings.</summary>
    public static JsonObject Write(Understanding understood) => Object(understood);

    private static GivenTerms ReadTerms(JsonField? field, bool ofWarehouse, CostBasis basis, params string[] otherFields)
    {
        if (field is null)
            return new GivenTerms();
        var fields = field.Fields([.. GivenTerms.FieldNamesInSettings, .. otherFields]);
        var terms = GivenTerms.Read(fields) with { Days = GivenDays.Read(fields) };
        return field.Build(() => TermsRanges.Checked(terms, ofWarehouse, basis));
    }

    private static TermsOverride ReadOverride(JsonField field, CostBasis basis)
    {
        var stores = ReadTerms(
            field,
            ofWarehouse: false,
            basis,
            ["product", "store", "warehouse", "group", "supplier", PastLeadTimes.Field, .. GivenLife.FieldNames]);
        var fields = field.AnyFields();
        if (fields.Has("store") && fields.Optional("warehouse") is { } warehouse)
            throw warehouse.Error("cannot stand beside \"store\": a product has one warehouse for all stores. Give it an override of its own.");
        if (!fields.Has("product") && !fields.Has("store") && fields.Optional("like") is { } like)
            throw like.Error("needs a \"product\" or a \"store\" beside it, which it stands in for.");
        string? Id(string name) => GivenLife.IdIn(fields.Optional(name));
        string? Label(string name) => fields.Has(name) && fields.Has("store") && !fields.Has("product")
            ? throw fields[name].Error("is a label of a product. Name the product, or leave out the store.")
            : Id(name) is { Length: > 0 } label ? label : null;

        var ofWarehouse = ReadTerms(fields.Optional("warehouse"), ofWarehouse: true, basis);
        return new TermsOverride(Id("product"), Id("store"), stores, ofWarehouse, field.Path)
        {
            Group = Label("group"),
            Supplier = Label("supplier"),
            Past = fields.Optional(PastLeadTimes.Field) is { } past ? ReadPast(past, fields) : null,
            Life = GivenLife.Read(field),
        };
    }

    private static PastLeadTimes ReadPast(JsonField field, JsonFields owner) => owner.Has("product") && !owner.Has("store")
        ? PastLeadTimes.Read(field)
        : throw field.Error("is the record of a product or a supplier. Name the product, and leave out the store.");

    private static JsonObject WriteOverride(TermsOverride given)
    {
        var json = given.Stores.ToJson();
        json.Insert(0, "product", given.Product);
        json.Insert(1, "store", given.Store);
        json["warehouse"] = Given(given.Warehouse);
        json["group"] = given.Group;
        json["supplier"] = given.Supplier;
        json[PastLeadTimes.Field] = given.Past?.ToJson();
        foreach (var (name, value) in Object(given.Life))
            json[name] = value?.DeepClone();
        return WithoutNulls(json);
    }

    private static JsonObject Object<T>(T value) => JsonSerializer.SerializeToNode(value, OnlyGiven)!.AsObject();

    private static JsonObject? Given(GivenTerms terms) => terms == GivenTerms.None ? null : terms.ToJson();

    private static JsonObject? Given<T>(T value) => Object(value) is { Count: > 0 } json ? json : null;

    private static JsonArray? List<T>(IReadOnlyList<T> items, Func<T, JsonObject> write) =>
        items.Count == 0 ? null : new JsonArray([.. items.Select(write)]);

    internal static JsonObject WithoutNulls(JsonObject json)
    {
        foreach (var (name, _) in json.Where(field => field.Value is null).ToList())
            json.Remove(name);
        return json;
    }
}
