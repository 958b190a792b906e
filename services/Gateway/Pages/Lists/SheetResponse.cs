using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using SupplyChain.Files.Exports;

namespace SupplyChain.Gateway.Pages.Lists;

/// <summary>Answers a request with a table as a file.</summary>
internal static class SheetResponse
{
    public const string Xlsx = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <summary>What to know before using the file: a JSON list, percent-encoded.</summary>
    private const string NotesHeader = "X-Notes";

    private const string ChangedIds =
        "Names that a spreadsheet would run as formulas have an apostrophe before them. The Excel file keeps them exactly.";

    /// <param name="name">The file's, without its extension.</param>
    public static async Task SendSheetAsync(
        this HttpResponse response,
        string name,
        SheetFormat format,
        Func<ExportSheet> sheet,
        PageWork work,
        params IReadOnlyList<string> warnings)
    {
        var cancellation = response.HttpContext.RequestAborted;
        var (extension, contentType) = format == SheetFormat.Csv ? ("csv", "text/csv; charset=utf-8") : ("xlsx", Xlsx);

        // Written in full first, because the writers are synchronous and a fault must not leave half a file.
        await using var file = new FileBufferingWriteStream();
        var notes = await work.RunAsync(_ => Write(sheet(), file, format), cancellation);
        response.Headers[NotesHeader] = Uri.EscapeDataString(JsonSerializer.Serialize(warnings.Concat(notes)));
        response.Headers.ContentDisposition = Attachment($"{name}.{extension}");
        (response.ContentType, response.ContentLength) = (contentType, file.Length);
        await file.DrainBufferAsync(response.Body, cancellation);
    }

    /// <summary>A name in other letters than ASCII's is given both encoded and plain.</summary>
    private static string Attachment(string fileName)
    {
        var disposition = new ContentDispositionHeaderValue("attachment");
        disposition.SetHttpFileName(fileName);
        disposition.FileNameStar = Ascii.IsValid(fileName) ? null : fileName;
        return disposition.ToString();
    }

    private static IReadOnlyList<string> Write(ExportSheet sheet, Stream file, SheetFormat format)
    {
        sheet.Write(file, format);
        return format == SheetFormat.Csv && sheet.CsvChangesIds ? [.. sheet.Notes, ChangedIds] : sheet.Notes;
    }
}
