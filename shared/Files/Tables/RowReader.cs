using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>Reads a sheet row by row, as trimmed text, without allocating. Empty rows are passed over.</summary>
internal abstract class RowReader : IDisposable
{
    private readonly List<(int Start, int Length, bool IsNumber)> cells = [];
    private char[] text = new char[1024];
    private int used;

    /// <summary>The row's number, as an editor or a spreadsheet shows it.</summary>
    public long Line { get; protected set; }

    /// <summary>Cells up to the last one that is not empty.</summary>
    public int Count { get; private set; }

    /// <summary>Cells, counting empty ones at the end.</summary>
    public int Width => cells.Count;

    /// <summary>The row as a message names it.</summary>
    public abstract string Place { get; }

    /// <summary>A cell's text, valid until the next row is read. Columns that the row lacks are empty.</summary>
    public ReadOnlySpan<char> this[int column] =>
        (uint)column < (uint)Count ? text.AsSpan(cells[column].Start, cells[column].Length) : default;

    /// <summary>Whether a workbook stores the cell as a number, whose text then has a decimal point whatever its author saw.</summary>
    public bool IsNumber(int column) => (uint)column < (uint)Count && cells[column].IsNumber;

    /// <summary>Whether the cell only repeats a merged cell that begins in an earlier row.</summary>
    public virtual bool IsMergedFromAbove(int column) => false;

    /// <summary>How a date that a file stores as such is spelled.</summary>
    public static string FormatOf(DateTime date) => date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss";

    public bool Read()
    {
        do
        {
            cells.Clear();
            (used, Count) = (0, 0);
            if (!ReadCells())
                return false;
        }
        while (Count == 0);
        return true;
    }

    /// <summary>
    /// Puts into a cell what the file means by it, such as the store that only an order's first line names.
    /// </summary>
    public void Fill(int column, ReadOnlySpan<char> meant)
    {
        if (meant.IsEmpty)
            return;
        meant.CopyTo(Reserve(meant.Length));
        while (cells.Count <= column)
            cells.Add(default);
        cells[column] = (used, meant.Length, false);
        (used, Count) = (used + meant.Length, Math.Max(Count, column + 1));
    }

    /// <summary>A copy of the row that outlives it.</summary>
    public string[] ToArray() => [.. Enumerable.Range(0, Count).Select(column => CellText.Clean(this[column]))];

    /// <summary>Refuses a row with more cells than the header: a stray separator has moved its values into the wrong columns.</summary>
    public void CheckFits(int headerCount, int headerWidth)
    {
        if (Count > headerCount && Width > headerWidth)
        {
            throw new InvalidInputException(
                Place, $"has {Width} cells, but the header has {headerWidth}. A value that holds the separator, such as a name with a comma or 1,5, must stand in quotes.");
        }
    }

    public abstract void Dispose();

    /// <summary>Adds the next row's cells, or returns false at the end.</summary>
    protected abstract bool ReadCells();

    /// <summary>Room in which to write the next cell before <see cref="Commit"/>.</summary>
    protected Span<char> Reserve(int length)
    {
        if (used + length > text.Length)
            Array.Resize(ref text, 2 * (used + length));
        return text.AsSpan(used);
    }

    protected void Add(ReadOnlySpan<char> cell, bool isNumber = false)
    {
        cell.CopyTo(Reserve(cell.Length));
        Commit(cell.Length, isNumber);
    }

    protected void Commit(int length, bool isNumber = false)
    {
        var (start, end) = (used, used + length);
        while (start < end && CellText.IsPadding(text[start]))
            start++;
        while (end > start && CellText.IsPadding(text[end - 1]))
            end--;
        cells.Add((start, end - start, isNumber));
        used += length;
        if (end > start)
            Count = cells.Count;
    }
}
