using System.Globalization;
using System.Text;
using CsvHelper;

namespace SupplyChain.Files.Exports;

internal static class CsvSheet
{
    public static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..];

    public static void Write(ExportSheet sheet, Stream stream)
    {
        // Excel needs the byte-order mark to show accents, and some importers trip over it: so only where it is needed.
        var needsMark = sheet.Rows.Any(row => row.Any(cell => cell.Text is { } text && !Ascii.IsValid(text)));
        using var csv = CsvWriter.Create(stream, new CsvWriterOptions { WriteByteOrderMark = needsMark }, leaveOpen: true);
        foreach (var row in sheet.Rows.Prepend([.. sheet.Header]))
        {
            foreach (var cell in row)
                WriteCell(csv, cell);
            csv.EndRecord();
        }
    }

    private static void WriteCell(CsvWriter csv, SheetCell cell)
    {
        if (cell.Text is not { } text)
            csv.WriteField(cell.Number?.ToString("0.######", CultureInfo.InvariantCulture));
        else if (LooksLikeFormula(text))
            csv.WriteField($"'{text}", CsvQuoting.Always);
        else if (text.AsSpan().ContainsAny(';', '\t'))
            csv.WriteField(text, CsvQuoting.Always); // Where these separate cells, what follows one would start a cell.
        else
            csv.WriteField(text);
    }
}
