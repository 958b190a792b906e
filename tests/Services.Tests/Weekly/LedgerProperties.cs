using CsCheck;
using SupplyChain.Contracts.History;
using SupplyChain.Contracts.Products;
using SupplyChain.Files.Json;
using SupplyChain.ForecastUpdate;
using SupplyChain.ForecastUpdate.History;
using SupplyChain.Inventory.Forecasting;
using SupplyChain.Inventory.Networks;
using static SupplyChain.Services.Tests.Harness.Shop;

namespace SupplyChain.Services.Tests.Weekly;

/// <summary>
/// Seeded muddles of uploads, totals, withdrawals and single sales, with zeros, returns and empty shelves.
/// </summary>
public sealed class LedgerProperties
{
    private const int Weeks = 30;

    private static readonly string[] Stores = ["A", "B", "C"];
    private static readonly DateTimeOffset Start = new(Monday(100), TimeOnly.MinValue, TimeSpan.Zero);
    private static readonly PeriodCalendar Calendar = new(Week(0), 7, PeriodUnit.Day);

    [Fact]
    public void The_ledger_holds_what_writing_each_total_over_the_last_would_leave() => Gen.Int.Sample(seed =>
    {
        var (facts, written) = Muddle(new Random(seed), Week);
        var weeks = Enumerable.Range(0, Weeks).Select(Week).ToList();

        var ledger = new SalesLedger(facts, Calendar.NameContaining);

        foreach (var store in Stores)
        {
            var units = ledger.SalesOf(store, weeks, missingIsZero: false).Units.ToArray();
            foreach (var (index, week) in weeks.Index())
            {
                var singles = facts.Days.Where(
                    day => Calendar.NameContaining(day.Date) == week && day.Units.ContainsKey(store))
                    .ToList();
                if (written.TryGetValue((store, week), out var total))
                    Assert.Equal(total ?? double.NaN, units[index]);
                else if (singles.Count > 0)
                    Assert.Equal((double)singles.Sum(day => day.Units[store]), units[index]);
                else
                    Assert.True(units[index] is 0 or double.NaN);
            }
        }
    }, seed: "0000000000a1", iter: 300, threads: 1);

    [Fact]
    public void Any_muddle_gives_a_forecast_or_a_reason_and_can_be_stored() => Gen.Int.Sample(seed =>
    {
        var random = new Random(seed);
        var today = Monday(random.Next(2 * Weeks));
        var terms = Stores[..2].ToDictionary(store => store, _ => new LocationTerms(1, 0, 1, 4));
        var assortment = new Assortment("a", Calendar, 52, MissingIsZero: seed % 2 == 0) { DatedByEnd = seed % 3 == 0 };
        var uploaded = new ProductDefinition("p", null)
        {
            Terms = new(LocationTerms.NoWarehouse, terms),
            Assortment = assortment,
        };
        var stated = new ProductDefinition(
            "p", JsonInput.Parse(Samples.Network(random.Next(3) * 10).ToJsonString(), NetworkJson.Read))
        {
            Choices = new() { Period = random.Next(4) is < 3 and var length ? (PlanningPeriod)length : null },
        };
        Func<int, string>[] names =
        [
            Week, day => $"{Monday(0).AddDays(day):yyyy-MM-dd}", number => $"{number}",
            any => any % 2 == 0 ? $"{any}" : Week(any),
        ];
        var weekly = Muddle(random, Week).Facts;
        var learned = AssortmentSales.Learn(assortment, [new AssortmentSales(uploaded, weekly)], today);

        FittedProduct[] fits =
            [
                ProductFits.Fit(uploaded, new(new AssortmentSales(uploaded, weekly)), learned, today),
                .. names.Select(name => ProductFits.Follow(stated, Muddle(random, name).Facts, today)),
            ];

        Assert.All(fits, fit => Assert.NotEmpty(ServiceDefaults.Documents.Fingerprint.Of(fit.ToDocument(1))));
        Assert.All(
            fits,
            fit =>
                Assert.True(
                    fit.Forecast.HasNetwork
                        ? fit.Forecast.Path(2).All(period => period.Mean >= 0)
                        : fit.Forecast.Reason != ""));
    }, seed: "0000000000a1", iter: 300, threads: 1);

    private static (SalesFacts Facts, Dictionary<(string, string), double?> Written) Muddle(Random random, Func<int, string> nameOf)
    {
        var written = new Dictionary<(string, string), double?>();
        var totals = new Dictionary<string, PeriodSales>();
        List<UploadedPart> uploads = [];
        var shareOfZeros = random.Next(3) / 2.0;
        double? Figure() => random.Next(8) == 0 ? null : random.NextDouble() < shareOfZeros ? 0 : random.Next(-2, 30);

        for (var step = random.Next(12); step > 0; step--)
        {
            var (time, first) = (Start.AddHours(-step), random.Next(3) == 0 ? 0 : random.Next(Weeks));
            var periods = Enumerable.Range(first, random.Next(Weeks - first) + 1).Select(nameOf).ToList();
            var series = Stores.Where(_ => random.Next(3) > 0)
                .Select(
                    store => new StoreSeries(
                        store, periods.ConvertAll(_ => Figure()), random.Next(4) == 0 ? [periods.Count - 1] : []))
                .ToList();
            var isUpload = random.Next(2) == 0;
            if (isUpload)
                uploads.Add(new UploadedPart(time, Replaces: false, new SalesTable(periods, 52, series)));
            foreach (var (store, period, units) in series.SelectMany(one => periods.Zip(one.Units, (period, units) => (one.Id, period, units))))
            {
                if (!isUpload || units is not null)
                    written[(store, period)] = units;
                var sale = new ReportedSale(
                    store, units ?? 0, InStock: random.Next(9) > 0, $"{step}", time, time, Withdrawn: units is null);
                if (!isUpload)
                    totals[period] = totals.GetValueOrDefault(period, new PeriodSales(period, [])).With([sale]);
            }
        }

        var days = Enumerable.Range(0, random.Next(2) * 20).Select(
            _ => Monday(0).AddDays(random.Next(7 * Weeks))).Distinct()
            .Select(
                day =>
                    new DaySales(
                        day,
                        new Dictionary<string, decimal> { [Stores[random.Next(3)]] = random.Next(-1, 5) },
                        [],
                        Start));
        return (new SalesFacts(uploads, [.. totals.Values], [.. days]), written);
    }
}
