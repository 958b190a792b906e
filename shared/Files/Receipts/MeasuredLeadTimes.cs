using SupplyChain.Files.Json;
using SupplyChain.Files.Sales;
using SupplyChain.Files.Settings;
using SupplyChain.Files.Stock;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Receipts;

/// <summary>Puts the record of each supplier, and of each product that has none, into the settings.</summary>
internal sealed class MeasuredLeadTimes(PlanSettings given, ReceiptsReading receipts)
{
    private const int FewestOrders = 5;
    private const int MostDescribed = 20;

    private readonly List<ReadingNote> notes = [];
    private readonly List<string> measured = [];
    private readonly List<string> tooFew = [];

    public PlanSettings Apply()
    {
        var ids = new IdMatcher([.. given.NamedSuppliers.Union(given.Suppliers.Select(supplier => supplier.Id))]);
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        string Spelled(string id) => ids.Find(id) ?? (spellings.TryAdd(id, id) ? id : spellings[id]);
        var lines = receipts.Lines.Select(line => line.Supplier is { } id ? line with { Supplier = Spelled(id) } : line)
            .ToList();
        var settings = WithSuppliersOf(lines);
        var bySupplier = lines.ToLookup(line => line.Supplier ?? settings.SupplierOf(line.Product!));
        settings = settings with
        {
            Suppliers = Suppliers(settings, bySupplier),
            Overrides = [.. settings.Overrides, .. OfProducts(bySupplier[null])],
        };
        return settings with { ReceiptsFile = null, TermsNotes = [.. given.TermsNotes, .. receipts.Notes, .. Notes()] };
    }

    /// <summary>The days of the latest orders. An order that came in parts counts by its middle line.</summary>
    private static List<double> DaysOfOrders(IEnumerable<Receipt> lines) =>
    [
        .. lines.GroupBy(line => (line.OrderNumber, line.OrderedOn, line.OrderNumber is null ? line.Days : 0))
            .Select(order => (order.Key.OrderedOn, Days: new PastLeadTimes(order.Select(line => line.Days)).Median))
            .Distinct()
            .OrderDescending()
            .Take(PastLeadTimes.MostOrders)
            .Select(order => order.Days),
    ];

    /// <summary>A product that has no supplier gets that of its latest order.</summary>
    private PlanSettings WithSuppliersOf(List<Receipt> lines)
    {
        var labels = lines.Where(line => line is { IsSold: true, Supplier: not null })
            .Where(line => given.SupplierOf(line.Product!) is null)
            .GroupBy(line => line.Product!, (product, its) => Override(product) with
            {
                Supplier = its.MaxBy(line => line.OrderedOn)!.Supplier,
            })
            .ToList();
        if (labels.Count > 0)
            Note($"Products that had no supplier, and get that of their latest order: {labels.Count:N0}.");
        return given with { Overrides = [.. given.Overrides, .. labels] };
    }

    private List<SupplierTerms> Suppliers(PlanSettings settings, ILookup<string?, Receipt> bySupplier)
    {
        var suppliers = new OrderedDictionary<string, SupplierTerms>(
            settings.Suppliers.ToDictionary(supplier => supplier.Id));
        var known = settings.NamedSuppliers.Union(suppliers.Keys).ToHashSet();
        var ownLeadTimes = OwnLeadTimes(settings);
        var inFile = bySupplier.Select(lines => lines.Key).OfType<string>().ToList();
        foreach (var id in inFile.Where(known.Contains).OrderNaturally(id => id))
        {
            if (Measure(CellText.Quote(id), bySupplier[id]) is not { } past)
                continue;
            var supplier = suppliers.GetValueOrDefault(id) ?? new SupplierTerms(id);
            suppliers[id] = supplier with { LeadTime = Stated(supplier, [.. ownLeadTimes[id]]).MeasuredAs(past) };
        }

        if (inFile.Except(known).ToList() is [_, ..] unknown)
        {
            var hint = unknown.Take(MostDescribed)
                .Select(id => Spelling.Hint(id, known))
                .FirstOrDefault(text => text.Length > 0);
            var names = CellText.List(unknown);
            Note($"No product has the supplier {names}, so those rows are not used.{hint}", isWarning: true);
        }

        return [.. suppliers.Values];
    }

