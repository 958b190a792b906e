using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Scanning;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales;

/// <summary>
/// Reads sales history from CSV, TSV, Excel and Parquet files, packed or not. Every fault comes out as an <see
/// cref="InvalidInputException"/>.
/// </summary>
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
        WithTables(stream, options, name, (tables, given) =>
            ScannedSales.Read(tables, given, readsMarks: false, progress, cancellation).ToReading());

    /// <summary>Reads files, and the files in folders, as one history.</summary>
    public static SalesReading Read(
        IReadOnlyList<string> paths, SalesFileOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        WithTables(paths, options, (tables, given) =>
            ScannedSales.Read(tables, given, readsMarks: false, progress, cancellation).ToReading());

    /// <summary>The columns and first rows of a file, even one that cannot be read because it is ambiguous.</summary>
    public static SalesPreview Preview(Stream stream, SalesFileOptions? options = null, string? name = null) =>
        WithTables(stream, options, name, PreviewOf);

    /// <summary>The same for the first of several files that holds sales.</summary>
    public static SalesPreview Preview(IReadOnlyList<string> paths, SalesFileOptions? options = null) =>
        WithTables(paths, options, PreviewOf);

    internal static T WithTables<T>(
        Stream stream, SalesFileOptions? options, string? name, Func<TableSet, SalesFileOptions, T> read) =>
        WithTables(tables => tables.Add(stream), options, name, read);

    private static T WithTables<T>(
        IReadOnlyList<string> paths, SalesFileOptions? options, Func<TableSet, SalesFileOptions, T> read) =>
        WithTables(tables => tables.Add(paths), options, paths is [var only] ? only : null, read);

    private static SalesPreview PreviewOf(TableSet tables, SalesFileOptions options)
    {
        var sample = SheetChoice.FirstSample(tables, options, readsMarks: false);
        var choice = new ColumnChoice(sample, new SalesColumns(), readsMarks: false);
        List<string> Candidates(ColumnRole role) => [.. choice.Candidates(role).Select(candidate => candidate.Column.Name)];
        return new SalesPreview(
            sample.File is Workbook ? [.. sample.File.Sheets.Select(sheet => sheet.Name)] : [],
            sample.File is Workbook && tables.Files.Count == 1 ? sample.Sheet.Name : null,
            [.. sample.Columns.Select(column => column.Name)],
            [.. sample.Rows.Take(SalesPreview.MostRows).Select(row => sample.Columns.Select(column => row.ElementAtOrDefault(column.Index) ?? "").ToList())],
            new ColumnCandidates(Candidates(ColumnRole.Product), Candidates(ColumnRole.Store), Candidates(ColumnRole.Period), Candidates(ColumnRole.Units)));
    }

    private static T WithTables<T>(
        Action<TableSet> open, SalesFileOptions? options, string? name, Func<TableSet, SalesFileOptions, T> read)
    {
        options ??= new SalesFileOptions();
        try
        {
            using var tables = new TableSet(options.Encoding, options.Separator);
            open(tables);
            return read(tables, options);
        }
        catch (InvalidInputException fault) when (name is not null)
        {
            throw fault.InFile(name);
        }
    }
}
