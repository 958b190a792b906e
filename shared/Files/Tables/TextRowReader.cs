using System.Text;
using CsvHelper;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>The rows of a CSV or TSV file.</summary>
internal sealed class TextRowReader : RowReader
{
    private readonly TableFile file;
    private readonly CsvReader csv;
    private CsvMalformedReason? quoting;

    public TextRowReader(TableFile file, Stream stream, Encoding encoding, char separator)
    {
        this.file = file;
        stream.Position = 0;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = TableLimits.RowBytes,
            Encoding = encoding is UTF8Encoding ? null : encoding,
            OnMalformedRecord = record => quoting = record.Reason,
        };
        csv = CsvReader.Create(stream, options, leaveOpen: true);
    }

    public override string Place => file.PlaceOf($"line {Line}");

    public override void Dispose() => csv.Dispose();

    protected override bool ReadCells()
    {
        quoting = null;
        try
        {
            if (!csv.Read())
                return false;
        }
        catch (CsvFormatException)
        {
            throw new InvalidInputException($"after {Place}", $"a row is longer than the limit of {TableLimits.RowBytes >> 20} MB. Look for a quote (\") that is never closed.");
        }

        Line = csv.LineNumber;

        // A stray quote that the next quoted value happens to close would hide the rows between them in one cell.
        if (quoting == CsvMalformedReason.UnterminatedQuote || (quoting is not null && csv.RawRecord.TrimEnd("\r\n"u8).ContainsAny("\r\n"u8)))
            throw new InvalidInputException(Place, "a quote (\") opens a value and is not closed where the value ends. Close it, or remove it.");
        if (csv.FieldCount > TableLimits.Columns)
            throw new InvalidInputException(Place, $"has {csv.FieldCount:N0} columns; the limit is {TableLimits.Columns:N0}.");
        for (var column = 0; column < csv.FieldCount; column++)
        {
            var bytes = csv.GetSpan(column);
            Commit(Encoding.UTF8.GetChars(bytes, Reserve(bytes.Length)));
        }

        return true;
    }
}
