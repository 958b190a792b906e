using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Settings;

/// <summary>The launches, ends and likes of a terms sheet.</summary>
internal sealed class SheetLives
{
    private readonly NamedTable table;
    private readonly IReadOnlyDictionary<string, ColumnSample> columns;
    private readonly Dictionary<string, string> periods;

    /// <param name="columns">By the names in <see cref="GivenLife.FieldNames"/>.</param>
    public SheetLives(NamedTable table, IReadOnlyDictionary<string, ColumnSample> columns, IEnumerable<int> rows)
    {
        (this.table, this.columns) = (table, columns);
        var labels = table.Labels(
            from row in rows
            from field in columns.Keys
            where field is "startsOn" or "endsOn"
            let text = Text(row, field)
            where text is not null
            select (row, columns[field], text));

        // The column settles the order of its dates, which the settings could not do later. Weeks and months stay as typed.
        var settled = table.Settle(labels, unit: null);
        periods = labels.Zip(settled.Points).ToDictionary(
            period => period.First.Text,
            period => period.First.Parsed.Form is PeriodForm.Date or PeriodForm.Unordered
                ? settled.NameOf(period.Second)
                : period.First.Text);
    }

    /// <summary>The field that a header names; null if it names none.</summary>
    public static string? FieldOf(string header) => CellText.Key(header) switch
    {
        "likeproduct" or "likeitem" or "likestore" => "like",
        var key => GivenLife.FieldNames.FirstOrDefault(name => CellText.Key(name) == key),
    };

    public TermsOverride AddTo(TermsOverride given, int row)
    {
        string? Period(string field) => Text(row, field) is { } text ? periods[text] : null;
        var factor = table.Number(row, columns.GetValueOrDefault("likeFactor"));
        GivenLife life;
        try
        {
            life = new() { StartsOn = Period("startsOn"), EndsOn = Period("endsOn"), LikeFactor = factor };
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException(table.PlaceOf(row, columns["likeFactor"]), fault.Cause);
        }

        life = life with { Like = Text(row, "like") };
        return life == GivenLife.None || given is not { Product: null, Store: null }
            ? given with { Life = life }
            : throw new InvalidInputException(
                table.PlaceOf(row), "has a start, an end or a like, but neither a product nor a store.");
    }

    private string? Text(int row, string field) =>
        table.Id(row, columns.GetValueOrDefault(field)) is var text && CellNumber.IsNone(text) ? null : text;
}
