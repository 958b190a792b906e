using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Lead times and costs by product and store, from a spreadsheet with a row for each override.</summary>
public static class TermsSheet
{
    /// <summary>In the store column, this stands for the warehouse.</summary>
    private const string Warehouse = "warehouse";

    private static GivenTerms None => GivenTerms.None;

    /// <summary>The settings with the sheet's rows as overrides, ahead of their own, and without a <see cref="PlanSettings.TermsFile"/>.</summary>
    /// <param name="name">The file's name, for messages.</param>
    public static PlanSettings AddTo(PlanSettings settings, Stream stream, string name)
    {
        try
        {
            var table = TableFinder.Read(stream, settings.TermsOptions, settings.Sales, TermsColumns.IsHeader)
                ?? throw new InvalidInputException("", "has no header with a product or a store and at least one of: "
                    + $"{string.Join(", ", TermsColumns.Fields)}, group, supplier, "
                    + $"{string.Join(", ", GivenLife.FieldNames)}.");
            var columns = new TermsColumns(table, UnitCostIsPrice(settings, table));
            table.Filter([.. new[] { columns.Product, columns.Store }.OfType<ColumnSample>()]);
            var hasWarehouse = settings.Warehouse != None || settings.Overrides.Any(given => given.Warehouse != None)
                || columns.Terms.Any(term => term.Owner == TermsOwner.Warehouse)
                || table.Rows.Any(row => IsWarehouse(table.Text(row, columns.Store)));
            columns.Explain(hasWarehouse);
            WarnOfUnknowns(table, columns);

            var rows = new OrderedDictionary<(string?, string?, bool), TermsOverride>();
            var labels = new SheetLabels(table, columns);
            bool RepeatsHeader(int row) => columns.Facts.All(column => table.Text(row, column) == column.Header);
            var filled = table.Rows.Where(row => !RepeatsHeader(row)).ToList();
            var lives = new SheetLives(table, columns.Life, filled);
            foreach (var row in filled)
            {
                var place = $"{name}, {table.PlaceOf(row)}";
                var given = labels.AddTo(ReadRow(table, row, columns, hasWarehouse, settings.CostBasis), row);
                given = lives.AddTo(given, row);
                var key = (given.Product, given.Store, given.Stores == None);
                var first = rows.GetValueOrDefault(key);
                if (first is not null
                    && (first.Stores, first.Warehouse, first.Life) != (given.Stores, given.Warehouse, given.Life))
                {
                    throw new InvalidInputException(
                        table.PlaceOf(row),
                        $"gives other terms for the same product and store as {first.Place}. Keep one of the two.");
                }

                rows[key] = given with { Place = first?.Place ?? place };
            }

            return settings with
            {
                TermsFile = null,
                Overrides = [.. rows.Values, .. settings.Overrides],
                TermsNotes = table.NotesOn(name),
            };
        }
        catch (InvalidInputException fault)
        {
            throw fault.InFile(name);
        }
    }

    /// <summary>
    /// A plain column is the stores' own where the warehouse has rows to itself, or where the settings have a general
    /// unit cost and no holding rate.
    /// </summary>
    private static bool UnitCostIsPrice(PlanSettings settings, NamedTable table)
    {
        var hasGeneralCost = (settings.Warehouse.UnitCost ?? settings.Stores.UnitCost) is not null;
        var hasRate = (settings.HoldingRate ?? settings.Warehouse.HoldingRate ?? settings.Stores.HoldingRate) is not null;
        return (hasRate || !hasGeneralCost)
            && !table.Rows.Any(row => table.Columns.Any(column => IsWarehouse(table.Text(row, column))));
    }

    private static bool IsWarehouse(string? store) => Warehouse.Equals(store, StringComparison.OrdinalIgnoreCase);

    private static void WarnOfUnknowns(NamedTable table, TermsColumns columns)
    {
        var unknown =
            from row in table.Rows
            from term in columns.Terms
            let text = table.Text(row, term.Column)
            where CellNumber.IsBlank(text) && !CellNumber.IsNone(text)
            select table.Fault(
                row, term.Column, "is no figure, so the general terms hold there. Fill it in, or empty the cell.").Message;
        if (unknown.FirstOrDefault() is { } first)
            table.Warn(first);
    }

