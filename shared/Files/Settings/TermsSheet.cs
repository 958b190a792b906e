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

    private static GivenTerms None => GivenTerms.None;

    /// <summary>The settings with the sheet's rows as overrides, ahead of their own, and without a <see cref="PlanSettings.TermsFile"/>.</summary>
    /// <param name="name">The file's name, for messages.</param>
    public static PlanSettings AddTo(PlanSettings settings, Stream stream, string name)
    {
        try
        {
            var table = TableFinder.Read(stream, settings.TermsOptions, settings.Sales, TermsColumns.IsHeader)
                ?? throw new InvalidInputException("", "has no header with a product or a store and at least one of: "
                    + $"{string.Join(", ", TermHeadings.PlainFields)}, group, supplier, "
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
            var terms = new SheetTerms(table, columns, filled, settings.CostBasis);
            var suppliers = new SheetSuppliers(table, columns);
            foreach (var row in filled)
            {
                var place = $"{name}, {table.PlaceOf(row)}";
                var supplier = labels.SupplierIn(row);
                var (own, ofSupplier) = ReadRow(table, row, columns, terms, hasWarehouse, supplier is not null);
                var given = lives.AddTo(labels.AddTo(own, row), row);
                suppliers.Add(row, supplier, ofSupplier);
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
                Suppliers = suppliers.Under(settings.Suppliers),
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
            from column in columns.Figures
            let text = table.Text(row, column)
            where CellNumber.IsBlank(text) && !CellNumber.IsNone(text)
            select table.Fault(
                row, column, "is no figure, so the general terms hold there. Fill it in, or empty the cell.").Message;
        if (unknown.FirstOrDefault() is { } first)
            table.Warn(first);
    }

    /// <summary>
    /// A row that names only a supplier gives that supplier's terms. So do order days, unless it names a store.
    /// </summary>
    private static (TermsOverride Own, GivenTerms OfSupplier) ReadRow(
        NamedTable table, int row, TermsColumns columns, SheetTerms terms, bool hasWarehouse, bool hasSupplier)
    {
        string? Id(ColumnSample? column) => table.Id(row, column) is { Length: > 0 } id ? id : null;
        var ids = new TermsOverride(Id(columns.Product), Id(columns.Store), None, None, "");
        if (hasSupplier && ids is { Product: null, Store: null })
            return (ids, OfSupplier(table, row, terms.Read(row, columns.Terms, ofWarehouse: false)));
        var isGeneral = hasSupplier && (ids.Store is null || IsWarehouse(ids.Store));
        var days = columns.Terms.Where(term => isGeneral && columns.IsSuppliersDays(term)).ToList();
        var ofSupplier = days.Count > 0 ? terms.Read(row, days, ofWarehouse: true) : None;
        return (OfLocations(table, row, ids, [.. columns.Terms.Except(days)], terms, hasWarehouse), ofSupplier);
    }

    private static GivenTerms OfSupplier(NamedTable table, int row, GivenTerms terms)
    {
        var deliveries = terms.Days is { AreDeliveries: true } ? terms.Days : null;
        var others = terms with { LeadTime = null, OrderCost = null, Days = deliveries };
        return others == None
            ? terms
            : throw new InvalidInputException(
                table.PlaceOf(row),
                $"names neither a product nor a store, so it gives a supplier's terms, and {others.ToJson().First().Key} is "
                + "none of them. Give it in the rows of the supplier's products.");
    }

    private static TermsOverride OfLocations(
        NamedTable table, int row, TermsOverride ids, List<TermsColumn> columns, SheetTerms terms, bool hasWarehouse)
    {
        var (product, store) = (ids.Product, ids.Store);
        var buyer = hasWarehouse && (store is null || IsWarehouse(store)) ? TermsOwner.Warehouse : TermsOwner.Stores;
        var byOwner = columns.ToLookup(term => term.Owner switch
        {
            TermsOwner.Buyer => buyer,
            TermsOwner.All => TermsOwner.Stores,
            var owner => owner,
        });

        var plain = terms.Read(row, byOwner[TermsOwner.Stores], IsWarehouse(store));
        var ofWarehouse = terms.Read(row, byOwner[TermsOwner.Warehouse], ofWarehouse: true);
        if (IsWarehouse(store))
            return new(product, null, None, ofWarehouse.Over(plain), "");
        if (buyer == TermsOwner.Warehouse && columns.Exists(term => term.Owner == TermsOwner.All))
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
}
