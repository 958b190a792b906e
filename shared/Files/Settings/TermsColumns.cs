using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using static SupplyChain.Files.Settings.TermHeadings;

namespace SupplyChain.Files.Settings;

/// <summary>Whose term a column holds.</summary>
internal enum TermsOwner
{
    Stores,
    Warehouse,

    /// <summary>
    /// The location's that orders from the supplier: the warehouse, or else the stores. In a row that names a store,
    /// that store's.
    /// </summary>
    Buyer,

    /// <summary>The stores' and, in a row that names no store, the warehouse's too.</summary>
    All,
}

/// <param name="Field">One of <see cref="TermHeadings.LocationFields"/>.</param>
/// <param name="Unit">What a length of time counts in, where its header says so.</param>
internal sealed record TermsColumn(ColumnSample Column, string Field, TermsOwner Owner, PeriodLength? Unit = null);

/// <summary>Which column of a terms file holds what, and for whom.</summary>
internal sealed class TermsColumns
{
    private readonly NamedTable table;
    private readonly List<ColumnSample> free;

    /// <param name="unitCostIsPrice">Whether a plain "unit cost" is what the buyer pays, and not the stores' own.</param>
    public TermsColumns(NamedTable table, bool unitCostIsPrice)
    {
        (this.table, free) = (table, table.Unnamed());
        Supplier = Label("supplier", ProductHeadings.IsSupplier);
        Group = Label("group", ProductHeadings.IsGroup);
        foreach (var field in GivenLife.FieldNames)
        {
            if (Label(field, header => SheetLives.FieldOf(header) == field) is { } column)
                Life[field] = column;
        }

        List<TermsColumn> terms = [.. Named()];
        foreach (var column in free.ToList())
        {
            if (Meaning(column.Header) is not var (field, owner, unit) || !CanHold(column, field))
                continue;
            var isSuppliers = Supplier is not null && field is "leadTime" or "minimumOrder"
                && CellText.Key(column.Header) != "minimumorder";
            var isTaken = free.Exists(other =>
                Meaning(other.Header) is { Owner: TermsOwner.Warehouse or TermsOwner.Buyer } its && its.Field == field)
                || terms.Exists(other => other.Owner != TermsOwner.Stores && other.Field == field);
            var isBuyers = isSuppliers || IsMoq(column.Header) || (field == "unitCost" && unitCostIsPrice)
                || field == "unitSize" || GivenDays.OrderFields.Contains(field);
            var assumed = isTaken ? TermsOwner.Stores
                : field == "holdingRate" ? TermsOwner.All
                : isBuyers ? TermsOwner.Buyer
                : TermsOwner.Stores;
            terms.Add(new(column, field, owner ?? assumed, unit));
        }

        terms = terms.ConvertAll(term => WithItsLeadTime(term, terms));
        terms.AddRange(Price(terms));
        free.RemoveAll(column => terms.Exists(term => term.Column == column));
        if (terms.GroupBy(term => (term.Field, term.Owner is TermsOwner.Stores or TermsOwner.All))
            .FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                table.HeaderPlace, $"has two columns for {twice.Key.Field}. Keep one of the two.");
        }

