using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>A file after its two passes: a <see cref="Survey"/>, then a <see cref="SalesTally"/>. So memory holds the result, and never the rows.</summary>
internal sealed record ScannedSales(
    TableSet Tables, SalesFileOptions Options, IReadOnlyList<TableLayout> Layouts, SalesScanner Scanner,
    SalesCalendar Calendar,
    DecimalMark? DecimalMark, SalesTally Tally, IReadOnlyList<ReadingNote> RowNotes)
{
    private MissingRule Rule => MissingRule.For(Layouts[0], Tally, Calendar, Scanner.Labels.HasTimes, Options.Missing);

    public static ScannedSales Read(TableSet tables, SalesFileOptions options, bool readsMarks, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        var layouts = SheetChoice.Layouts(tables, options, readsMarks);
        var done = 0.0;
        void Report(double share) => progress?.Report(done = Math.Max(done, share));
        (SalesScanner, Survey) Surveyed(SalesFileOptions tried, ProductNaming naming, RowMeanings? meanings)
        {
            var scanner = new SalesScanner(layouts, tried, naming, meanings, cancellation);
            var survey = new Survey(scanner, layouts, tried, readsMarks);
            scanner.Scan(survey.Add, share => Report(share / 2));
            return (scanner, survey);
        }

        ScannedSales ReadWith(SalesFileOptions tried)
        {
            // Only the whole file shows which rows are no sales and which items have sizes. If there are such, it is
            // surveyed again.
            var naming = new ProductNaming(tried);
            var (scanner, survey) = Surveyed(tried, naming, null);
            var meanings = new RowMeanings(readsMarks ? [] : survey.Kinds.Columns, tried);
            if (naming.Settle() || meanings.NotSales.Count > 0)
                (scanner, survey) = Surveyed(tried, naming, meanings);
            var (calendar, mark) = survey.Conclude();

            var units = survey.Kinds.Columns.FirstOrDefault(column => column.IsUnit);
            var missingValues = meanings.SalesAreNegative ? tried.MissingValues ?? [] : survey.MissingValues;
            var rule = new UnitsRule(tried with { DecimalMark = mark }, meanings, missingValues, units);
            var tally = new SalesTally(scanner, calendar, rule, survey.Overlap, tried, mark, readsMarks, survey.Drivers);
            scanner.Scan(tally.Add, share => Report(0.5 + share / 2));
            if (tally.Values == 0)
                throw new InvalidInputException("", "has no quantities between \"from\" and \"until\" of the settings.");
            if (tally.Summed > 0)
                survey.HiddenIds.Check(scanner.Rows.Read);
            return new(tables, tried, layouts, scanner, calendar, mark, tally,
                [.. naming.Notes(), .. meanings.Notes, .. survey.Warnings, .. survey.Drivers.Notes]);
        }

        // "Tea" and "TEA" are one product, unless a file of totals gives each its own figure for one period.
        var scan = ReadWith(options);
        if (options.IgnoreIdCase is null && (scan.Scanner.Products.Alike ?? scan.Scanner.Stores.Alike) is not null)
        {
            var joined = ReadWith(options with { IgnoreIdCase = true });
            scan = scan.Rule.IsTransactions || joined.Tally.Summed == scan.Tally.Summed ? joined : scan;
        }

        Report(1);
        return scan;
    }

    public SalesReading ToReading()
    {
        var (rule, closed) = (Rule, new ClosedDays(Scanner, Calendar, Tally));
        var products = Tally.Series.Index().Where(series => series.Item?.Filled > 0)
            .Select(series => (Ids: Scanner.IdsOf(series.Index),
                Units: series.Item!.Finish(rule, closed.OpenDaysOf(series.Index)),
                series.Index,
                series.Item.OutOfStock,
                Stated: series.Item.StatedPeriods()))
            .GroupBy(series => series.Ids.Product)
            .OrderNaturally(product => product.Key)
            .Select(product => (Id: product.Key, Stores: product.OrderNaturally(series => series.Ids.Store).ToList()))
            .ToList();
        var datedByEnd = !Calendar.SumsSteps
            && Layouts[0].Period is [.., var column]
            && ColumnNames.NamesPeriodByEnd(column.Header);
        SalesHistory History(Range periods, bool madeWhole)
        {
            var start = periods.Start.GetOffset(Calendar.Names.Length);
            var sales = products.Select(product => new ProductSales(
                product.Id,
                [.. product.Stores.Select(series => new StoreSales(
                    series.Ids.Store,
                    (madeWhole ? series.Units.Whole : series.Units.Recorded).AsMemory(periods),
                    series.OutOfStock?.AsMemory(periods) ?? default))])
            {
                Drivers = [.. product.Stores.SelectMany(series => Tally.Drivers.Of(series.Index, series.Ids.Store, start))],
            });

            // A month is named by its first day, however the file dates it.
            var history = new SalesHistory(Calendar.Names[periods], Calendar.PeriodsPerYear, [.. sales]);
            return history with { DatedByEnd = datedByEnd && !Calendar.InMonths };
        }

        var recorded = History(.., madeWhole: false);
        var scaled = products.Any(product => product.Stores.Any(series => series.Units.Whole != series.Units.Recorded));
        var last = LastPeriod.Of(this, recorded);
        var whole = last.IsUnfinished && Calendar.Names[Calendar.WholePeriods].Length > 1
            ? Calendar.WholePeriods.Start..^1
            : Calendar.WholePeriods;
        var explanation = new Explanation(
            this, rule, recorded, [.. new CalendarNotes(this, rule, closed, last, scaled).All()]);
        var stated = products.SelectMany(product => product.Stores)
            .ToDictionary(series => series.Ids, series => series.Stated);
        var first = whole.Start.GetOffset(Calendar.Names.Length);
        return new SalesReading(History(whole, madeWhole: true), recorded, explanation.ToUnderstanding())
        {
            States = (product, store, period) => stated[(product, store)][first + period],
            SummedDays = Calendar.SummedDays,
            DatedByEnd = datedByEnd,
        };
    }
}
