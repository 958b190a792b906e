using SupplyChain.Files.Json;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Settings;

/// <summary>Lead times and costs by product and store, from a spreadsheet with a row for each override.</summary>
public static class TermsSheet
{
    /// <summary>In the store column, this stands for the warehouse.</summary>
    private const string Warehouse = "warehouse";

    /// <summary>The settings with the sheet's rows as overrides, ahead of their own, and without a <see cref="PlanSettings.TermsFile"/>.</summary>
    /// <param name="name">The file's name, for messages.</param>
    public static PlanSettings AddTo(PlanSettings settings, Stream stream, string name)
    {
        try
        {
            var table = NamedTable.Read(stream, IsHeader, header => FieldOf(header) is not null, settings.Sales.DecimalMark)
                ?? throw new InvalidInputException("", $"has no header with a product or a store and at least one of: {string.Join(", ", GivenTerms.FieldNames)}.");
            var columns = Columns(table, settings);
            var rows = Enumerable.Range(0, table.Count).Select(row => ReadRow(table, row, columns, settings, name)).ToList();
            if (rows.GroupBy(row => (row.Product, row.Store, row.Warehouse == new GivenTerms())).FirstOrDefault(same => same.DistinctBy(row => (row.Stores, row.Warehouse)).Count() > 1) is { } twice)
                throw new InvalidInputException(table.PlaceOf(rows.IndexOf(twice.Last())), $"gives other terms for the same product and store as {table.PlaceOf(rows.IndexOf(twice.First()))}. Keep one of the two.");
            return settings with { TermsFile = null, Overrides = [.. rows, .. settings.Overrides] };
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    private static bool IsHeader(string[] cells) => cells.Count(cell => cell.Length > 0) > 1 && cells.Any(cell => FieldOf(cell) is not null);

    private static string? FieldOf(string header) => CellText.Key(header) switch
    {
        "moq" or "minorder" or "minimumorderquantity" => "minimumOrder",
        "packsize" => "casePack",
        "fillrate" => "fillRateTarget",
        var key => GivenTerms.FieldNames.FirstOrDefault(field => CellText.Key(field) == key),
    };

    /// <summary>Each field's column. Other columns are passed over, unless they look like a field misspelt or in other units.</summary>
    private static Dictionary<string, int> Columns(NamedTable table, PlanSettings settings)
    {
        var columns = new Dictionary<string, int>();
        foreach (var (column, header) in table.Headers.Index())
        {
            if (FieldOf(header) is { } field)
            {
                if (!columns.TryAdd(field, column))
                    throw new InvalidInputException(table.HeaderPlace, $"has two columns for {field}. Keep one of the two.");
            }
            else if (Spelling.Nearest(header, GivenTerms.FieldNames) is { } nearest && header.Length > 5)
            {
                throw new InvalidInputException(table.HeaderPlace, $"{CellText.Quote(header)} is not a known column. Did you mean \"{nearest}\"? Lead times and holding costs count in the plan's periods.");
            }
        }

        foreach (var (field, role, named) in new[] { ("product", ColumnRole.Product, settings.Sales.Columns.Product), ("store", ColumnRole.Store, settings.Sales.Columns.Store) })
        {
            var best = table.Headers.Index().Select(header => (header.Index, Rank: header.Item == named && named != "" ? int.MaxValue : ColumnNames.Rank(role, header.Item))).MaxBy(header => header.Rank);
            if (best.Rank > 0)
                columns[field] = best.Index;
        }

        return columns.ContainsKey("product") || columns.ContainsKey("store")
            ? columns
            : throw new InvalidInputException(table.HeaderPlace, "has neither a column \"product\" nor a column \"store\".");
    }

    private static TermsOverride ReadRow(NamedTable table, int row, Dictionary<string, int> columns, PlanSettings settings, string name)
    {
        int Column(string field) => columns.GetValueOrDefault(field, -1);
        string? Id(string field) => table.Text(row, Column(field)) is { Length: > 0 } id ? id : null;
        var terms = new GivenTerms
        {
            LeadTime = table.WholeNumber(row, Column("leadTime")),
            OrderCost = table.Number(row, Column("orderCost")),
            HoldingCost = table.Number(row, Column("holdingCost")),
            BackorderCost = table.Number(row, Column("backorderCost")),
            UnitCost = table.Number(row, Column("unitCost")),
            CasePack = table.WholeNumber(row, Column("casePack")),
            MinimumOrder = table.WholeNumber(row, Column("minimumOrder")),
            FillRateTarget = table.Number(row, Column("fillRateTarget")),
        };
        var ofWarehouse = Warehouse.Equals(Id("store"), StringComparison.OrdinalIgnoreCase);
        if (Id("product") is null && Id("store") is null && terms != new GivenTerms())
            throw new InvalidInputException(table.PlaceOf(row), "names neither a product nor a store. Terms for all belong in the settings, and totals nowhere.");
        try
        {
            TermsRanges.Checked(terms, ofWarehouse, settings.CostBasis);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"{table.PlaceOf(row)}, {fault.Place}", fault.Cause);
        }

        var place = $"{name}, {table.PlaceOf(row)}";
        return ofWarehouse ? new(Id("product"), null, new(), terms, place) : new(Id("product"), Id("store"), terms, new(), place);
    }
}
