using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>Picks the sheets that hold sales from among notes, charts and summaries.</summary>
internal static class SheetChoice
{
    /// <summary>What came of looking for sales in one sheet: its layout, or why it has none.</summary>
    private sealed record Attempt(
        SheetSample Sample, bool LooksLikeSales, TableLayout? Layout, InvalidInputException? Fault);

    /// <summary>The sheets of sales in all the files. Of several files, those that hold none are passed over.</summary>
    public static List<TableLayout> Layouts(TableSet tables, SalesFileOptions options, bool readsMarks)
    {
        var attempts = tables.Files.Select(file => Likeliest(file, options, readsMarks)).ToList();
        if (attempts.Exists(file => file[0].LooksLikeSales))
            attempts.RemoveAll(file => !file[0].LooksLikeSales && !HasRowsLike(file[0].Sample, attempts));
        var layouts = attempts.SelectMany(file => Layouts(file, options)).ToList();
        if (layouts.Find(layout => layout.Sample.File != layouts[0].Sample.File && !HasSameIds(layout, layouts[0])) is { } other)
        {
            throw new InvalidInputException(
                other.Sample.HeaderPlace,
                $"has {Ids(other)}, but {layouts[0].Sample.File.Name} has {Ids(layouts[0])}. "
                + "Files that are read together need the same kinds of columns. Move one away, or name the "
                + "files one by one.");
        }

        return layouts;
    }

    /// <summary>The top of the first sheet that looks like sales, or else of the first file.</summary>
    public static SheetSample FirstSample(TableSet tables, SalesFileOptions options, bool readsMarks) =>
        (tables.Files.Select(file => Likeliest(file, options, readsMarks)[0]).FirstOrDefault(attempt => attempt.LooksLikeSales)
            ?? Likeliest(tables.Files[0], options, readsMarks)[0]).Sample;

    /// <summary>A file with the header of the others holds sales, however badly it reads.</summary>
    private static bool HasRowsLike(SheetSample sample, List<List<Attempt>> files) =>
        sample.Rows.Count > 0
            && files.Exists(file => file[0].LooksLikeSales && file[0].Sample.Header.SequenceEqual(sample.Header));

    private static bool HasSameIds(TableLayout one, TableLayout other) =>
        (one.HasProducts, one.HasStores) == (other.HasProducts, other.HasStores);

    private static string Ids(TableLayout layout) =>
        $"{(layout.HasProducts ? "" : "no ")}products and {(layout.HasStores ? "" : "no ")}stores";

    private static List<TableLayout> Layouts(List<Attempt> attempts, SalesFileOptions options)
    {
        var wantsAll = options.Sheet == SalesFileOptions.AllSheets || options.Columns is { Product: SalesColumns.SheetName } or { Store: SalesColumns.SheetName };
        if (attempts.Count > 1 && !wantsAll)
        {
            throw new InvalidInputException(
                attempts[0].Sample.File.PlaceOf(""),
                $"has several sheets that look like sales: {CellText.List(attempts.Select(attempt => attempt.Sample.Sheet.Name))}. Set \"sheet\" in the settings to one of them, "
                + $"or to \"{SalesFileOptions.AllSheets}\" to read them all. If each is a store, set \"columns\": {{ \"store\": \"{SalesColumns.SheetName}\" }}.");
        }

        return [.. attempts.Select(attempt => attempt.Layout ?? throw attempt.Fault!)];
    }

    /// <summary>The sheets that look like sales; failing those, the fullest one.</summary>
    private static List<Attempt> Likeliest(TableFile file, SalesFileOptions options, bool readsMarks)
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

    private static IReadOnlyList<Sheet> Wanted(TableFile file, string? name) =>
        file is Workbook workbook && name is not (null or SalesFileOptions.AllSheets)
            ? [workbook.SheetNamed(name, "sheet")]
            : file.Sheets;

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
