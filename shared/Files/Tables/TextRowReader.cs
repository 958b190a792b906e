using System.Text;
using CsvHelper;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>The rows of a CSV or TSV file.</summary>
internal sealed class TextRowReader : RowReader
{
    private readonly CsvReader csv;
    private bool quoteLeftOpen;

    public TextRowReader(Stream stream, Encoding encoding, char separator)
    {
        stream.Position = 0;
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = TableLimits.RowBytes,
            Encoding = encoding is UTF8Encoding ? null : encoding,
            OnMalformedRecord = record => quoteLeftOpen |= record.Reason == CsvMalformedReason.UnterminatedQuote,
        };
        csv = CsvReader.Create(stream, options, leaveOpen: true);
    }

    public override string Place => $"line {Line}";

    public override void Dispose() => csv.Dispose();

    protected override bool ReadCells()
    {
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
        if (quoteLeftOpen || SwallowedRows())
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

    /// <summary>A stray quote that the next quoted value happens to close hides the rows between them in one cell.</summary>
    private bool SwallowedRows()
    {
        if (!csv.RawRecord.ContainsAny((byte)'\n', (byte)'\r'))
            return false;
        for (var column = 0; column < csv.FieldCount; column++)
        {
            var raw = csv.GetRawSpan(column).Trim(" \t\r\n"u8);
            if (raw.ContainsAny((byte)'\n', (byte)'\r') && raw[^1] != '"')
                return true;
        }

        return false;
    }
}
