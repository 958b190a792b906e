namespace SupplyChain.Files.Tables;

/// <summary>The rows of a Parquet file. One row group is held at a time.</summary>
internal sealed class ParquetRowReader(TableFile file, string[] names, IEnumerable<ParquetColumn[]> rowGroups) : RowReader
{
    private readonly IEnumerator<ParquetColumn[]> groups = rowGroups.GetEnumerator();
    private readonly char[] buffer = new char[ParquetColumn.LongestValue];
    private ParquetColumn[] columns = [];
    private int next;

    public override string Place => file.PlaceOf(Line <= 1 ? "the column names" : $"row {Line - 1}");

    public override void Dispose() => groups.Dispose();

    protected override bool ReadCells()
    {
        if (Line++ == 0)
        {
            Array.ForEach(names, name => Add(name));
            return true;
        }

        while (columns.Length == 0 || next == columns[0].Rows)
        {
            if (!groups.MoveNext())
                return false;
            (columns, next) = (groups.Current, 0);
        }

        foreach (var column in columns)
        {
            var text = column.Spell(next, buffer).Span;
            Add(text, column.IsNumeric && text is [.., >= '0' and <= '9']);
        }

        next++;
        return true;
    }
}
