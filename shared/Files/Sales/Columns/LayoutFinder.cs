using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>Recognises a sheet's layout by the names and the contents of its columns, and asks where they leave a doubt.</summary>
internal sealed class LayoutFinder(SheetSample sample, SalesFileOptions options, bool readsMarks)
{
    private readonly ColumnChoice choice = new(sample, options.Columns, readsMarks);

    /// <summary>Whether the sheet has periods and quantities, even if it is not clear in which columns.</summary>
    public bool LooksLikeSales { get; private set; }

    public TableLayout Find()
    {
        if (sample.Rows.Count == 0)
            throw new InvalidInputException(sample.HeaderPlace, sample.Header.Length == 0 ? "is empty. Export it again." : "is a header with no rows of sales below it.");
        if (sample.Columns.Count == 1)
            throw Fault("has only one column. Check that whole rows are not in quotes, or set \"separator\" in the settings to the mark between its cells.");
        if (sample.TwoRows is { Units: null, Figures: var figures })
        {
            LooksLikeSales = true;
            throw Fault($"has {CellText.List(figures)} under each header, and none is clearly the units sold. Choose in "
                + "the settings, for example \"columns\": { \"units\": "
                + $"{CellText.Json(figures.MinBy(ColumnNames.IsOtherMeasure)!)} }}.");
        }

        choice.TakeNamed();
        var headers = PeriodHeaders.In([.. sample.Columns.Select(column => column.Header)]);
        var layout = HasColumnPerPeriod(headers) ? ColumnPerPeriod(headers) : RowPerPeriod();
        choice.ThrowIfInDoubt();
        return layout with { Named = options.Columns };
    }

    /// <summary>Beside a column of dates, headers such as 1, 2, 3 or S1, S2 are stores; but headers that are dates make it a launch date.</summary>
    private bool HasColumnPerPeriod(PeriodHeaders? headers)
    {
        if (options.Layout is { } set)
            return set == SalesLayout.ColumnPerPeriod;
        if (headers is null || !string.IsNullOrEmpty(options.Columns.Period))
            return false;
        return headers is { AreBare: false, AreDates: true, Columns.Length: > 1 }
            || choice.Best(ColumnRole.Period).All(column => headers.Columns.Contains(column.Index) || (headers.FillYear && column == choice.Year));
    }

    private TableLayout ColumnPerPeriod(PeriodHeaders? headers)
    {
        var values = headers?.Columns.Select(column => sample.Columns[column]).ToList()
            ?? throw Fault("has no header that is a date or a period's number, which \"layout\": \"columnPerPeriod\" needs.");
        LooksLikeSales = true;
        choice.Take(values);
        var among = choice.Free.Where(column => (column.Index > values[0].Index && column.Index < values[^1].Index) || (column.Header.Count(char.IsDigit) > 4 && !ColumnNames.MentionsOther(column.Header)));
        if (among.FirstOrDefault(column => column.HoldsNumbers && !ColumnNames.MentionsTotal(column.Header) && PeriodText.Parse(column.Header) is null) is { } odd)
            throw Fault($"has the column {CellText.Quote(odd.Name)} among its periods, which is not one. Correct the header, or remove the column.");

        var (product, store) = (choice.Choose(ColumnRole.Product), choice.Choose(ColumnRole.Store));
        if (product is null && store is null && options.Columns.Product is null && choice.Free.Where(column => column.MayBeId).ToList() is [var only])
            product = only;
        return new(sample, SalesLayout.ColumnPerPeriod) { Product = product, Store = store, Values = values, Year = headers.FillYear ? choice.Year : null };
    }

    private TableLayout RowPerPeriod()
    {
        var period = choice.ChoosePeriod();
        if (period.Count == 0)
            throw Fault($"has no column of dates or periods, and no headers that are. {choice.Advice(ColumnRole.Period)}");
        var layout = new TableLayout(sample, SalesLayout.Rows) { Period = period, InStock = readsMarks ? null : choice.Choose(ColumnRole.InStock) };
        LooksLikeSales = options.Columns.Units is not null || choice.Free.Any(MayBeUnits);

        var named = choice.Best(choice.ValueRole);
        var spread = choice.Free.Where(IsSpreadColumn).ToList();
        var isSpread = options.Layout is { } set ? set != SalesLayout.Rows
            : sample.TwoRows is not null || (options.Columns.Units is null && spread.Count > 1 && named.All(column => ColumnNames.MentionsTotal(column.Header))
                && !(choice.HasWholeName(ColumnRole.Product) && choice.HasWholeName(ColumnRole.Store)));
        if (isSpread)
            return ColumnPerId(layout, spread);

        var units = choice.Choose(choice.ValueRole);
        layout = layout with { Product = choice.Choose(ColumnRole.Product), Store = choice.Choose(ColumnRole.Store) };
        if (options.Columns.Units is "")
            return layout;
        if (units is not null && options.Columns.Units is null && !readsMarks)
            (units, layout) = Checked(units, layout);
        if (units is { HoldsMoney: true } && options.Columns.Units is null && !ColumnNames.CountsUnits(units.Header))
            throw Fault($"has the column {CellText.Quote(units.Name)}, which looks like money and not like units. {choice.Advice(ColumnRole.Units)}");
        units ??= choice.Free.Where(column => MayBeUnits(column) && !column.HoldsMoney).ToList() is [var only] ? only
            : readsMarks ? throw Fault("has no column that is clearly the in-stock marks. Give it the header \"in stock\".")
            : throw Fault($"has no column that is clearly the units sold. {choice.Advice(ColumnRole.Units)} If each row is one unit, set it to \"\".");
        return layout with { Values = [units] };
    }

