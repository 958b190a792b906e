using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Spectre.Console;

namespace SupplyChain.Cli.Shell;

/// <summary>An output stream for people. All text is printed as text: never as markup, and never as a terminal's control codes.</summary>
/// <param name="isTerminal">Otherwise there is no colour, and no line is folded, so that the output can be searched and sorted.</param>
internal sealed class Page(TextWriter writer, bool isTerminal = false)
{
    private const int UnlimitedWidth = 10_000;

    /// <summary>For formats of their own, such as CSV.</summary>
    public TextWriter Writer => writer;

    public bool IsTerminal => isTerminal;

    public IAnsiConsole Console => field ??= CreateConsole();

    public static Page OfStandardOutput() => System.Console.IsOutputRedirected
        ? new Page(new StreamWriter(System.Console.OpenStandardOutput(), new UTF8Encoding(false), 1 << 16))
        : new Page(System.Console.Out, isTerminal: true);

    public static Page OfStandardError() => new(System.Console.Error, isTerminal: !System.Console.IsErrorRedirected);

    public void Line(string text = "")
    {
        writer.WriteLine(Inert(text));
        writer.Flush();
    }

    /// <summary>Running text, which a terminal folds between words.</summary>
    public void Paragraph(string text)
    {
        if (isTerminal)
            Console.Write(new Text(Inert(text) + "\n"));
        else
            Line(text);
    }

    public void Heading(string text)
    {
        if (isTerminal)
            Console.Write(new Text(Inert(text) + "\n", new Style(decoration: Decoration.Bold)));
        else
            Line(text);
    }

    /// <summary>Labels and their values, aligned.</summary>
    public void Facts(params IReadOnlyList<(string Label, string Value)> facts)
    {
        var width = facts.Max(fact => fact.Label.Length);
        foreach (var (label, value) in facts)
            Line($"{label.PadRight(width)}  {value}");
    }

    /// <param name="textColumns">How many columns, from the left, hold text. The others hold numbers.</param>
    public void Table(IReadOnlyList<string> header, IEnumerable<IReadOnlyList<string>> rows, int textColumns = 1)
    {
        var table = new Table { Border = isTerminal ? TableBorder.Rounded : TableBorder.Ascii2 };
        for (var column = 0; column < header.Count; column++)
            table.AddColumn(new TableColumn(new Text(Inert(header[column]))) { Alignment = column < textColumns ? Justify.Left : Justify.Right });
        foreach (var row in rows)
            table.AddRow(row.Select(cell => new Text(Inert(cell))));
        Console.Write(table);
    }

    public void Json(JsonNode document)
    {
        using var bytes = new MemoryStream();
        // The relaxed encoder still escapes control codes; it leaves accents and quotes readable.
        using (var json = new Utf8JsonWriter(bytes, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            document.WriteTo(json);
        writer.WriteLine(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
        writer.Flush();
    }

    /// <summary>Spells out the characters that could move the cursor, start a line or reverse the text.</summary>
    public static string Inert(string text)
    {
        static bool Acts(char c) => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return text.Any(Acts) ? string.Concat(text.Select(c => Acts(c) ? $"\\u{(int)c:x4}" : c.ToString())) : text;
    }

    private IAnsiConsole CreateConsole()
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = isTerminal ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Interactive = isTerminal ? InteractionSupport.Yes : InteractionSupport.No,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isTerminal || console.Profile.Width <= 0)
            console.Profile.Width = UnlimitedWidth;
        return console;
    }
}
