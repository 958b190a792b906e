using SupplyChain.Files.Sales;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>Finds a <see cref="NamedTable"/> among a file's sheets, below any titles.</summary>
internal static class TableFinder
{
    private const int RowsAboveHeader = 50;

    /// <summary>Reads the one sheet that has such a header; null if none has.</summary>
    /// <param name="isHeader">Tells the header from titles above it. So does a header that the options name.</param>
    public static NamedTable? Read(
        Stream stream, TableOptions options, SalesFileOptions sales, Func<string[], bool> isHeader)
    {
        var named = options.Columns?.Values.SelectMany(names => names).Select(CellText.Key).Where(key => key.Length > 0)
            .ToHashSet() ?? [];
        bool IsHeader(string[] cells) =>
            isHeader(cells)
                || (cells.Count(cell => cell.Length > 0) > 1 && cells.Any(cell => named.Contains(CellText.Key(cell))));

        using var tables = new TableSet(options.Encoding, options.Separator) { UsualEncoding = sales.Encoding };
        tables.Add(stream);
        (NamedTable Table, TableFile File, Sheet Sheet)? found = null;
        foreach (var (file, sheet) in tables.Files.SelectMany(file => Wanted(file, options).Select(sheet => (file, sheet))))
        {
            using var row = file.Read(sheet);
            if (!Enumerable.Range(0, RowsAboveHeader).TakeWhile(_ => row.Read()).Any(_ => IsHeader(row.ToArray())))
                continue;
            if (found is var (_, firstFile, firstSheet))
            {
                throw new InvalidInputException("", firstFile == file
                    ? $"the sheets {CellText.List([firstSheet.Name, sheet.Name])} could each be the table. "
                        + $"Name the right one in the settings, as {options.Advice("sheet", "\"…\"")}."
                    : $"holds {CellText.List([firstFile.Name!, file.Name!])}, which could each be the table. Unpack the "
                        + "right one.");
            }

            found = (new NamedTable(file, row, options, sales), file, sheet);
        }

        return found?.Table;
    }

    private static IEnumerable<Sheet> Wanted(TableFile file, TableOptions options) =>
        file is Workbook workbook && options.Sheet is { } name
        ? [workbook.SheetNamed(name, $"{options.Section}.sheet")]
        : file.Sheets.Where(sheet => !sheet.Hidden);
}
