using Parquet;
using Parquet.Schema;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>A Parquet file, as a table whose first row is the names of its columns.</summary>
internal sealed class ParquetTable : TableFile
{
    private readonly ParquetReader reader;
    private readonly DataField[] fields;
    private int groupsRead;

    public ParquetTable(Stream stream, Unpacker unpacker)
        : base(stream)
    {
        stream.Position = 0;
        var options = new ParquetOptions { TreatByteArrayAsString = true };
        reader = Guarded(() => ParquetReader.CreateAsync(stream, options, leaveStreamOpen: true).GetAwaiter().GetResult());
        var all = Guarded(() => reader.Schema.Fields);
        if (all.FirstOrDefault(field => field is not DataField { IsArray: false }) is { } nested)
        {
            throw new InvalidInputException(
                $"column {CellText.Quote(nested.Name)}", "holds lists or records. Export a flat table without it.");
        }

        fields = [.. all.Cast<DataField>()];
        if (fields.Length > TableLimits.Columns)
            throw new InvalidInputException("", $"has {fields.Length:N0} columns; the limit is {TableLimits.Columns:N0}.");

        foreach (var group in reader.Metadata?.RowGroups ?? [])
        {
            if (group.NumRows > TableLimits.RowGroupCells / Math.Max(1, fields.Length)
                || group.TotalByteSize > TableLimits.RowGroupBytes)
            {
                throw new InvalidInputException(
                    "",
                    $"has a row group past the limit of {TableLimits.RowGroupCells:N0} cells or "
                    + $"{TableLimits.RowGroupBytes >> 20:N0} MB. Write it with smaller row groups.");
            }

            // A run of equal values takes almost no bytes, but each must still be walked.
            unpacker.Spend(Math.Max(group.TotalByteSize, group.NumRows * fields.Length));
        }
    }

    public override string Description => "a Parquet file";

    public override double Position => (double)groupsRead / Math.Max(1, reader.RowGroupCount);

    public override RowReader Read(Sheet sheet) =>
        new ParquetRowReader(this, [.. fields.Select(field => field.Name)], RowGroups());

    public override void Dispose()
    {
        reader.DisposeAsync().AsTask().GetAwaiter().GetResult();
        base.Dispose();
    }

    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not (InvalidInputException or OperationCanceledException))
        {
            throw new InvalidInputException(
                PlaceOf(""), "is a damaged Parquet file, or has a kind of column that cannot be read. Export it as CSV.");
        }
    }

    private IEnumerable<ParquetColumn[]> RowGroups()
    {
        for (groupsRead = 0; groupsRead < reader.RowGroupCount; groupsRead++)
        {
            using var group = Guarded(() => reader.OpenRowGroupReader(groupsRead));
            yield return Guarded(() => Array.ConvertAll(fields, field => ParquetColumn.Read(group, field)));
        }
    }
}
