using System.Text;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>A text file whose cells are separated by commas, semicolons, tabs or bars.</summary>
internal sealed class TextTable : TableFile
{
    private const int RowsToJudgeBy = 200;

    private readonly Stream stream;
    private readonly Encoding encoding;

    public TextTable(Stream stream, string? encodingName, char? separator, string? usualEncoding)
        : base(stream)
    {
        this.stream = stream;
        (encoding, EncodingIsAssumed) = TextEncoding.Of(stream, encodingName, usualEncoding);
        Separator = separator ?? FindSeparator();
    }

    public char Separator { get; }

    /// <summary>Whether the file is in a code page that neither it nor the user named.</summary>
    public bool EncodingIsAssumed { get; }

    public override string Description =>
        $"{encoding.WebName} text separated by {Separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", _ => $"\"{Separator}\"" }}";

    public override RowReader Read(Sheet sheet) => new TextRowReader(this, stream, encoding, Separator);

    /// <summary>Commas also stand in numbers, dates and names, so another mark that splits the rows as well is the separator.</summary>
    private char FindSeparator()
    {
        stream.Position = 0;
        using var text = new StreamReader(stream, encoding, leaveOpen: true);
        var buffer = new char[Math.Min(stream.Length, 1 << 18)];
        var start = new string(buffer, 0, text.ReadBlock(buffer)).TrimStart();
        if (start.StartsWith('<') && start.Contains("</", StringComparison.Ordinal) || start.StartsWith('{') || start.StartsWith("[{", StringComparison.Ordinal))
            throw new InvalidInputException("", "holds HTML, XML or JSON, not a table. Export it as CSV or xlsx.");
        if (start.TrimStart('"') is ['s', 'e', 'p', '=', ',' or ';' or '\t' or '|', ..] hint)
            return hint[4];

        var unquoted = string.Concat(start.Split('"').Where((_, part) => part % 2 == 0));
        var lines = unquoted.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Take(RowsToJudgeBy).ToList();
        var comma = Splits(lines, ',');
        var other = "\t;|".Select(mark => Splits(lines, mark)).MaxBy(split => (split.Rows, split.Marks));
        return other.Rows > 0 && (other.Rows >= comma.Rows || (2 * other.Rows >= comma.Rows && other.Marks >= comma.Marks)) ? other.Mark : ',';
    }

    private static (char Mark, int Rows, int Marks) Splits(List<string> lines, char mark) =>
        (mark, lines.Count(line => line.Contains(mark)), lines.Sum(line => line.AsSpan().Count(mark)));
}