    /// <summary>The column that counts, where the figures show that the likeliest header is money or a size.</summary>
    private (ColumnSample Units, TableLayout Layout) Checked(ColumnSample units, TableLayout layout)
    {
        var check = new UnitsCheck(sample, layout.Product, choice.Free);
        if (CellText.Words(units.Header).Contains("volume") && choice.Best(ColumnRole.Units) is [var next] && check.IsSize(units))
            units = next;
        if (ColumnNames.CountsUnits(units.Header))
            return (units, layout);
        if (check.CountBehind(units) is { } count)
            return (count, layout);
        var rival = choice.Free.FirstOrDefault(column => column != units && column.Rank(ColumnRole.Units) > 0 && column.IsWhole
            && !ColumnNames.MayBeMoney(column.Header));
        return (units, layout with { RivalUnits = rival });
    }

    private bool MayBeUnits(ColumnSample column) => choice.HoldsValues(column) && (column.Header.Length > 0 || sample.Header.Length == 0)
        && (column.Rank(ColumnRole.Units) > 0 || (column.Rank(ColumnRole.Period) < ColumnNames.WholeName && (readsMarks || !ColumnNames.MentionsOther(column.Header))));

    private bool IsSpreadColumn(ColumnSample column) =>
        column.Header.Length > 0 && (choice.HoldsValues(column) || column.Values.Count == 0) && !ColumnNames.IsOther(column.Header) && !ColumnNames.MentionsTotal(column.Header)
        && !DetailNames.IsReturns(column.Header) && !DetailNames.IsNote(column.Header)
        && StatusWords.KindOf(column.Header) == StatusColumn.None
        && Enum.GetValues<ColumnRole>().All(role => role == ColumnRole.Units || column.Rank(role) < ColumnNames.WholeName);

    private TableLayout ColumnPerId(TableLayout layout, List<ColumnSample> values)
    {
        if (values.Count == 0)
            throw Fault("has no columns of numbers to read as stores or products, as \"layout\" in the settings asks.");
        if (options.Layout is null && values.Count >= 5 && values.All(column => CalendarWords.IsWeekday(CellText.Key(column.Header))))
            throw Fault("has a column for each day of the week. Add them up in one column of units, or write a row for each date.");
        choice.Take(values);
        layout = layout with { Product = choice.Choose(ColumnRole.Product), Store = choice.Choose(ColumnRole.Store), Values = values };
        var areProducts = layout.Product is null && (layout.Store is not null || options.Columns.Store is { Length: > 0 } || values.All(column => column.Rank(ColumnRole.Product) > 0));
        var kind = options.Layout ?? (areProducts ? SalesLayout.ColumnPerProduct : SalesLayout.ColumnPerStore);
        if ((kind == SalesLayout.ColumnPerStore ? layout.Store : layout.Product) is { } twice)
            throw Fault($"has the column {CellText.Quote(twice.Name)}, and so cannot also have a column for each of those. Set \"layout\" or \"columns\" in the settings.");

        // Ids and prices under unknown names also make columns of numbers, but then the dates repeat or the numbers differ in kind.
        var keys = sample.Rows.Select(row => string.Join('\n', layout.Keys.Select(key => row.ElementAtOrDefault(key.Index)))).ToList();
        if (options.Layout is null && (keys.Distinct().Count() < 0.9 * keys.Count - 1 || values.Where(column => column.Values.Count > 0).DistinctBy(column => column.HoldsFractions).Count() > 1))
        {
            throw Fault($"has several columns of numbers, and none is clearly the units sold. {choice.Advice(ColumnRole.Units)} "
                + "If each is a store or a product, set \"layout\" to \"columnPerStore\" or \"columnPerProduct\".");
        }

        return layout with { Kind = kind };
    }

    private InvalidInputException Fault(string cause) => new(sample.HeaderPlace, cause);
}
