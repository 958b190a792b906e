using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>The settings file.</summary>
public static class SettingsJson
{
    private static readonly string[] FieldNames =
    [
        "warehouse", "stores", "overrides", "costBasis", "lostSales", "termsFile", "inStockFile", "columns", "layout", "period", "weekStart",
        "dateOrder", "decimalMark", "encoding", "separator", "sheet", "missing", "emptyIds", "ignoreIdCase", "skipRows", "from", "until",
    ];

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
            Sales = ReadSales(fields),
            CostBasis = basis,
            LostSales = fields.Optional("lostSales")?.Flag() ?? false,
            TermsFile = fields.Optional("termsFile")?.Text(),
            InStockFile = fields.Optional("inStockFile")?.Text(),
            Warehouse = ReadTerms(fields.Optional("warehouse"), ofWarehouse: true, basis),
            Stores = ReadTerms(fields.Optional("stores"), ofWarehouse: false, basis),
            Overrides = [.. fields.Optional("overrides")?.Items().Select(item => ReadOverride(item, basis)) ?? []],
        };
    }

    /// <summary>Writes what is set and nothing else, in a form that <see cref="Read"/> takes.</summary>
    public static JsonObject Write(PlanSettings settings)
    {
        var json = Object(settings.Sales);
        json["columns"] = Given(settings.Sales.Columns);
        json["warehouse"] = Given(settings.Warehouse);
        json["stores"] = Given(settings.Stores);
        json["overrides"] = settings.Overrides.Count == 0 ? null : new JsonArray([.. settings.Overrides.Select(WriteOverride)]);
        json["costBasis"] = settings.CostBasis == CostBasis.Local ? null : JsonSerializer.SerializeToNode(settings.CostBasis, OnlyGiven);
        json["lostSales"] = settings.LostSales ? true : null;
        json["termsFile"] = settings.TermsFile;
        json["inStockFile"] = settings.InStockFile;
        return WithoutNulls(json);
    }

    /// <summary>How a file was read; its <c>options</c> are settings.</summary>
    public static JsonObject Write(Understanding understood) => Object(understood);

    private static SalesFileOptions ReadSales(JsonFields fields)
    {
        var columns = fields.Optional("columns")?.Fields("product", "store", "period", "units", "inStock");
        string? Column(string role) => columns?.Optional(role)?.Id().Trim();
        var encoding = fields.Optional("encoding")?.Text();
        if (encoding is not null)
            TextEncoding.Named(encoding);
        return new SalesFileOptions
        {
            Columns = new SalesColumns(Column("product"), Column("store"), Column("period"), Column("units"), Column("inStock")),
            Layout = fields.Optional("layout")?.Choice<SalesLayout>(),
            Period = fields.Optional("period")?.Choice<PeriodLength>(),
            WeekStart = fields.Optional("weekStart")?.Choice<DayOfWeek>(),
            DateOrder = fields.Optional("dateOrder")?.Choice<DateOrder>(),
            DecimalMark = fields.Optional("decimalMark")?.Choice<DecimalMark>(),
            Encoding = encoding,
            Separator = fields.Optional("separator") is not { } separator ? null
                : separator.Text() is [var mark and ('\t' or (>= ' ' and <= '~' and not '"'))] && !char.IsLetterOrDigit(mark) ? mark
                : throw separator.Error("must be one mark, such as \",\", \";\", \"|\" or \"\\t\"."),
            Sheet = fields.Optional("sheet")?.Id(),
            Missing = fields.Optional("missing")?.Choice<MissingPeriods>(),
            EmptyIds = fields.Optional("emptyIds")?.Choice<EmptyIds>(),
            IgnoreIdCase = fields.Optional("ignoreIdCase")?.Flag(),
            SkipRows = fields.Optional("skipRows")?.AnyFields() is { } skipped ? skipped.Names.ToDictionary(name => name, name => ReadValues(skipped[name])) : null,
            From = fields.Optional("from")?.Id(),
            Until = fields.Optional("until")?.Id(),
        };
    }

    private static IReadOnlyList<string> ReadValues(JsonField field) => field.Kind == JsonValueKind.Array ? [.. field.Items().Select(item => item.Id())] : [field.Id()];

    private static GivenTerms ReadTerms(JsonField? field, bool ofWarehouse, CostBasis basis, params string[] otherFields)
    {
        if (field is null)
            return new GivenTerms();
        var terms = GivenTerms.Read(field.Fields([.. GivenTerms.FieldNames, .. otherFields]));
        return field.Build(() => TermsRanges.Checked(terms, ofWarehouse, basis));
    }

    private static TermsOverride ReadOverride(JsonField field, CostBasis basis)
    {
        var stores = ReadTerms(field, ofWarehouse: false, basis, "product", "store", "warehouse");
        var fields = field.AnyFields();
        if (fields.Has("store") && fields.Optional("warehouse") is { } warehouse)
            throw warehouse.Error("cannot stand beside \"store\": a product has one warehouse for all stores. Give it an override of its own.");
        string? Id(string name) => fields.Optional(name) is { } id ? CellText.Clean(id.Id().Trim()) : null;
        return new TermsOverride(Id("product"), Id("store"), stores, ReadTerms(fields.Optional("warehouse"), ofWarehouse: true, basis), field.Path);
    }

    private static JsonObject WriteOverride(TermsOverride given)
    {
        var json = Object(given.Stores);
        json.Insert(0, "product", given.Product);
        json.Insert(1, "store", given.Store);
        json["warehouse"] = Given(given.Warehouse);
        return WithoutNulls(json);
    }

    private static JsonObject Object<T>(T value) => JsonSerializer.SerializeToNode(value, OnlyGiven)!.AsObject();

    private static JsonObject? Given<T>(T value) => Object(value) is { Count: > 0 } json ? json : null;

    private static JsonObject WithoutNulls(JsonObject json)
    {
        foreach (var (name, _) in json.Where(field => field.Value is null).ToList())
            json.Remove(name);
        return json;
    }
}
