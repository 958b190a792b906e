using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Exports;

public enum SheetFormat
{
    Csv,
    Xlsx,
}

/// <summary>How a table's columns are headed.</summary>
public enum SheetHeadings
{
    /// <summary>For people: <c>Reorder point</c>.</summary>
    Words,

    /// <summary>For programs: <c>reorderPoint</c>.</summary>
    Fields,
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

    /// <summary>
    /// By field, the headings for people that are more than the field's own words with spaces between them.
    /// </summary>
    internal IReadOnlyDictionary<string, string> Words { get; init; } = new Dictionary<string, string>();

    /// <summary>Whether an ERP reads the file, and so dictates its headings.</summary>
    internal bool IsForImport { get; init; }

    internal IEnumerable<SheetCell[]> Rows { get; }

    /// <summary>What a workbook has around the table. CSV is the table alone.</summary>
    internal SheetLetter? Letter { get; init; }

    /// <summary>Whether CSV has to put an apostrophe before some id, which an ERP would then not recognise.</summary>
    public bool CsvChangesIds => Rows.Any(row => row.Any(cell => cell.Text is { } text && CsvSheet.LooksLikeFormula(text)));

    /// <summary>Writes synchronously, and leaves the stream open.</summary>
    /// <param name="headings">By default, words in a workbook and fields in CSV.</param>
    public void Write(Stream stream, SheetFormat format, SheetHeadings? headings = null)
    {
        var inWords = !IsForImport && (headings is null ? format == SheetFormat.Xlsx : headings == SheetHeadings.Words);
        var headed = inWords ? new ExportSheet(Name, [.. Header.Select(InWords)], Rows) { Letter = Letter } : this;
        if (format == SheetFormat.Csv)
            CsvSheet.Write(headed, stream);
        else
            XlsxSheet.WriteAsync(headed, stream).GetAwaiter().GetResult();
    }

    private string InWords(string field) => Words.GetValueOrDefault(field)
        ?? (field == "orderUpTo"
            ? "Order-up-to level"
            : char.ToUpperInvariant(field[0]) + string.Join(' ', CellText.Words(field))[1..]);
}

/// <summary>Makes a table a document to be sent.</summary>
/// <param name="Head">Labels with their values, under the sheet's name.</param>
/// <param name="ColumnsInHead">So many of the first columns say what the head says, and are left out.</param>
/// <param name="Foot">A last row, under the columns that stay.</param>
internal sealed record SheetLetter(IReadOnlyList<SheetCell[]> Head, int ColumnsInHead, SheetCell[] Foot);

/// <summary>Text, a number, or by default nothing.</summary>
internal readonly record struct SheetCell(string? Text, double? Number)
{
    public static implicit operator SheetCell(string? text) => new(text, null);

    public static implicit operator SheetCell(double? number) => new(null, number is { } value ? Math.Round(value, 6) + 0.0 : null);
}
