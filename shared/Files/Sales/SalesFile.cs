using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Scanning;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales;

/// <summary>Reads sales history from CSV, TSV and Excel files. Every fault comes out as an <see cref="InvalidInputException"/>.</summary>
public static class SalesFile
{
    /// <summary>The id of the one product of a file without a product column.</summary>
    public const string SoleProduct = "product";

    /// <summary>The id of the one store of a file without a store column.</summary>
    public const string SoleStore = "store";

    /// <param name="stream">Stays open. One that cannot seek is copied to a temporary file.</param>
    /// <param name="name">The file's name, for messages.</param>
    /// <param name="progress">Hears the share that is done, from 0 to 1.</param>
    public static SalesReading Read(
        Stream stream, SalesFileOptions? options = null, string? name = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        WithTable(stream, options, name, (file, given) => ScannedSales.Read(file, given, readsMarks: false, progress, cancellation).ToReading());

    /// <summary>The columns and first rows of a file, even one that <see cref="Read"/> refuses as ambiguous.</summary>
    public static SalesPreview Preview(Stream stream, SalesFileOptions? options = null, string? name = null) => WithTable(stream, options, name, (file, given) =>
    {
        var attempts = SheetChoice.Likeliest(file, given, readsMarks: false);
        var sample = attempts[0].Sample;
        var choice = new ColumnChoice(sample, new SalesColumns(), readsMarks: false);
        List<string> Candidates(ColumnRole role) => [.. choice.Candidates(role).Select(candidate => candidate.Column.Name)];
        return new SalesPreview(
            file is TextTable ? [] : [.. file.Sheets.Select(sheet => sheet.Name)],
            file is TextTable ? null : sample.Sheet.Name,
            [.. sample.Columns.Select(column => column.Name)],
            [.. sample.Rows.Take(SalesPreview.MostRows).Select(row => sample.Columns.Select(column => row.ElementAtOrDefault(column.Index) ?? "").ToList())],
            new ColumnCandidates(Candidates(ColumnRole.Product), Candidates(ColumnRole.Store), Candidates(ColumnRole.Period), Candidates(ColumnRole.Units)));
    });

    internal static T WithTable<T>(Stream stream, SalesFileOptions? options, string? name, Func<TableFile, SalesFileOptions, T> read)
    {
        options ??= new SalesFileOptions();
        try
        {
            using var file = TableFile.Open(stream, options.Encoding, options.Separator);
            return read(file, options);
        }
        catch (InvalidInputException fault) when (name is not null)
        {
            throw fault.InFile(name);
        }
    }
}
