using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>
/// Notices two overlapping exports pasted into one sheet. Equal sales on one day are common, so it looks only at the
/// rows where
/// the date changes: three of those that come again in the same order, equal in every cell, are no chance.
/// </summary>
internal sealed class RepeatedRows
{
    private const int MostTurns = 100_000;

    private readonly HashSet<(int, int, int)> seen = [];
    private (TableLayout? Layout, int Label) previous;
    private (int Older, int Old) turns;
    private string? place;

    public ReadingNote? Warning => place is null ? null : new(
        $"The rows up to {place} repeat earlier ones in every cell, and are counted twice. If these are duplicates from "
        + "overlapping exports, remove them, or give each export as a file of its own.",
        IsWarning: true);

    /// <summary>To be called for the first cell of each row.</summary>
    public void Watch(SalesCell cell)
    {
        if (!ReferenceEquals(cell.Layout, previous.Layout))
        {
            seen.Clear();
            (previous, turns) = ((cell.Layout, -1), default);
        }

        if (cell.Label != previous.Label && place is null && seen.Count < MostTurns)
        {
            var turn = HashOf(cell.Row);
            if (!seen.Add((turns.Older, turns.Old, turn)))
                place = cell.Row.Place;
            turns = (turns.Old, turn);
        }

        previous.Label = cell.Label;
    }

    private static int HashOf(RowReader row)
    {
        var hash = new HashCode();
        for (var column = 0; column < row.Count; column++)
            hash.Add(string.GetHashCode(row[column]));
        return hash.ToHashCode();
    }
}