    private static TermsOverride ReadRow(
        NamedTable table, int row, TermsColumns columns, bool hasWarehouse, CostBasis basis)
    {
        string? Id(ColumnSample? column) => table.Id(row, column) is { Length: > 0 } id ? id : null;
        var (product, store) = (Id(columns.Product), Id(columns.Store));
        var buyer = hasWarehouse && (store is null || IsWarehouse(store)) ? TermsOwner.Warehouse : TermsOwner.Stores;
        var byOwner = columns.Terms.ToLookup(term => term.Owner switch
        {
            TermsOwner.Buyer => buyer,
            TermsOwner.All => TermsOwner.Stores,
            var owner => owner,
        });

        var plain = Terms(table, row, byOwner[TermsOwner.Stores], IsWarehouse(store), basis);
        var ofWarehouse = Terms(table, row, byOwner[TermsOwner.Warehouse], ofWarehouse: true, basis);
        if (IsWarehouse(store))
            return new(product, null, None, ofWarehouse.Over(plain), "");
        if (buyer == TermsOwner.Warehouse && columns.Terms.Any(term => term.Owner == TermsOwner.All))
            ofWarehouse = ofWarehouse.Over(new GivenTerms { HoldingRate = plain.HoldingRate });
        if (product is null && store is null && (plain != None || ofWarehouse != None))
        {
            throw new InvalidInputException(
                table.PlaceOf(row), "names neither a product nor a store. Terms for all belong in the settings.");
        }

        return store is null || ofWarehouse == None
            ? new(product, store, plain, ofWarehouse, "")
            : throw new InvalidInputException(table.PlaceOf(row),
                "gives the warehouse's terms beside a store. A product has one warehouse: put them in a row "
                + "without a store.");
    }

    private static GivenTerms Terms(
        NamedTable table, int row, IEnumerable<TermsColumn> columns, bool ofWarehouse, CostBasis basis)
    {
        TermsColumn? Term(string field) =>
            columns.Where(term => term.Field == field && !CellNumber.IsNone(table.Text(row, term.Column)))
                .MinBy(term => term.Owner);
        var terms = new GivenTerms
        {
            LeadTime = LeadTime(table, row, Term("leadTime")) is { } periods ? new GivenLeadTime { Periods = periods } : null,
            OrderCost = table.Number(row, Term("orderCost")?.Column),
            HoldingCost = table.Number(row, Term("holdingCost")?.Column),
            HoldingRate = table.Number(row, Term("holdingRate")?.Column),
            BackorderCost = table.Number(row, Term("backorderCost")?.Column),
            UnitCost = table.Number(row, Term("unitCost")?.Column),
            CasePack = table.WholeNumber(row, Term("casePack")?.Column),
            MinimumOrder = table.WholeNumber(row, Term("minimumOrder")?.Column),
            FillRateTarget = table.Number(row, Term("fillRateTarget")?.Column),
        };
        try
        {
            terms.LeadTime?.Checked();
            return TermsRanges.Checked(terms, ofWarehouse, basis);
        }
        catch (InvalidInputException fault)
        {
            var prefix = Term(fault.Place)?.Owner == TermsOwner.Warehouse ? $"{Warehouse}." : "";
            throw new InvalidInputException($"{table.PlaceOf(row)}, {prefix}{fault.Place}", fault.Cause);
        }
    }

    /// <summary>
    /// In the plan's periods, rounded up: goods that come in the middle of a period were not there at its start.
    /// </summary>
    private static int? LeadTime(NamedTable table, int row, TermsColumn? term)
    {
        if (term?.Unit is not { } unit || table.WholeNumber(row, term.Column) is not { } length)
            return table.WholeNumber(row, term?.Column);
        var period = table.Sales.Period
            ?? throw table.Fault(row, term.Column, "counts in days, weeks or months, but the length of the plan's period "
                + "is not known. Set \"period\" in the settings.");
        static double Days(PeriodLength one) =>
            one switch { PeriodLength.Day => 1, PeriodLength.Week => 7, _ => 365.25 / 12 };
        return length < 0 ? length : (int)Math.Ceiling(length * Days(unit) / Days(period) - 1e-9);
    }
}
