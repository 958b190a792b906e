using System.CommandLine;
using System.Text.Json.Nodes;
using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Shell;

/// <summary>A file that a command was asked to write.</summary>
internal static class OutputFile
{
    /// <summary>Refuses, before the work starts, a path that cannot be written or that the command also reads.</summary>
    /// <param name="option">The option that gave the path.</param>
    public static void Check(Invocation run, Option option, string path, params string[] endings)
    {
        UserFile.CheckWritable(path);
        if (!endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
            throw new InvalidInputException("", $"must end in {string.Join(", ", endings[..^1])} or {endings[^1]}, which says what is written.", path);
        CheckNotAmong([path], run.ValuesBesides(option));
    }

    /// <summary>Refuses to write over a file that is read.</summary>
    public static void CheckNotAmong(IEnumerable<string> written, IEnumerable<string> read)
    {
        var inputs = read.Where(File.Exists).Select(Resolved).ToHashSet(StringComparer.OrdinalIgnoreCase);
        if (written.FirstOrDefault(path => File.Exists(path) && inputs.Contains(Resolved(path))) is { } both)
        {
            throw new InvalidInputException(
                "", "is read by this command, and would be overwritten. Choose another name.", both);
        }
    }

    /// <summary>The same for each path of an option that saves the answer as a table or as JSON.</summary>
    public static void CheckAll(Invocation run, Option<string[]> option)
    {
        foreach (var path in run.Get(option) ?? [])
            Check(run, option, path, ".csv", ".xlsx", ".json");
    }

    /// <summary>
    /// Call it once the answer is printed, so that a file that cannot be saved does not cost the user the whole run.
    /// </summary>
    public static void SaveAll(
        Invocation run, Option<string[]> option, Func<JsonNode> json, ExportSheet sheet, string? headings)
    {
        foreach (var path in run.Get(option) ?? [])
        {
            if (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
                Save(run, path, json());
            else
                Save(run, path, sheet, headings);
        }
    }

    /// <summary>
    /// For a command that saves a table. Its value goes to <see cref="Save(Invocation, string, ExportSheet,
    /// string?)"/>.
    /// </summary>
    public static Option<string> HeadingsOption() => new Option<string>("--headings")
    {
        Description = "Head a table's columns in words, for people, or with field names, for programs. [default: words "
            + "in .xlsx, fields in .csv]",
    }.OneOf("words", "fields");

    public static void Save(Invocation run, string path, ExportSheet sheet, string? headings = null)
    {
        var format = path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? SheetFormat.Csv : SheetFormat.Xlsx;
        SheetHeadings? chosen = headings is null ? null : Enum.Parse<SheetHeadings>(headings, ignoreCase: true);
        Save(run, path, stream => sheet.Write(stream, format, chosen));
        if (format == SheetFormat.Csv && sheet.CsvChangesIds)
            run.Errors.Line("Ids that a spreadsheet would run as formulas have an apostrophe before them. An .xlsx file keeps them exactly.");
    }

    public static void Save(Invocation run, string path, JsonNode document) => Save(run, path, stream =>
    {
        using var text = new StreamWriter(stream, leaveOpen: true);
        new Page(text).Json(document);
    });

    private static void Save(Invocation run, string path, Action<Stream> write)
    {
        UserFile.Write(path, write);
        run.Errors.Line($"Wrote {path}.");
    }

    private static string Resolved(string path) => new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
