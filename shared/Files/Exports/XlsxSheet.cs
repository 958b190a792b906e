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
        var widths = sheet.Header.Select(name => name.Length).ToArray();
        var rows = 1;
        foreach (var row in sheet.Rows)
        {
            rows++;
            for (var column = 0; column < row.Length; column++)
                widths[column] = Math.Max(widths[column], row[column].Text?.Length ?? 10);
        }
        if (rows > MostRows)
            throw new InvalidInputException("", $"the table has {rows:N0} rows, and a worksheet holds at most {MostRows:N0}. Save it as CSV.");

        var layout = new WorksheetOptions { FrozenRows = 1 };
        for (var column = 0; column < widths.Length; column++)
            layout.Column(column + 1).Width = Math.Min(widths[column], WidestColumn) + 2;

        var workbook = await Spreadsheet.CreateNewAsync(stream).ConfigureAwait(false);
        await using (workbook.ConfigureAwait(false))
        {
            var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
            await workbook.StartWorksheetAsync(sheet.Name, layout).ConfigureAwait(false);
            await workbook.AddHeaderRowAsync(sheet.Header.ToArray(), bold).ConfigureAwait(false);
            foreach (var row in sheet.Rows)
                await workbook.AddRowAsync(Array.ConvertAll(row, cell => cell.Text is null ? new DataCell(cell.Number) : new DataCell(cell.Text))).ConfigureAwait(false);
            await workbook.FinishAsync().ConfigureAwait(false);
        }
    }
}
