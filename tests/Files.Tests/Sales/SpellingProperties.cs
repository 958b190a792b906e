using System.Globalization;
using System.Text;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tests.Sales;

public class SpellingProperties
{
    private static readonly string[] Products = ["007", "Tea, green", "a;b"];
    private static readonly string[] Stores = ["Köln #2", "North"];
    private static readonly DateOnly[] Weeks = [.. Enumerable.Range(0, 6).Select(week => new DateOnly(2023, 12, 11).AddDays(7 * week))];
    private static readonly string[] DateFormats = ["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yy", "dd.MM.yy", "d MMM yyyy", "dddd, MMMM d, yyyy", "yyyyMMdd"];

    [Fact]
    public void Any_spelling_of_any_layout_gives_the_figures_that_were_written()
    {
        var random = new Random(1);
        for (var round = 0; round < 150; round++)
        {
            var (file, units) = Write(random);
            var export = new Export(file);
            Assert.Equal(string.Join(" / ", units.Chunk(Weeks.Length).Select(series => string.Join(' ', series))), export.Units);
            Assert.Equal(Weeks.Select(week => $"{week:yyyy-MM-dd}"), export.Reading.History.Periods);

            // What was understood, given back as settings, reads the same.
            var settings = SettingsJson.Write(new PlanSettings { Sales = export.Reading.Understood.Options }).ToJsonString()[1..^1];
            Assert.Equal(export.Tidy, new Export(file, settings).Tidy);
        }
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_but_never_crashes()
    {
        var random = new Random(1);
        for (var round = 0; round < 800; round++)
        {
            var (file, _) = Write(random);
            for (var edits = random.Next(1, 12); edits > 0; edits--)
                file[random.Next(Math.Min(file.Length, random.Next(2) == 0 ? 120 : file.Length))] = random.GetItems(",;\t\n\"0019-/.:eW \0"u8, 1)[0];
            var fault = Record.Exception(() => SalesFile.Read(new MemoryStream(file[..random.Next(file.Length / 8, file.Length)])));
            Assert.True(fault is null or InvalidInputException, fault?.ToString());
        }
    }

    private static (byte[] File, double[] Units) Write(Random random)
    {
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        double[] units = [0.5, .. Enumerable.Range(1, Products.Length * Stores.Length * Weeks.Length - 1).Select(_ => Any(0, 3, -2, 12.25, 850, 1234, 25_000))];
        var (dates, separator, numbers) = (Any(DateFormats), Any(',', ';', '\t', '|'), Any("0.##", "#,0.##"));
        var (decimalMark, thousandsMark) = Any((".", ","), (",", "."), (",", "\u00A0"));
        var format = new NumberFormatInfo { NumberDecimalSeparator = decimalMark, NumberGroupSeparator = thousandsMark };
        string Date(int week) => Weeks[week].ToString(dates, CultureInfo.InvariantCulture);
        string Figure(int product, int store, int week) => units[(product * Stores.Length + store) * Weeks.Length + week].ToString(numbers, format);

        var (products, stores, weeks) = (Enumerable.Range(0, Products.Length), Enumerable.Range(0, Stores.Length), Enumerable.Range(0, Weeks.Length));
        var (header, body) = Any<(string[], IEnumerable<string[]>)>(
            (["Product", "STORE", "Datum", "qty"], from p in products from s in stores from w in weeks select new[] { Products[p], Stores[s], Date(w), Figure(p, s, w) }),
            (["sku", "Shop", .. weeks.Select(Date)], from p in products from s in stores select (string[])[Products[p], Stores[s], .. weeks.Select(w => Figure(p, s, w))]),
            (["Item", "Week", .. Stores], from p in products from w in weeks select (string[])[Products[p], Date(w), .. stores.Select(s => Figure(p, s, w))]));
        string[][] rows =
        [
            .. Any<string[][]>([], [["Sales report"], []]), header, .. body.OrderBy(_ => random.Next()), .. Any<string[][]>([], [["Total", .. header.Skip(2).Select(_ => ""), "99"]]),
        ];
        var text = string.Join(Any("\n", "\r\n", "\r"), rows.Select(row => string.Join(separator, row.Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell))));
        var encoding = Any(Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        return ([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], units);
    }
}
