using SupplyChain.Files.Sales.Columns;
using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales.Scanning;

/// <summary>A line of its own that names the store or the product of the rows below it, as printed reports have.</summary>
/// <param name="Role">Null if it has no label that says which, as "Store: North" has.</param>
internal sealed record Heading(string Id, ColumnRole? Role)
{
    /// <summary>Null for a page number, a date, a rule, or a line that is labelled as something else.</summary>
    public static Heading? In(RowReader row)
    {
        var line = row.ToArray().Where(cell => cell.Length > 0).ToList() switch
        {
            [var only] => only,
            [var first, var second] when first.EndsWith(':') || ColumnNames.IdNamedBy(first) is not null => $"{first.TrimEnd(':')}: {second}",
            _ => "",
        };
        if (!line.Any(char.IsLetterOrDigit) || ColumnNames.IsPageMark(line) || ColumnNames.IsTotal(line) || PeriodText.Parse(line) is { Form: not PeriodForm.Number })
            return null;
        if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [var label, var id])
            return new(line, null);
        if (ColumnNames.IdNamedBy(label) is { } role)
            return id.Length > 0 && !ColumnNames.IsTotal(id) ? new(id, role) : null;
        return ColumnNames.Rank(ColumnRole.Period, label) > 0 || ColumnNames.IsOther(label) ? null : new(line, null);
    }
}
