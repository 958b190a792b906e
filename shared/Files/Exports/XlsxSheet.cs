using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Exports;

internal static class XlsxSheet
{
    private const int MostRows = 1_048_576;
    private const int WidestColumn = 40;

    public static async Task WriteAsync(ExportSheet sheet, Stream stream)
    {
        var first = sheet.Letter?.ColumnsInHead ?? 0;
        var header = sheet.Header.Skip(first).ToArray();
        var table = sheet.Rows.Select(row => first == 0 ? row : row[first..]);
        SheetCell[][] head = sheet.Letter is { } letter ? [[sheet.Name], .. letter.Head, []] : [];
        SheetCell[][] foot = sheet.Letter is null ? [] : [sheet.Letter.Foot];
        var widths = header.Select(name => name.Length).ToArray();
        var rows = 1;
        foreach (var row in head.Concat(table).Concat(foot))
        {
            rows++;
            for (var column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Text?.Length ?? 10);
        }
        if (rows > MostRows)
            throw new InvalidInputException("", $"the table has {rows:N0} rows, and a worksheet holds at most {MostRows:N0}. Save it as CSV.");

        var layout = new WorksheetOptions { FrozenRows = head.Length + 1 };
        for (var column = 0; column < widths.Length; column++)
            layout.Column(column + 1).Width = Math.Min(widths[column], WidestColumn) + 2;

        var workbook = await Spreadsheet.CreateNewAsync(stream).ConfigureAwait(false);
        await using (workbook.ConfigureAwait(false))
        {
            var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
            await workbook.StartWorksheetAsync(sheet.Name, layout).ConfigureAwait(false);
            foreach (var (index, row) in head.Index())
                await workbook.AddRowAsync(Styled(row, index == 0 ? bold : null)).ConfigureAwait(false);
            await workbook.AddHeaderRowAsync(header, bold).ConfigureAwait(false);
            foreach (var row in table)
                await workbook.AddRowAsync(Array.ConvertAll(row, Plain)).ConfigureAwait(false);
            foreach (var row in foot)
                await workbook.AddRowAsync(Styled(row, bold)).ConfigureAwait(false);
            await workbook.FinishAsync().ConfigureAwait(false);
        }
    }

    private static DataCell Plain(SheetCell cell) => cell.Text is null ? new DataCell(cell.Number) : new DataCell(cell.Text);

    private static StyledCell[] Styled(SheetCell[] row, StyleId? style) =>
        Array.ConvertAll(row, StyledCell (cell) => cell.Text is null ? new(cell.Number, style) : new(cell.Text, style));
}
