using SupplyChain.Files.Json;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Lead times and costs by product and store, from a spreadsheet with a row for each override.</summary>
public static class TermsSheet
{
    /// <summary>In the store column, or before a header, this stands for the warehouse.</summary>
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
            var rows = new OrderedDictionary<(string?, string?, bool), TermsOverride>();
            for (var row = 0; row < table.Count; row++)
            {
                var given = ReadRow(table, row, columns, settings.CostBasis) with { Place = $"{name}, {table.PlaceOf(row)}" };
                var key = (given.Product, given.Store, given.Stores == new GivenTerms());
                if (!rows.TryAdd(key, given) && rows[key] with { Place = given.Place } != given)
                    throw new InvalidInputException(table.PlaceOf(row), $"gives other terms for the same product and store as {rows[key].Place}. Keep one of the two.");
            }

            return settings with { TermsFile = null, Overrides = [.. rows.Values, .. settings.Overrides] };
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    private static bool IsHeader(string[] cells) => cells.Count(cell => cell.Length > 0) > 1 && cells.Any(cell => FieldOf(cell) is not null);

    /// <summary>Such as <c>leadTime</c> or <c>warehouse.leadTime</c>.</summary>
    private static string? FieldOf(string header) => CellText.Key(header) switch
    {
        { Length: > 40 } => null,
        "moq" or "minorder" or "minimumorderquantity" => "minimumOrder",
        "packsize" => "casePack",
        "fillrate" => "fillRateTarget",
        var key when key.StartsWith(Warehouse, StringComparison.Ordinal) => FieldOf(key[Warehouse.Length..]) is { } field && !field.Contains('.') ? $"{Warehouse}.{field}" : null,
        var key => GivenTerms.FieldNames.FirstOrDefault(field => key == CellText.Key(field) || key == CellText.Key($"store {field}")),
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
            var best = table.Headers.Index().Select(header => (header.Index, Rank: header.Item == named && named != "" ? int.MaxValue : FieldOf(header.Item) is not null ? 0 : ColumnNames.Rank(role, header.Item))).MaxBy(header => header.Rank);
            if (best.Rank > 0)
                columns[field] = best.Index;
        }

        return columns.ContainsKey("product") || columns.ContainsKey("store")
            ? columns
            : throw new InvalidInputException(table.HeaderPlace, "has neither a column \"product\" nor a column \"store\".");
    }

    private static TermsOverride ReadRow(NamedTable table, int row, Dictionary<string, int> columns, CostBasis basis)
    {
        string? Id(string field) => table.Text(row, columns.GetValueOrDefault(field, -1)) is { Length: > 0 } id ? id : null;
        GivenTerms Terms(string prefix, bool ofWarehouse)
        {
            int Column(string field) => columns.GetValueOrDefault(prefix + field, -1);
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
            try
            {
                return TermsRanges.Checked(terms, ofWarehouse, basis);
            }
            catch (InvalidInputException fault)
            {
                throw new InvalidInputException($"{table.PlaceOf(row)}, {prefix}{fault.Place}", fault.Cause);
            }
        }

        var (product, store, none) = (Id("product"), Id("store"), new GivenTerms());
        var isWarehouse = Warehouse.Equals(store, StringComparison.OrdinalIgnoreCase);
        var (plain, prefixed) = (Terms("", isWarehouse), Terms($"{Warehouse}.", ofWarehouse: true));
        if (isWarehouse)
            return new(product, null, none, prefixed.Over(plain), "");
        if (product is null && store is null && (plain != none || prefixed != none))
            throw new InvalidInputException(table.PlaceOf(row), "names neither a product nor a store. Terms for all belong in the settings.");
        return store is null || prefixed == none
            ? new(product, store, plain, prefixed, "")
            : throw new InvalidInputException(table.PlaceOf(row), "gives the warehouse's terms beside a store. A product has one warehouse: put them in a row without a store.");
    }
}
