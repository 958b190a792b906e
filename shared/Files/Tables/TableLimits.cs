namespace SupplyChain.Files.Tables;

/// <summary>The sizes past which a table is refused.</summary>
internal static class TableLimits
{
    public const long FileBytes = 4L << 30;

    /// <summary>One row of a text file. An unclosed quote makes a row of the whole file, and ends here.</summary>
    public const int RowBytes = 4 << 20;

    public const int Columns = 25_000;

    public const int Sheets = 500;

    /// <summary>Rows times columns, summed over a workbook's sheets. Empty cells count, because they are walked too.</summary>
    public const long WorkbookCells = 200_000_000;

    /// <summary>The parts of a workbook, unpacked. A full sheet of twenty columns takes about 800 MB.</summary>
    public const long UnpackedBytes = 2L << 30;

    /// <summary>A workbook's texts and styles, unpacked. Unlike its sheets, they are held in memory.</summary>
    public const long HeldBytes = 200 << 20;

    /// <summary>How many times its own size a workbook or an archive may unpack to. Real ones reach about 20.</summary>
    public const int PackingRatio = 200;

    /// <summary>What an archive may unpack to however small it is: a table of mostly zeros packs very well.</summary>
    public const long LeastUnpackedBytes = 100 << 20;

    /// <summary>Files that are read together. All are held open.</summary>
    public const int Files = 2_000;

    /// <summary>Rows times columns of a Parquet file's row group, which is held in memory.</summary>
    public const long RowGroupCells = 50_000_000;

    public const long RowGroupBytes = 1 << 30;
}
