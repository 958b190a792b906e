using System.Text.Json.Serialization;
using SupplyChain.Files.Tables;

namespace SupplyChain.Files.Sales;

/// <summary>How to read a sales file. Whatever is null is worked out from the file.</summary>
public sealed record SalesFileOptions
{
    /// <summary>The value of <see cref="Sheet"/> that reads every sheet with sales.</summary>
    public const string AllSheets = "*";

    public SalesColumns Columns { get; init; } = new();

    public SalesLayout? Layout { get; init; }

    /// <summary>The period to plan in. Finer rows are summed.</summary>
    public PeriodLength? Period { get; init; }

    /// <summary>The first day of the weeks into which days are summed. Monday if null.</summary>
    public DayOfWeek? WeekStart { get; init; }

    public DateOrder? DateOrder { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public string? Encoding { get; init; }

    public char? Separator { get; init; }

    public string? Sheet { get; init; }

    /// <summary>What a period without a row, or an empty cell between two filled ones, stands for.</summary>
    public MissingPeriods? Missing { get; init; }

    public EmptyIds? EmptyIds { get; init; }

    /// <summary>Whether ids that differ only in letter case are one product or store.</summary>
    public bool? IgnoreIdCase { get; init; }

    /// <summary>By header, the values whose rows are not sales, such as cancelled orders. Letter case is ignored.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? SkipRows { get; init; }

    /// <summary>By header, the values whose rows are sales although their status says otherwise.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? KeepRows { get; init; }

    public SalesSign? SalesSign { get; init; }

    /// <summary>What each figure is multiplied by, such as 1000 for a report in thousands.</summary>
    public double? UnitsScale { get; init; }

    /// <summary>By unit of measure, the single units that it holds. Stock and open orders heed it too.</summary>
    public IReadOnlyDictionary<string, double>? PackSizes { get; init; }

    /// <summary>Figures that stand for one that is not known, such as -999.</summary>
    public IReadOnlyList<double>? MissingValues { get; init; }

    public Overlap? Overlap { get; init; }

    /// <summary>Headers of the columns that the forecast is to use as drivers, such as a price.</summary>
    public IReadOnlyList<string>? SalesDrivers { get; init; }

    /// <summary>A period that includes this day is not over. Null is today by the clock.</summary>
    [JsonIgnore]
    public DateOnly? Today { get; init; }

    internal DateOnly Now => Today ?? DateOnly.FromDateTime(DateTime.Now);

    /// <summary>The first period to read: a date such as <c>2024-04-08</c>, or a period's number.</summary>
    public string? From { get; init; }

    /// <summary>The last period to read.</summary>
    public string? Until { get; init; }
}

/// <summary>Columns by their headers. An empty name says that the file has no such column.</summary>
public sealed record SalesColumns(string? Product = null, string? Store = null, string? Period = null, string? Units = null, string? InStock = null)
{
    /// <summary>Stands for the name of the sheet, in a workbook with a sheet for each store or product.</summary>
    public const string SheetName = "(sheet)";

    /// <summary>Stands for the line above a block of rows, in a report with a block for each store or product.</summary>
    public const string Heading = "(heading)";

    /// <summary>Stands for the name of the file, where there is one for each store or product.</summary>
    public const string FileName = "(file)";

    /// <summary>The size or colour that makes several products of one item.</summary>
    public string? Variant { get; init; }

    /// <summary>Returned units, which are taken off the units sold.</summary>
    public string? Returns { get; init; }

    internal static bool NamesNoColumn(string? name) => name is "" or SheetName or Heading or FileName;
}

public enum SalesLayout
{
    /// <summary>A row for each sale or for each period's total, with the units in one column.</summary>
    Rows,
    ColumnPerPeriod,
    ColumnPerStore,
    ColumnPerProduct,
}

public enum PeriodLength
{
    Day,
    Week,
    Month,
}

/// <summary>How to read a date such as <c>03/04/24</c>.</summary>
public enum DateOrder
{
    DayFirst,
    MonthFirst,
    YearFirst,
}

public enum MissingPeriods
{
    Zero,
    Unknown,
}

/// <summary>What to do with a row whose product, store or period is empty.</summary>
public enum EmptyIds
{
    Skip,

    /// <summary>Take it from the row above, as in a pivot table.</summary>
    Repeat,

    /// <summary>Read the rows without a store as one more store, such as a web shop.</summary>
    Keep,
}

/// <summary>Which sign a sale has.</summary>
public enum SalesSign
{
    Positive,

    /// <summary>Sales are negative, and returns positive.</summary>
    Negative,

    /// <summary>Sales are negative, and positive figures are deliveries.</summary>
    OnlyNegative,
}

/// <summary>What to do where several files hold the same period of a product and store.</summary>
public enum Overlap
{
    /// <summary>Count only the file that reaches furthest.</summary>
    Latest,
    Sum,
}
