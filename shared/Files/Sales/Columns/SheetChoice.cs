using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>Picks the sheets that hold sales from among notes, charts and summaries.</summary>
internal static class SheetChoice
{
    /// <summary>What came of looking for sales in one sheet: its layout, or why it has none.</summary>
    internal sealed record Attempt(SheetSample Sample, bool LooksLikeSales, TableLayout? Layout, InvalidInputException? Fault);

    public static List<TableLayout> Layouts(TableFile file, SalesFileOptions options, bool readsMarks)
    {
        var attempts = Likeliest(file, options, readsMarks);
        var wantsAll = options.Sheet == SalesFileOptions.AllSheets || options.Columns is { Product: SalesColumns.SheetName } or { Store: SalesColumns.SheetName };
        if (attempts.Count > 1 && !wantsAll)
        {
            throw new InvalidInputException(
                "",
                $"has several sheets that look like sales: {CellText.List(attempts.Select(attempt => attempt.Sample.Sheet.Name))}. Set \"sheet\" in the settings to one of them, "
                + $"or to \"{SalesFileOptions.AllSheets}\" to read them all. If each is a store, set \"columns\": {{ \"store\": \"{SalesColumns.SheetName}\" }}.");
        }

        return [.. attempts.Select(attempt => attempt.Layout ?? throw attempt.Fault!)];
    }

    /// <summary>The sheets that look like sales; failing those, the fullest one.</summary>
    public static List<Attempt> Likeliest(TableFile file, SalesFileOptions options, bool readsMarks)
    {
        var attempts = Wanted(file, options.Sheet).Select(sheet => Try(new SheetSample(file, sheet, options.Columns), options, readsMarks)).ToList();
        var sales = attempts.Where(attempt => attempt.LooksLikeSales).ToList();
        if (sales.Any(attempt => !attempt.Sample.Sheet.Hidden))
            sales.RemoveAll(attempt => attempt.Sample.Sheet.Hidden);

        // A summary that sums over products or stores is no rival to the table behind it, nor is a note with a date and a number.
        static int? Detail(Attempt attempt) => attempt.Layout is { } layout ? (layout.HasProducts ? 1 : 0) + (layout.HasStores ? 1 : 0) : null;
        if (sales.Max(Detail) is { } most)
            sales.RemoveAll(attempt => attempt.Layout is null ? attempt.Sample.Rows.Count < 5 : Detail(attempt) < most);
        return sales.Count > 0 ? sales : [attempts.MaxBy(attempt => attempt.Sample.Rows.Sum(row => row.Length))!];
    }

    private static IEnumerable<Sheet> Wanted(TableFile file, string? name)
    {
        if (name is null or SalesFileOptions.AllSheets || file is TextTable)
            return file.Sheets;
        return [file.Sheets.FirstOrDefault(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InvalidInputException("", $"has no sheet {CellText.Quote(name)}, which \"sheet\" in the settings names. Its sheets are {CellText.List(file.Sheets.Select(sheet => sheet.Name), 20)}.")];
    }

    private static Attempt Try(SheetSample sample, SalesFileOptions options, bool readsMarks)
    {
        var finder = new LayoutFinder(sample, options, readsMarks);
        try
        {
            return new(sample, true, finder.Find(), null);
        }
        catch (InvalidInputException fault)
        {
            return new(sample, finder.LooksLikeSales, null, fault);
        }
    }
}