    /// <summary>A lead time that a list gives alike for all of a supplier's products is the supplier's.</summary>
    private GivenLeadTime Stated(SupplierTerms supplier, List<(string Product, GivenLeadTime LeadTime)> own)
    {
        var lengths = own.Select(product => product.LeadTime.Length).Distinct().ToList();
        var stated = supplier.LeadTime?.Length is { HasLength: true } its ? its : lengths is [var shared] ? shared : new();
        var apart = own.Where(product => product.LeadTime != stated).Select(product => product.Product).Distinct().ToList();
        if (apart.Count > 0)
        {
            Note(
                $"{CellText.List(apart, most: 3)} of {CellText.Quote(supplier.Id)}: a product's own lead time "
                + "goes before its supplier's, so the measured one is not used there. To use it, remove the product's own.",
                isWarning: true);
        }

        return stated;
    }

    private static ILookup<string?, (string Product, GivenLeadTime LeadTime)> OwnLeadTimes(PlanSettings settings) => (
        from own in settings.Overrides
        where own.Product is not null && (own.Warehouse.LeadTime ?? own.Stores.LeadTime) is not null
        let leadTime = (new TermLayers(settings, own.Product!).HasWarehouse ? own.Warehouse : own.Stores).LeadTime
        where leadTime is not null
        select (Product: own.Product!, leadTime)).ToLookup(own => settings.SupplierOf(own.Product));

    private List<TermsOverride> OfProducts(IEnumerable<Receipt> lines)
    {
        if (lines.Where(line => !line.IsSold).Select(line => line.Product!).Distinct().ToList() is [_, ..] unknown)
            Note($"The sales have no product {CellText.List(unknown)}, so those rows are not used.", isWarning: true);
        return
        [
            .. from product in lines.Where(line => line.IsSold).GroupBy(line => line.Product!)
               let past = Measure($"the product {CellText.Quote(product.Key)}", product)
               where past is not null
               select Override(product.Key) with { Past = past },
        ];
    }

    private static TermsOverride Override(string product) => new(product, null, GivenTerms.None, GivenTerms.None, Place: "");

    /// <returns>Null if there are too few orders to go by.</returns>
    private PastLeadTimes? Measure(string whose, IEnumerable<Receipt> lines)
    {
        var days = DaysOfOrders(lines);
        if (days.Count < FewestOrders)
        {
            tooFew.Add($"{whose} ({days.Count})");
            return null;
        }

        var (least, most) = (days.Min(), days.Max());
        measured.Add(least == most
            ? $"{days.Count} orders of {whose} each took {least:0.#} days."
            : $"{days.Count} orders of {whose} took {days.Average():0.#} days on average, from {least:0.#} to {most:0.#}.");
        return new PastLeadTimes(days);
    }

    private List<ReadingNote> Notes()
    {
        string More(List<string> all) => all.Count > MostDescribed ? $" And {all.Count - MostDescribed:N0} more." : "";
        if (measured.Count > 0)
            Note($"Lead times are measured: {string.Join(' ', measured.Take(MostDescribed))}{More(measured)}");
        if (tooFew.Count > 0)
        {
            Note($"With fewer than {FewestOrders} orders to go by, the given lead time stays for "
                + $"{string.Join(", ", tooFew.Take(MostDescribed))}.{More(tooFew)}");
        }

        if (receipts.Lines.Count == 0)
            Note("No order has been received, so no lead time is measured.", isWarning: true);
        return notes;
    }

    private void Note(string text, bool isWarning = false) =>
        notes.Add(new($"{receipts.File}: {text}", "receipts", isWarning));
}
