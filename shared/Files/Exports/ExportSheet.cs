namespace SupplyChain.Files.Exports;

public enum SheetFormat
{
    Csv,
    Xlsx,
}

/// <summary>A table to be saved for a spreadsheet or an ERP. Text stays text: it is never read as a formula.</summary>
public sealed class ExportSheet
{
    internal ExportSheet(string name, IReadOnlyList<string> header, IEnumerable<SheetCell[]> rows, params IReadOnlyList<string> notes) =>
        (Name, Header, Rows, Notes) = (name, header, rows, notes);

    /// <summary>What the user should know before using the file. It is not part of the file.</summary>
    public IReadOnlyList<string> Notes { get; }

    internal string Name { get; }

    internal IReadOnlyList<string> Header { get; }

    internal IEnumerable<SheetCell[]> Rows { get; }

    /// <summary>Whether CSV has to put an apostrophe before some id, which an ERP would then not recognise.</summary>
    public bool CsvChangesIds => Rows.Any(row => row.Any(cell => cell.Text is { } text && CsvSheet.LooksLikeFormula(text)));

    /// <summary>Writes synchronously, and leaves the stream open.</summary>
    public void Write(Stream stream, SheetFormat format)
    {
        if (format == SheetFormat.Csv)
            CsvSheet.Write(this, stream);
        else
            XlsxSheet.WriteAsync(this, stream).GetAwaiter().GetResult();
    }
}

/// <summary>Text, a number, or by default nothing.</summary>
internal readonly record struct SheetCell(string? Text, double? Number)
{
    public static implicit operator SheetCell(string? text) => new(text, null);

    public static implicit operator SheetCell(double? number) => new(null, number is { } value ? Math.Round(value, 6) + 0.0 : null);
}
