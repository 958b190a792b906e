using System.Text.Json.Serialization;
using SupplyChain.Files.Sales;

namespace SupplyChain.Files.Tables;

/// <summary>How to read a file of stock, open orders or terms. Whatever is null is worked out from the file.</summary>
/// <param name="Section">The field of the settings that holds these options.</param>
internal sealed record TableOptions([property: JsonIgnore] string Section)
{
    /// <summary>By role, its headers. An empty header says that the file has no such column.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Columns { get; init; }

    /// <summary>Headers of columns that have no bearing on the answer.</summary>
    public IReadOnlyList<string>? IgnoreColumns { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? SkipRows { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? KeepRows { get; init; }

    /// <summary>The location of every row, in a file that has no column for it.</summary>
    public string? Location { get; init; }

    public string? Sheet { get; init; }

    public string? Encoding { get; init; }

    public char? Separator { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    public EmptyIds? EmptyIds { get; init; }

    /// <summary>A setting of this section as it is typed, for a message.</summary>
    public string Advice(string setting, string json) => $"\"{Section}\": {{ \"{setting}\": {json} }}";

    public string ColumnAdvice(string role, string header) =>
        Advice("columns", $"{{ \"{role}\": {CellText.Json(header)} }}");

    public string IgnoreAdvice(IEnumerable<string> headers) => Advice("ignoreColumns", CellText.Json(headers));

    public string RowsAdvice(string setting, string header, IEnumerable<string> values) =>
        Advice(setting, $"{{ {CellText.Json(header)}: {CellText.Json(values)} }}");
}
