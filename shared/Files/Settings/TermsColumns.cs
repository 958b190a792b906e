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
}

/// <param name="Field">One of <see cref="GivenTerms.FieldNames"/>.</param>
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

    private readonly NamedTable table;
    private readonly List<ColumnSample> free;
    private readonly ColumnSample? supplier;

    public TermsColumns(NamedTable table)
    {
        (this.table, free) = (table, table.Unnamed());
        supplier = free.Find(column => CellText.Words(column.Header) is [.., "supplier" or "vendor" or "lieferant"]
            or ["supplier" or "vendor", "name" or "id" or "no" or "code" or "number"]);
        List<TermsColumn> terms = [.. Named()];
        foreach (var column in free.ToList())
        {
            if (Meaning(column.Header) is not var (field, owner, unit))
                continue;
            var isSuppliers = supplier is not null && field is "leadTime" or "minimumOrder"
                && CellText.Key(column.Header) != "minimumorder";
            var isTaken = free.Exists(other =>
                Meaning(other.Header) is { Owner: TermsOwner.Warehouse or TermsOwner.Buyer } its && its.Field == field)
                || terms.Exists(other => other.Owner != TermsOwner.Stores && other.Field == field);
            var assumed = (isSuppliers || IsMoq(column.Header)) && !isTaken ? TermsOwner.Buyer : TermsOwner.Stores;
            terms.Add(new(column, field, owner ?? assumed, unit));
        }

        free.RemoveAll(column => terms.Exists(term => term.Column == column));
        if (terms.GroupBy(term => (term.Field, term.Owner == TermsOwner.Stores))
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
        ["product", "store", .. GivenTerms.FieldNames, .. GivenTerms.FieldNames.Select(WarehouseRole)];

    public ColumnSample? Product { get; }

    public ColumnSample? Store { get; }

    public IReadOnlyList<TermsColumn> Terms { get; }

    public static bool IsHeader(string[] cells) =>
        cells.Count(cell => cell.Length > 0) > 1 && cells.Any(cell => Meaning(cell) is not null);

    /// <summary>Says where each column went, and warns where that is in doubt.</summary>
    public void Explain(bool hasWarehouse)
    {
        string Whose(TermsColumn term) =>
            term.Owner == TermsOwner.Warehouse || (term.Owner == TermsOwner.Buyer && hasWarehouse)
                ? "warehouse's"
                : "stores'";
        var ids = new[] { ("Product", Product), ("Store", Store) }.Where(id => id.Item2 is not null)
            .Select(id => $"{id.Item1}: {CellText.Quote(id.Item2!.Name)}.");
        var terms = Terms.Select(term => $"{CellText.Quote(term.Column.Name)} is the {Whose(term)} {term.Field}.");
        var unused = free.Where(column => column.Header.Length > 0).Select(column => column.Header).ToList();
        table.Note(string.Join(
            ' ',
            [.. ids, .. terms, .. unused.Count > 0 ? [$"Not used: {CellText.List(unused)}."] : Array.Empty<string>()]));

        foreach (var term in Terms.Where(term => hasWarehouse && Meaning(term.Column.Header) is { Owner: null } && !IsNamed(term)))
        {
            var (name, isStores) = (term.Column.Name, term.Owner == TermsOwner.Stores);
            var mayBeSuppliers = (supplier is not null && term.Field is "orderCost" or "casePack" or "unitCost")
                || term.Field is "minimumOrder";
            if (!isStores)
            {
                table.Warn($"{CellText.Quote(name)} is taken for the supplier's, so it holds for the warehouse's orders, "
                    + "except in rows that name a store. If it is the stores', set "
                    + $"{table.Options.ColumnAdvice(term.Field, name)} in the settings.");
            }
            else if (mayBeSuppliers && Store is null && !Terms.Any(other => other != term && other.Field == term.Field))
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
            var rest => GivenTerms.FieldNames.FirstOrDefault(name => rest == CellText.Key(name)),
        };
        return field is null || (unit is not null && field != "leadTime")
            ? null
            : (field, prefix is null ? null : owner, unit);
    }

    private bool IsNamed(TermsColumn term) => Named().Any(named => named.Column == term.Column);

    private IEnumerable<TermsColumn> Named() =>
        from name in GivenTerms.FieldNames
        from owner in new[] { TermsOwner.Stores, TermsOwner.Warehouse }
        from column in table.Named(owner == TermsOwner.Stores ? name : WarehouseRole(name)) ?? []
        select new TermsColumn(column, name, owner, name == "leadTime" ? UnitIn(column.Header) : null);

    private ColumnSample? Id(string field, ColumnRole role)
    {
        var candidates = free.FindAll(
            column => column != supplier && !CellText.Words(column.Header).Any(word => word is "supplier" or "vendor"));
        var id = table.Named(field) is { } named
            ? named.FirstOrDefault()
            : table.Likeliest(candidates, role, plainName: field, leastRank: 1);
        free.RemoveAll(column => column == id);
        return id;
    }

    /// <summary>A column that looks like a term misspelt, or in other units, would leave the default in force.</summary>
    private void RefuseLookalikes()
    {
        foreach (var column in free.Where(column => column.Header.Length > 5))
        {
            if (Spelling.Nearest(column.Header, GivenTerms.FieldNames) is not { } nearest)
                continue;
            throw new InvalidInputException(
                table.HeaderPlace,
                $"{CellText.Quote(column.Header)} is not a known column. Did you mean \"{nearest}\"? Lead times and "
                + "holding costs count in the plan's periods, so convert any others first. To pass over the column, set "
                + $"{table.Options.IgnoreAdvice([column.Header])} in the settings.");
        }
    }
}
