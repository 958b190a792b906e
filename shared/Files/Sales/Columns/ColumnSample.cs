using SupplyChain.Files.Sales.Periods;
using SupplyChain.Files.Tables;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Sales.Columns;

/// <summary>A column's header, and what its first cells hold.</summary>
internal sealed class ColumnSample(int index, string header, IReadOnlyList<string[]> rows)
{
    private readonly int?[] ranks = new int?[Enum.GetValues<ColumnRole>().Length];

    public int Index => index;

    public string Header => header;

    /// <summary>The header, or the column's number where it has none.</summary>
    public string Name => header.Length > 0 ? header : $"Column {index + 1}";

    /// <summary>The cells that are not blank.</summary>
    public IReadOnlyList<string> Values => field ??= [.. rows.Where(row => index < row.Length && !CellNumber.IsBlank(row[index])).Select(row => row[index])];

    public bool MeansOutOfStock { get; } = ColumnNames.MeansOutOfStock(header);

    public bool HoldsNumbers => Mostly(value => CellNumber.Parse(value).IsNumber);

    public bool HoldsFractions => Mostly(IsFraction) && !Mostly(value => !IsFraction(value));

    public bool HoldsMoney => Values.Count >= 10 && Mostly(value => IsFraction(value) && value is [.., '.' or ',', _, _]);

    public bool HoldsMarks => Mostly(value => StockMark.IsInStock(value) is not null);

    public bool HoldsPeriods => Mostly(value => PeriodText.Parse(value) is not null);

    /// <summary>Dates, weeks or months with their year, in whatever spelling.</summary>
    public bool HoldsDates => Mostly(value => PeriodText.Parse(value) is { Form: not PeriodForm.Number });

    /// <summary>Whether nothing speaks against its being the product or the store, under a name that is not known here.</summary>
    public bool MayBeId => Values.Count > 0 && (!ColumnNames.IsOther(header) || ColumnNames.IsGrouping(header)) && !ColumnNames.MentionsTotal(header)
        && !DetailNames.Describes(header)
        && !HoldsFractions
        && (HoldsNumbers || !HoldsDates)
        && Rank(ColumnRole.Period) == 0
        && Rank(ColumnRole.Units) == 0 && PeriodText.Parse(header) is null;

    public bool IsWhole => Values.Count > 0 && Values.All(value => double.IsInteger(CellNumber.Parse(value).Value(null)));

    /// <summary>Null unless exactly one column has the header.</summary>
    public static ColumnSample? Find(IReadOnlyList<ColumnSample> columns, string name) =>
        Matching(columns, name) is [var only] ? only : null;

    /// <summary>The column that a setting names, by its header or its number.</summary>
    public static ColumnSample Named(IReadOnlyList<ColumnSample> columns, string name, string setting, string place)
    {
        var matches = Matching(columns, name);
        if (matches is [var only])
            return only;
        var names = columns.Select(column => column.Name).ToList();
        throw new InvalidInputException(place, matches.Count > 1
            ? $"has {matches.Count} columns named {CellText.Quote(name)}. Set {setting} to one by its number, such as "
                + $"\"Column {matches[0].Index + 1}\"."
            : $"has no column {CellText.Quote(name)}, which {setting} in the settings names. "
                + (Spelling.Nearest(name, names) is { } nearest
                    ? $"Did you mean {CellText.Quote(nearest)}?"
                    : $"The columns are {CellText.List(names, 20)}."));
    }

    public int Rank(ColumnRole role) => ranks[(int)role] ??= ColumnNames.Rank(role, header);

    private static List<ColumnSample> Matching(IReadOnlyList<ColumnSample> columns, string name) =>
        columns.Where(column => column.Name == name).ToList() is [_, ..] exact
            ? exact
            : [.. columns.Where(column => CellText.Key(column.Name) == CellText.Key(name)
                || $"column{column.Index + 1}" == CellText.Key(name))];

    private static bool IsFraction(string value) => CellNumber.Parse(value).Value(null) is var number && !double.IsNaN(number) && !double.IsInteger(number);

    private bool Mostly(Func<string, bool> holds) => Values.Count > 0 && 2 * Values.Take(100).Count(holds) >= Math.Min(Values.Count, 100);
}
