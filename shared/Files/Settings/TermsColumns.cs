using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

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

/// <param name="Field">One of <see cref="TermsColumns.Fields"/>.</param>
/// <param name="Unit">What a lead time counts in, where its header says so.</param>
internal sealed record TermsColumn(ColumnSample Column, string Field, TermsOwner Owner, PeriodLength? Unit = null);

/// <summary>Which column of a terms file holds what, and for whom.</summary>
internal sealed class TermsColumns
{
    private static readonly (string Prefix, TermsOwner Owner)[] Prefixes =
    [
        ("warehouse", TermsOwner.Warehouse), ("supplier", TermsOwner.Buyer), ("vendor", TermsOwner.Buyer),
        ("purchase", TermsOwner.Buyer),
        ("store", TermsOwner.Stores),
    ];

    public static readonly string[] Fields = [.. GivenTerms.FieldNames, "holdingRate"];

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
            if (Meaning(column.Header) is not var (field, owner, unit))
                continue;
            var isSuppliers = Supplier is not null && field is "leadTime" or "minimumOrder"
                && CellText.Key(column.Header) != "minimumorder";
            var isTaken = free.Exists(other =>
                Meaning(other.Header) is { Owner: TermsOwner.Warehouse or TermsOwner.Buyer } its && its.Field == field)
                || terms.Exists(other => other.Owner != TermsOwner.Stores && other.Field == field);
            var isBuyers = isSuppliers || IsMoq(column.Header) || (field == "unitCost" && unitCostIsPrice);
            var assumed = isTaken ? TermsOwner.Stores
                : field == "holdingRate" ? TermsOwner.All
                : isBuyers ? TermsOwner.Buyer
                : TermsOwner.Stores;
            terms.Add(new(column, field, owner ?? assumed, unit));
        }

        terms.AddRange(Price(terms));
        free.RemoveAll(column => terms.Exists(term => term.Column == column));
        if (terms.GroupBy(term => (term.Field, term.Owner is TermsOwner.Stores or TermsOwner.All))
            .FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidInputException(
                table.HeaderPlace, $"has two columns for {twice.Key.Field}. Keep one of the two.");
        }

        Terms = terms;
        Product = Id("product", ColumnRole.Product);
        Store = Id("store", ColumnRole.Store);
        RefuseLookalikes();
        if (Product is null && Store is null)
        {
            throw new InvalidInputException(
                table.HeaderPlace,
                "has neither a column \"product\" nor a column \"store\". Name one in the settings, such as "
                + $"{table.Options.ColumnAdvice("product", "…")}.");
        }

        table.ExpectNumbers(terms.Select(term => term.Column));
    }

    /// <summary>The fields of <c>terms.columns</c> in the settings.</summary>
    public static IReadOnlyList<string> Roles { get; } =
    [
        "product", "store", "group", "supplier", .. GivenLife.FieldNames,
        .. Fields, .. Fields.Select(WarehouseRole),
    ];

    public ColumnSample? Product { get; }

    public ColumnSample? Store { get; }

    public ColumnSample? Group { get; }

    public ColumnSample? Supplier { get; }

    /// <summary>By the names in <see cref="GivenLife.FieldNames"/>.</summary>
    public Dictionary<string, ColumnSample> Life { get; } = [];

    public IReadOnlyList<TermsColumn> Terms { get; }

    /// <summary>The columns that say something of a product or a store.</summary>
    public IEnumerable<ColumnSample> Facts =>
        Terms.Select(term => term.Column).Concat(new[] { Group, Supplier }.OfType<ColumnSample>()).Concat(Life.Values);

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
                || (cells.Any(IsFact) && cells.Any(IsProduct)));
    }

    /// <summary>Says where each column went, and warns where that is in doubt.</summary>
    public void Explain(bool hasWarehouse)
    {
        string Whose(TermsColumn term) => term.Owner switch
        {
            TermsOwner.Warehouse or TermsOwner.Buyer when hasWarehouse => "warehouse's",
            TermsOwner.All when hasWarehouse => "warehouse's and the stores'",
            _ => "stores'",
        };
        var ids = new[] { ("Product", Product), ("Store", Store), ("Group", Group), ("Supplier", Supplier) }
            .Where(id => id.Item2 is not null)
            .Select(id => $"{id.Item1}: {CellText.Quote(id.Item2!.Name)}.");
        var terms = Terms.Select(term => $"{CellText.Quote(term.Column.Name)} is the {Whose(term)} {term.Field}.")
            .Concat(Life.Select(life => $"{CellText.Quote(life.Value.Name)} is read as {life.Key}."));
        var unused = free.Where(column => column.Header.Length > 0).Select(column => column.Header).ToList();
        table.Note(string.Join(
            ' ',
            [.. ids, .. terms, .. unused.Count > 0 ? [$"Not used: {CellText.List(unused)}."] : Array.Empty<string>()]));

        foreach (var term in Terms.Where(term => hasWarehouse && Meaning(term.Column.Header) is { Owner: null } && !IsNamed(term)))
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

        if (free.FindAll(column => MayBeTerm(column.Header) && table.HasFigures(column))
            .ConvertAll(column => column.Name) is [_, ..] unknown)
        {
            table.Warn($"The numbers under {CellText.List(unknown)} are not used. If they are terms, give them a role "
                + $"under terms.columns; if not, set {table.Options.IgnoreAdvice(unknown)} in the settings.");
        }
    }

    private static string WarehouseRole(string field) => $"warehouse{char.ToUpperInvariant(field[0])}{field[1..]}";

    private static bool IsMoq(string header) =>
        CellText.Key(header) is "moq" or "minimumorderquantity" or "minimumorderqty" or "minorderqty" or "minorderquantity";

    private static bool MayBeTerm(string header) => ColumnNames.IdNamedBy(header) is null
        && !CellText.Words(header).Any(
            word => word is "id" or "no" or "code" or "number" or "price" or "retail" or "weight")
        && header.Length > 0;

    private static PeriodLength? UnitIn(string header) => CellText.Words(header).LastOrDefault() switch
    {
        "days" or "day" => PeriodLength.Day,
        "weeks" or "week" or "wks" => PeriodLength.Week,
        "months" or "month" => PeriodLength.Month,
        _ => null,
    };

    /// <summary>The owner is null where the header does not say.</summary>
    private static (string Field, TermsOwner? Owner, PeriodLength? Unit)? Meaning(string header)
    {
        var unit = UnitIn(header);
        var key = string.Concat(
            CellText.Words(header).SkipLast(unit is null ? 0 : 1).Where(word => unit is null || word != "in"));
        var (prefix, owner) = Array.Find(Prefixes, known => key.StartsWith(known.Prefix, StringComparison.Ordinal));
        var field = key[(prefix?.Length ?? 0)..] switch
        {
            var rest when IsMoq(rest) || rest is "minorder" => "minimumOrder",
            "packsize" or "ordermultiple" or "casesize" or "unitspercase" => "casePack",
            "fillrate" => "fillRateTarget",
            "carryingrate" or "holdingcostrate" or "annualholdingrate" or "yearlyholdingrate"
                or "holdingrateperyear" or "holdingrateyearly" => "holdingRate",
            var rest => Fields.FirstOrDefault(name => rest == CellText.Key(name)),
        };
        return field is null || (unit is not null && field != "leadTime")
            ? null
            : (field, prefix is null ? null : owner, unit);
    }

    private bool IsNamed(TermsColumn term) => Named().Any(named => named.Column == term.Column);

    private IEnumerable<TermsColumn> Named() =>
        from name in Fields
        from owner in new[] { TermsOwner.Stores, TermsOwner.Warehouse }
        from column in table.Named(owner == TermsOwner.Stores ? name : WarehouseRole(name)) ?? []
        select new TermsColumn(column, name, owner, name == "leadTime" ? UnitIn(column.Header) : null);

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
            if (Spelling.Nearest(column.Header, Fields) is not { } nearest)
                continue;
            throw new InvalidInputException(
                table.HeaderPlace,
                $"{CellText.Quote(column.Header)} is not a known column. Did you mean \"{nearest}\"? Lead times and "
                + "holding costs count in the plan's periods, so convert any others first. To pass over the column, set "
                + $"{table.Options.IgnoreAdvice([column.Header])} in the settings.");
        }
    }
}
