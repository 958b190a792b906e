using SupplyChain.Files.Json;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Networks;

namespace SupplyChain.Files.Settings;

/// <summary>Reads one location's terms from the cells of a terms file's row.</summary>
internal sealed class SheetTerms
{
    private readonly NamedTable table;
    private readonly CostBasis basis;

    /// <summary>The dates of first orders and deliveries, by their text, as settings spell them.</summary>
    private readonly Dictionary<string, string> firsts;

    public SheetTerms(NamedTable table, TermsColumns columns, IEnumerable<int> rows, CostBasis basis)
    {
        (this.table, this.basis) = (table, basis);
        var labels = table.Labels(
            from term in columns.Terms
            where term.Field is "firstOrder" or "firstDelivery"
            from row in rows
            where Text(row, term) is not null
            select (row, term.Column, Text(row, term)!));
        var settled = table.Settle(labels, unit: null);
        firsts = labels.Zip(settled.Points).ToDictionary(first => first.First.Text, first => settled.NameOf(first.Second));
    }

    /// <param name="columns">Where two give the same term, the more particular owner's counts.</param>
    public GivenTerms Read(int row, IEnumerable<TermsColumn> columns, bool ofWarehouse)
    {
        var filled = columns.Where(term => !CellNumber.IsNone(table.Text(row, term.Column))).ToList();
        TermsColumn? Term(string field) => filled.Where(term => term.Field == field).MinBy(term => term.Owner);
        ColumnSample? Column(string field) => Term(field)?.Column;
        var leadTime = LeadTime(row, Term("leadTime"), Term("leadTimeSd"));
        var (orders, deliveries) = (Days(row, Term, areDeliveries: false), Days(row, Term, areDeliveries: true));
        var terms = new GivenTerms
        {
            OrderCost = table.Number(row, Column("orderCost")),
            HoldingCost = table.Number(row, Column("holdingCost")),
            HoldingRate = table.Number(row, Column("holdingRate")),
            BackorderCost = table.Number(row, Column("backorderCost")),
            UnitCost = table.Number(row, Column("unitCost")),
            CasePack = table.WholeNumber(row, Column("casePack")),
            MinimumOrder = table.WholeNumber(row, Column("minimumOrder")),
            FillRateTarget = table.Number(row, Column("fillRateTarget")),
            Capacity = table.WholeNumber(row, Column("capacity")),
            UnitSize = table.Number(row, Column("unitSize")),
        };
        try
        {
            terms = terms with { LeadTime = leadTime.Checked(), Days = GivenDays.OneOf(orders, deliveries) };
            return TermsRanges.Checked(terms, ofWarehouse, basis);
        }
        catch (InvalidInputException fault)
        {
            var term = Term(fault.Place) ?? Term(fault.Place.Replace("Days", "", StringComparison.Ordinal));
            var prefix = term?.Owner == TermsOwner.Warehouse ? "warehouse." : "";
            throw new InvalidInputException($"{table.PlaceOf(row)}, {prefix}{fault.Place}", fault.Cause);
        }
    }

    private GivenLeadTime LeadTime(int row, TermsColumn? length, TermsColumn? sd)
    {
        var (days, sdDays) = (InDays(row, length), InDays(row, sd));
        var isWhole = double.IsInteger(table.Number(row, length?.Column) ?? 0);
        var isPeriods = length?.Unit is null || (length.Unit == table.Sales.Period && isWhole);
        return new GivenLeadTime
        {
            Periods = isPeriods ? Periods(row, length) : null,
            Days = isPeriods ? null : days,
            Sd = sd?.Unit is null ? table.Number(row, sd?.Column) : null,
            SdDays = sdDays,
        };
    }

    private int? Periods(int row, TermsColumn? term) =>
        table.Number(row, term?.Column) is { } number && !double.IsInteger(number)
            ? throw table.Fault(
                row, term!.Column, "must be a whole number. For a part of a period, use a column \"Lead time (days)\".")
            : table.WholeNumber(row, term?.Column);

    /// <returns>Null unless the header names a unit.</returns>
    private double? InDays(int row, TermsColumn? term)
    {
        if (term?.Unit is not { } unit || table.Number(row, term.Column) is not { } length)
            return null;
        return table.Sales.Period is not null
            ? length * PlanClock.DaysIn(unit)
            : throw table.Fault(row, term.Column, "counts in days, weeks or months, but the length of the plan's period "
                + "is not known. Set \"period\" in the settings.");
    }

    private GivenDays Days(int row, Func<string, TermsColumn?> termOf, bool areDeliveries)
    {
        var fields = areDeliveries ? GivenDays.DeliveryFields : GivenDays.OrderFields;
        var first = Text(row, termOf(fields[2])) is { } text ? firsts[text] : null;
        return new GivenDays(areDeliveries, WeekdaysIn(row, termOf(fields[0])), Interval(row, termOf(fields[1])), first);
    }

    private Weekdays WeekdaysIn(int row, TermsColumn? term) => Text(row, term) is not { } text
        ? default
        : Weekdays.Parse(text) ?? throw table.Fault(row, term!.Column, $"{Weekdays.Rule}.");

    private int? Interval(int row, TermsColumn? term)
    {
        if (InDays(row, term) is not { } days)
            return table.WholeNumber(row, term?.Column);
        var periods = Math.Round(days / PlanClock.DaysIn(table.Sales.Period!.Value), 6);
        return double.IsInteger(periods)
            ? (int)periods
            : throw table.Fault(row, term!.Column, $"must come to whole periods of the plan, but comes to {periods:0.##}.");
    }

    private string? Text(int row, TermsColumn? term) =>
        table.Id(row, term?.Column) is var text && CellNumber.IsBlank(text) ? null : text;
}
