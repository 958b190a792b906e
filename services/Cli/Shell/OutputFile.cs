using SupplyChain.Files;
using SupplyChain.Files.Exports;
using SupplyChain.Inventory;

namespace SupplyChain.Cli.Shell;

/// <summary>A file that a command was asked to write.</summary>
internal static class OutputFile
{
    /// <summary>Refuses, before the work starts, a path that cannot be written or that names one of the command's inputs.</summary>
    public static void Check(string path, params IEnumerable<string?> inputs)
    {
        UserFile.CheckWritable(path);
        if (inputs.Any(input => !string.IsNullOrEmpty(input) && Resolved(input).Equals(Resolved(path), StringComparison.OrdinalIgnoreCase)))
            throw new InvalidInputException("", "is read by this command, and would be overwritten. Choose another name.", path);
    }

    public static void Save(Invocation run, string path, ExportSheet sheet)
    {
        var format = ExportSheet.FormatOf(path);
        UserFile.Write(path, stream => sheet.Write(stream, format));
        run.Errors.Line($"Wrote {path}.");
        if (format == SheetFormat.Csv && sheet.CsvChangesIds)
            run.Errors.Line("Ids that a spreadsheet would run as formulas have an apostrophe before them. An .xlsx file keeps them exactly.");
    }

    private static string Resolved(string path) =>
        (File.Exists(path) ? new FileInfo(path).ResolveLinkTarget(returnFinalTarget: true)?.FullName : null) ?? Path.GetFullPath(path);
}
