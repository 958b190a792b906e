using System.Text.RegularExpressions;
using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;
using SupplyChain.Inventory.Forecasting;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>A file after its two passes: a <see cref="Survey"/>, then a <see cref="SalesTally"/>. So memory holds the result, and never the rows.</summary>
internal sealed partial record ScannedSales(
    TableFile File, SalesFileOptions Options, IReadOnlyList<TableLayout> Layouts, SalesScanner Scanner, SalesCalendar Calendar, DecimalMark? DecimalMark, SalesTally Tally,
    RowKinds Kinds)
{
    private MissingRule Rule => MissingRule.For(Layouts[0], Tally, Calendar, Scanner.Labels.HasTimes, Options.Missing);

    public static ScannedSales Read(TableFile file, SalesFileOptions options, bool readsMarks, IProgress<double>? progress, CancellationToken cancellation)
    {
        var layouts = SheetChoice.Layouts(file, options, readsMarks);
        var done = 0.0;
        void Report(double share) => progress?.Report(done = Math.Max(done, share));
        ScannedSales ReadWith(SalesFileOptions tried)
        {
            var scanner = new SalesScanner(file, layouts, tried, cancellation);
            var survey = new Survey(scanner, layouts, tried, readsMarks);
            scanner.Scan(survey.Add, share => Report(share / 2));
            var (calendar, mark) = survey.Conclude(file);

            var tally = new SalesTally(calendar, scanner.SeriesCount, tried, mark, readsMarks);
            scanner.Scan(tally.Add, share => Report(0.5 + share / 2));
            if (tally.Values == 0)
                throw new InvalidInputException("", "has no quantities between \"from\" and \"until\" of the settings.");
            if (tally.Summed > 0)
                survey.HiddenIds.Check(scanner.Rows.Read);
            return new(file, tried, layouts, scanner, calendar, mark, tally, survey.Kinds);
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
        var rule = Rule;
        var products = Tally.Series.Index().Where(series => series.Item?.Filled > 0)
            .Select(series => (Ids: Scanner.IdsOf(series.Index), Units: series.Item!.Finish(rule), series.Item.OutOfStock))
            .OrderBy(series => series.Ids.Store, StringComparer.Ordinal)
            .GroupBy(series => series.Ids.Product)
            .OrderBy(product => NaturalKey(product.Key), StringComparer.Ordinal).ThenBy(product => product.Key, StringComparer.Ordinal)
            .Select(product => (Id: product.Key, Stores: product.OrderBy(series => NaturalKey(series.Ids.Store), StringComparer.Ordinal).ToList()))
            .ToList();
        SalesHistory History(Range periods, bool madeWhole) => new(Calendar.Names[periods], Calendar.PeriodsPerYear, [.. products.Select(product => new ProductSales(
            product.Id,
            [.. product.Stores.Select(series => new StoreSales(
                series.Ids.Store, (madeWhole ? series.Units.Whole : series.Units.Recorded).AsMemory(periods), series.OutOfStock?.AsMemory(periods) ?? default))]))]);

        var recorded = History(.., madeWhole: false);
        var scaled = products.Any(product => product.Stores.Any(series => series.Units.Whole != series.Units.Recorded));
        return new SalesReading(History(Calendar.WholePeriods, madeWhole: true), recorded, new Explanation(this, rule, recorded, scaled).ToUnderstanding());
    }

    /// <summary>Sorts store 2 before store 10.</summary>
    private static string NaturalKey(string id) => Digits().Replace(id, digits => digits.Value.PadLeft(20, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