        Terms = terms;
        TakeSuppliers(listsSuppliers: false);
        Product = Id("product", ColumnRole.Product);
        Store = Id("store", ColumnRole.Store);
        TakeSuppliers(ListsSuppliers);
        RefuseLookalikes();
        if (Product is null && Store is null && Supplier is null)
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                "has neither a column \"product\" nor a column \"store\". Name one in the settings, such as "
                + $"{table.Options.ColumnAdvice("product", "…")}.");
        }

        table.ExpectNumbers(Figures);
    }

    /// <summary>The fields of <c>terms.columns</c> in the settings.</summary>
    public static IReadOnlyList<string> Roles { get; } =
    [
        "product", "store", "group", "supplier", .. GivenLife.FieldNames,
        .. LocationFields, .. LocationFields.Select(WarehouseRole), .. SupplierFields,
        .. GivenLeadTime.FieldsInDays, .. GivenLeadTime.FieldsInDays.Select(WarehouseRole),
    ];

    public ColumnSample? Product { get; }

    public ColumnSample? Store { get; }

    public ColumnSample? Group { get; }

    public ColumnSample? Supplier { get; }

    /// <summary>By the names in <see cref="GivenLife.FieldNames"/>.</summary>
    public Dictionary<string, ColumnSample> Life { get; } = [];

    public IReadOnlyList<TermsColumn> Terms { get; }

    /// <summary>By the names in <see cref="SupplierFields"/>.</summary>
    public Dictionary<string, ColumnSample> OfSupplier { get; } = [];

    /// <summary>The columns that say something of a product, a store or a supplier.</summary>
    public IEnumerable<ColumnSample> Facts => Terms.Select(term => term.Column)
        .Concat([.. new[] { Group, Supplier }.OfType<ColumnSample>(), .. Life.Values, .. OfSupplier.Values]);

    /// <summary>The columns of numbers.</summary>
    public IEnumerable<ColumnSample> Figures => Terms
        .Where(term => term.Field is not ("orderDays" or "deliveryDays" or "firstOrder" or "firstDelivery"))
        .Select(term => term.Column)
        .Concat(OfSupplier.Where(term => term.Key != "contact").Select(term => term.Value));

    /// <summary>Whether it has suppliers, and neither products nor stores.</summary>
    private bool ListsSuppliers => Product is null && Store is null;

    /// <summary>Whether a column's days are the supplier's, in a row that names one and no store.</summary>
    public bool IsSuppliersDays(TermsColumn term) =>
        Supplier is not null && term.Owner == TermsOwner.Buyer && GivenDays.OrderFields.Contains(term.Field);

    /// <summary>A title may well say "Supplier" or "Cost", so those count only beside a product's heading.</summary>
    public static bool IsHeader(string[] cells)
    {
        static bool IsFact(string cell) =>
            ProductHeadings.PriceRank(cell) is not null
                || ProductHeadings.IsGroup(cell)
                || ProductHeadings.IsSupplier(cell);
        static bool IsProduct(string cell) => !IsFact(cell) && ColumnNames.Rank(ColumnRole.Product, cell) > 0;
        return cells.Count(cell => cell.Length > 0) > 1
            && (cells.Any(cell => Meaning(cell) is not null || SheetLives.FieldOf(cell) is not null)
                || (cells.Any(IsFact) && cells.Any(IsProduct))
                || (cells.Any(ProductHeadings.IsSupplier) && cells.Any(cell => SupplierField(cell, true) is not null)));
    }

    /// <summary>Says where each column went, and warns where that is in doubt.</summary>
    public void Explain(bool hasWarehouse)
    {
        string Whose(TermsColumn term) => term.Owner switch
        {
            _ when ListsSuppliers || IsSuppliersDays(term) => "supplier's",
            TermsOwner.Warehouse or TermsOwner.Buyer when hasWarehouse => "warehouse's",
            TermsOwner.All when hasWarehouse => "warehouse's and the stores'",
            _ => "stores'",
        };
        var ids = new[] { ("Product", Product), ("Store", Store), ("Group", Group), ("Supplier", Supplier) }
            .Where(id => id.Item2 is not null)
            .Select(id => $"{id.Item1}: {CellText.Quote(id.Item2!.Name)}.");
        var terms = Terms.Select(term => $"{CellText.Quote(term.Column.Name)} is the {Whose(term)} {term.Field}.")
            .Concat(OfSupplier.Select(term => $"{CellText.Quote(term.Value.Name)} is the supplier's {term.Key}."))
            .Concat(Life.Select(life => $"{CellText.Quote(life.Value.Name)} is read as {life.Key}."));
        var unused = free.Where(column => column.Header.Length > 0).Select(column => column.Header).ToList();
        table.Note(string.Join(
            ' ',
            [.. ids, .. terms, .. unused.Count > 0 ? [$"Not used: {CellText.List(unused)}."] : Array.Empty<string>()]));

        var doubtful = Terms.Where(
            term => Meaning(term.Column.Header) is { Owner: null } && PlainFields.Contains(term.Field));
        foreach (var term in doubtful.Where(term => hasWarehouse && !ListsSuppliers && !IsNamed(term)))
        {
            var (name, isStores) = (term.Column.Name, term.Owner == TermsOwner.Stores);
            var mayBeSuppliers = (Supplier is not null && term.Field is "orderCost" or "casePack" or "unitCost")
                || term.Field is "minimumOrder";
            if (!isStores && term.Field is not ("unitCost" or "holdingRate"))
            {
                table.Warn($"{CellText.Quote(name)} is taken for the supplier's, so it holds for the warehouse's orders, "
                    + "except in rows that name a store. If it is the stores', set "
                    + $"{table.Options.ColumnAdvice(term.Field, name)} in the settings.");
            }
            else if (isStores && mayBeSuppliers && Store is null
                && !Terms.Any(other => other != term && other.Field == term.Field))
            {
                table.Warn($"{CellText.Quote(name)} holds for every shipment to a store. If it is the supplier's, set "
                    + $"{table.Options.ColumnAdvice(WarehouseRole(term.Field), name)} in the settings; if not, name it "
                    + $"as {term.Field}.");
            }
        }

        if (Terms.FirstOrDefault(MayBeShared) is { } ofLine)
        {
            table.Note($"{CellText.Quote(ofLine.Column.Name)} is paid for each product that is ordered. For a cost that is "
                + "paid once for the supplier's whole order, head the column \"Shared order cost\".");
        }

        if (free.Find(column => column.Values.Count > 0 && column.Values.All(IsWeekdays)) is { } weekdays)
        {
            table.Warn($"The weekdays under {CellText.Quote(weekdays.Name)} are not used. Head the column \"Order days\" or "
                + $"\"Delivery days\", or set {table.Options.IgnoreAdvice([weekdays.Name])} in the settings.");
        }

        if (free.FindAll(column => MayBeTerm(column.Header) && table.HasFigures(column))
            .ConvertAll(column => column.Name) is [_, ..] unknown)
        {
            table.Warn($"The numbers under {CellText.List(unknown)} are not used. If they are terms, give them a role "
                + $"under terms.columns; if not, set {table.Options.IgnoreAdvice(unknown)} in the settings.");
        }
    }

    private static string WarehouseRole(string field) => $"warehouse{char.ToUpperInvariant(field[0])}{field[1..]}";

    private static bool MayBeTerm(string header) => ColumnNames.IdNamedBy(header) is null
        && !CellText.Words(header).Any(
            word => word is "id" or "no" or "code" or "number" or "price" or "retail" or "weight")
        && header.Length > 0;

    private static bool IsWeekdays(string text) => text.Length > 2 && Weekdays.Parse(text) is not null;

    /// <summary>
    /// A list of products may have a capacity of "2 l", a number of delivery days, or the date of a first order. Those
    /// are no terms.
    /// </summary>
    private bool CanHold(ColumnSample column, string field) => column.Values.Count == 0 || field switch
    {
        "capacity" or "unitSize" => column.HoldsNumbers,
        "orderDays" or "deliveryDays" => !column.HoldsNumbers,
        "firstOrder" => table.Named("orderEvery") is not null || Has("orderEvery"),
        "firstDelivery" => table.Named("deliveryEvery") is not null || Has("deliveryEvery"),
        _ => true,
    };

    private bool Has(string field) => table.Headers.Any(header => Meaning(header)?.Field == field);

    /// <summary>A deviation whose header names no owner is that of the plain lead time, or of the only one.</summary>
    private TermsColumn WithItsLeadTime(TermsColumn term, List<TermsColumn> terms)
    {
        if (term.Field != "leadTimeSd" || IsNamed(term) || Meaning(term.Column.Header)?.Owner is not null)
            return term;
        var leadTime = terms.Where(other => other.Field == "leadTime")
            .MinBy(other => Meaning(other.Column.Header)?.Owner is not null);
        return term with { Owner = leadTime?.Owner ?? (Supplier is null ? TermsOwner.Stores : TermsOwner.Buyer) };
    }

    private bool MayBeShared(TermsColumn term) => term.Field == "orderCost" && Supplier is not null && !ListsSuppliers
        && Meaning(term.Column.Header)?.Owner == TermsOwner.Buyer && !OfSupplier.ContainsKey("sharedOrderCost");

    private void TakeSuppliers(bool listsSuppliers)
    {
        foreach (var field in SupplierFields.Except(OfSupplier.Keys).ToList())
        {
            bool IsHeading(string header) => Supplier is not null && SupplierField(header, listsSuppliers) == field;
            if (Label(field, IsHeading) is { } column)
                OfSupplier[field] = table.Distinct(column);
        }
    }

    private bool IsNamed(TermsColumn term) => Named().Any(named => named.Column == term.Column);

    private IEnumerable<TermsColumn> Named() =>
        from name in LocationFields.Concat(GivenLeadTime.FieldsInDays)
        from owner in new[] { TermsOwner.Stores, TermsOwner.Warehouse }
        from column in table.Named(owner == TermsOwner.Stores ? name : WarehouseRole(name)) ?? []
        select GivenLeadTime.FieldsInDays.Contains(name)
            ? new TermsColumn(column, name[..^"Days".Length], owner, PeriodLength.Day)
            : new TermsColumn(column, name, owner, IsDuration(name) ? UnitIn(column.Header) : null);

    /// <summary>
    /// The purchase price under another name, unless a column already gives the buyer's unit cost or may do.
    /// </summary>
    private IEnumerable<TermsColumn> Price(List<TermsColumn> terms)
    {
        var isGiven = terms.Exists(
            term => term.Field == "unitCost" && Meaning(term.Column.Header)?.Owner != TermsOwner.Stores);
        var price = free.Where(column => ProductHeadings.PriceRank(column.Header) is not null && table.HasFigures(column))
            .MinBy(column => ProductHeadings.PriceRank(column.Header));
        return isGiven || price is null ? [] : [new TermsColumn(price, "unitCost", TermsOwner.Buyer)];
    }

    private ColumnSample? Label(string role, Func<string, bool> isHeading)
    {
        var label = table.Named(role) is { } named ? named.FirstOrDefault() : free.Find(column => isHeading(column.Header));
        free.RemoveAll(column => column == label);
        return label;
    }

    private ColumnSample? Id(string field, ColumnRole role)
    {
        var candidates = free.FindAll(
            column => !CellText.Words(column.Header).Any(word => word is "supplier" or "vendor"));
        var id = table.Named(field) is { } named
            ? named.FirstOrDefault()
            : table.Likeliest(candidates, role, plainName: field, leastRank: 1);
        free.RemoveAll(column => column == id);
        return id;
    }

    /// <summary>A column that looks like a term misspelt, or in other units, would leave the default in force.</summary>
    private void RefuseLookalikes()
    {
        foreach (var column in free.Where(
            column => column.Header.Length > 5 && ProductHeadings.PriceRank(column.Header) is null))
        {
            if (Spelling.Nearest(column.Header, PlainFields) is not { } nearest)
                continue;
            throw new InvalidInputException(
                table.HeaderPlace,
                $"{CellText.Quote(column.Header)} is not a known column. Did you mean \"{nearest}\"? Holding costs count "
                + "in the plan's periods, and so do lead times unless the header ends in days, weeks or months. "
                + $"To pass over the column, set {table.Options.IgnoreAdvice([column.Header])} in the settings.");
        }
    }
}
