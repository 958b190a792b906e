using System.Text.Json;
using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Settings;

/// <summary>
/// The fields of the settings that say how to read a file. They are spelled alike for sales, stock, open orders and
/// terms.
/// </summary>
internal static class ReadingJson
{
    private static readonly string[] SharedFields =
        ["columns", "skipRows", "keepRows", "sheet", "encoding", "separator", "decimalMark", "dateOrder", "emptyIds"];

    public static IReadOnlyList<string> SalesFields { get; } =
    [
        .. SharedFields, "layout", "period", "weekStart", "missing", "ignoreIdCase", "from", "until",
        "salesSign", "unitsScale", "packSizes", "missingValues", "overlap", "salesDrivers",
    ];

    public static SalesFileOptions ReadSales(JsonFields fields)
    {
        var columns = fields.Optional("columns")?.Fields(
            "product", "store", "period", "units", "inStock", "variant", "returns");
        string? Column(string role) => columns?.Optional(role)?.Id().Trim();
        var shared = ReadShared(fields, new TableOptions(""));
        return new SalesFileOptions
        {
            Columns = new SalesColumns(
                Column("product"), Column("store"), Column("period"), Column("units"), Column("inStock"))
            {
                Variant = Column("variant"),
                Returns = Column("returns"),
            },
            Layout = fields.Optional("layout")?.Choice<SalesLayout>(),
            Period = fields.Optional("period")?.Choice<PeriodLength>(),
            WeekStart = fields.Optional("weekStart")?.Choice<DayOfWeek>(),
            DateOrder = shared.DateOrder,
            DecimalMark = shared.DecimalMark,
            Encoding = shared.Encoding,
            Separator = shared.Separator,
            Sheet = shared.Sheet,
            Missing = fields.Optional("missing")?.Choice<MissingPeriods>(),
            EmptyIds = shared.EmptyIds,
            IgnoreIdCase = fields.Optional("ignoreIdCase")?.Flag(),
            SkipRows = shared.SkipRows,
            KeepRows = shared.KeepRows,
            SalesSign = fields.Optional("salesSign")?.Choice<SalesSign>(),
            UnitsScale = fields.Optional("unitsScale") is { } scale ? Factor(scale) : null,
            PackSizes = ByName(fields.Optional("packSizes")?.AnyFields(), Factor),
            MissingValues = fields.Optional("missingValues")?.Items().Select(item => item.Number()).ToList(),
            Overlap = fields.Optional("overlap")?.Choice<Overlap>(),
            SalesDrivers = fields.Optional("salesDrivers") is { } drivers ? Values(drivers) : null,
            From = fields.Optional("from")?.Id(),
            Until = fields.Optional("until")?.Id(),
        };
    }

    /// <param name="section">The field of the settings that holds the table's options.</param>
    /// <param name="roles">The fields of its <c>columns</c>.</param>
    public static TableOptions ReadTable(JsonFields settings, string section, IReadOnlyList<string> roles)
    {
        string[] known =
        [
            .. SharedFields, "ignoreColumns", .. roles.Contains("location") ? ["location"] : Array.Empty<string>(),
        ];
        if (settings.Optional(section)?.Fields(known) is not { } fields)
            return new TableOptions(section);
        return ReadShared(fields, new TableOptions(section)) with
        {
            Columns = ByName(fields.Optional("columns")?.Fields(roles), Values),
            IgnoreColumns = fields.Optional("ignoreColumns") is { } ignored ? Values(ignored) : null,
            Location = fields.Optional("location")?.Id().Trim(),
        };
    }

    private static TableOptions ReadShared(JsonFields fields, TableOptions options)
    {
        var encoding = fields.Optional("encoding")?.Text();
        if (encoding is not null)
            TextEncoding.Named(encoding);
        return options with
        {
            SkipRows = ByName(fields.Optional("skipRows")?.AnyFields(), Values),
            KeepRows = ByName(fields.Optional("keepRows")?.AnyFields(), Values),
            Sheet = fields.Optional("sheet")?.Id(),
            Encoding = encoding,
            Separator = fields.Optional("separator") is { } separator ? Mark(separator) : null,
            DecimalMark = fields.Optional("decimalMark")?.Choice<DecimalMark>(),
            DateOrder = fields.Optional("dateOrder")?.Choice<DateOrder>(),
            EmptyIds = fields.Optional("emptyIds")?.Choice<EmptyIds>(),
        };
    }

    private static Dictionary<string, T>? ByName<T>(JsonFields? fields, Func<JsonField, T> read) =>
        fields?.Names.ToDictionary(name => name, name => read(fields[name]));

    private static IReadOnlyList<string> Values(JsonField field) =>
        field.Kind == JsonValueKind.Array ? [.. field.Items().Select(item => item.Id())] : [field.Id()];

    private static double Factor(JsonField field) =>
        field.Number() is > 0 and <= 1e6 and var factor
            ? factor
            : throw field.Error("must be above 0, and at most 1,000,000.");

    private static char Mark(JsonField field) =>
        field.Text() is [var mark and ('\t' or (>= ' ' and <= '~' and not '"'))] && !char.IsLetterOrDigit(mark)
        ? mark
        : throw field.Error("must be one mark, such as \",\", \";\", \"|\" or \"\\t\".");
}
