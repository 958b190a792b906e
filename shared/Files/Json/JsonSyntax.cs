using System.Text;
using System.Text.Json;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Json;

/// <summary>Parses JSON, and explains a syntax error by its field, line and column.</summary>
internal static class JsonSyntax
{
    public static JsonDocument Parse(ReadOnlyMemory<byte> utf8)
    {
        if (utf8.Span.Trim(" \t\r\n"u8).IsEmpty)
            throw new InvalidInputException("", "is empty. It must hold a JSON object: { … }.");
        try
        {
            return JsonDocument.Parse(
                utf8,
                new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = JsonInput.MaxDepth });
        }
        catch (JsonException fault)
        {
            throw Explain(utf8.Span, fault);
        }
    }

    private static InvalidInputException Explain(ReadOnlySpan<byte> utf8, JsonException fault)
    {
        var lineStart = 0;
        for (var line = 0; line < fault.LineNumber; line++)
            lineStart += utf8[lineStart..].IndexOf((byte)'\n') + 1;
        var at = (int)Math.Min(utf8.Length, lineStart + (fault.BytePositionInLine ?? 0));
        var position = $"line {fault.LineNumber + 1}, column {Encoding.UTF8.GetCharCount(utf8[lineStart..at]) + 1}";
        var rest = Encoding.UTF8.GetString(utf8.Slice(at, Math.Min(20, utf8.Length - at)));
        var (path, depth) = LastField(utf8);

        if (depth >= JsonInput.MaxDepth)
            return new InvalidInputException(position, $"is nested deeper than the limit of {JsonInput.MaxDepth} levels.");
        if (rest.StartsWith("NaN", StringComparison.Ordinal) || rest.StartsWith("Infinity", StringComparison.Ordinal))
            return new InvalidInputException(path, $"must be a finite number, but is {(rest[0] == 'N' ? "NaN" : "infinite")} ({position}).");
        var cause = rest switch
        {
            _ when utf8[at..].Trim(" \t\r\n"u8).IsEmpty => "the text ends before the document does. Is a closing bracket or quote missing?",
            _ when depth == 0 && path.Length == 0 => "expected one JSON object, from { to }, and nothing else.",
            ['\'' or '“' or '”' or '‘' or '’' or '„', ..] => "write names and text in straight double quotes: \".",
            [var first, ..] when char.IsAsciiDigit(first) && at > 1 && utf8[at - 1] == ',' && char.IsAsciiDigit((char)utf8[at - 2]) =>
                "write numbers with a decimal point and no thousands separator, as in 1234.5.",
            ['\u00A0', ..] => "this is a non-breaking space. Replace it with an ordinary one.",
            _ => fault.Message.Split(" LineNumber:")[0],
        };
        return new InvalidInputException(position, $"not valid JSON{(path.Length > 0 ? $" near {path}" : "")}: {cause}");
    }

    /// <summary>The field that was being read when the syntax broke, and how many objects and lists were open.</summary>
    private static (string Path, int Depth) LastField(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(
            utf8,
            new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = JsonInput.MaxDepth });
        var open = new List<(string? Name, int Index)>();
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                    open.RemoveAt(open.Count - 1);

                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                    open.Add((reader.TokenType == JsonTokenType.StartObject ? "" : null, 0));
                else if (reader.TokenType == JsonTokenType.PropertyName)
                    open[^1] = (JsonField.Shorten(Encoding.UTF8.GetString(reader.ValueSpan)), 0);
                else if (open.Count > 0)
                    open[^1] = (open[^1].Name, open[^1].Index + 1);
            }
        }
        catch (JsonException)
        {
            // This is the fault that is being explained; what matters is where the reader stood.
        }
        return (string.Concat(open.Select(step => step.Name is null ? $"[{step.Index}]" : $".{step.Name}")).Trim('.'), open.Count);
    }
}
