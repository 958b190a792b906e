using System.Globalization;
using ExcelDataReader;

namespace SupplyChain.Files.Tables;

/// <summary>The rows of one sheet of a workbook. Dates become <c>2024-04-08</c>, and merged cells repeat downwards.</summary>
internal sealed class SheetRowReader(TableFile file, IExcelDataReader sheet) : RowReader
{
    private const int LongestNumber = 40;

    private readonly ILookup<int, CellRange> mergedFromRow =
        (sheet.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow);

    private readonly Dictionary<int, (CellRange Range, object Value)> mergedByColumn = [];

    public override string Place => file.PlaceOf($"sheet {CellText.Quote(sheet.Name)}, row {Line}");

    public override bool IsMergedFromAbove(int column) => mergedByColumn.TryGetValue(column, out var merged) && Line - 1 > merged.Range.FromRow && Line - 1 <= merged.Range.ToRow;

    public override void Dispose()
    {
        // The workbook owns the reader, and uses it again for the next sheet.
    }

    protected override bool ReadCells()
    {
        if (!Workbook.Guarded(sheet.Read))
            return false;
        var row = (int)Line++;
        foreach (var range in mergedFromRow[row])
        {
            if (range.FromColumn < sheet.FieldCount && sheet.GetValue(range.FromColumn) is { } value)
                mergedByColumn[range.FromColumn] = (range, value);
        }

        for (var column = 0; column < sheet.FieldCount; column++)
            AddValue(column, sheet.GetValue(column) ?? (IsMergedFromAbove(column) ? mergedByColumn[column].Value : null));
        return true;
    }

    private void AddValue(int column, object? value)
    {
        if (value is double number)
        {
            // An id such as 007 is often the number 7 in the format 000.
            var format = sheet.GetNumberFormatString(column);
            var padded = format is { Length: > 1 and < LongestNumber } && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number);
            number.TryFormat(Reserve(LongestNumber), out var length, padded ? format : "G15", CultureInfo.InvariantCulture);
            Commit(length, isNumber: true);
            return;
        }

        Add(value is DateTime date
            ? date.ToString(FormatOf(date), CultureInfo.InvariantCulture)
            : Convert.ToString(value, CultureInfo.InvariantCulture));
    }
}
