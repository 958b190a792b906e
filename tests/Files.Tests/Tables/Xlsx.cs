using System.IO.Compression;
using System.Security;

namespace SupplyChain.Files.Tests.Tables;

/// <summary>Writes the least that makes a workbook, so that a test decides how each cell is stored.</summary>
internal static class Xlsx
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <param name="Rows">Rows end in <c> / </c> and cells in a comma. A cell is a number, text, or XML that follows <c>&lt;c</c> if it starts with a space.</param>
    internal sealed record Sheet(string Name, string Rows, string State = "visible", string After = "");

    /// <summary>Style 1 is a date, and style 2 the format 000.</summary>
    public static byte[] Of(params Sheet[] sheets) => Edited(xml => xml, sheets);

    /// <param name="edit">Changes the XML of each part.</param>
    public static byte[] Edited(Func<string, string> edit, params Sheet[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(edit(xml));
            }

            string Each(Func<Sheet, int, string> xml) => string.Concat(sheets.Select((sheet, index) => xml(sheet, index + 1)));
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relationships}'><sheets>{Each((sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n}' state='{sheet.State}' r:id='r{n}'/>")}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels", "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each((_, n) => $"<Relationship Id='r{n}' Type='{Relationships}/worksheet' Target='worksheets/sheet{n}.xml'/>") + "</Relationships>");
            Add("xl/styles.xml", $"<styleSheet {Main}><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts><cellXfs>"
                + "<xf numFmtId='0'/><xf numFmtId='14' applyNumberFormat='1'/><xf numFmtId='164' applyNumberFormat='1'/></cellXfs></styleSheet>");
            foreach (var (index, sheet) in sheets.Index())
                Add($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>{string.Concat(sheet.Rows.Split(" / ").Select(Row))}</sheetData>{sheet.After}</worksheet>");
        }

        return bytes.ToArray();
    }

    private static string Row(string cells, int row) => $"<row r='{row + 1}'>{string.Concat(cells.Split(',').Select((cell, column) => $"<c r='{(char)('A' + column)}{row + 1}'{Cell(cell)}</c>"))}</row>";

    private static string Cell(string cell) =>
        cell is "" ? ">" : cell[0] == ' ' ? cell : double.TryParse(cell, out _) ? $"><v>{cell}</v>" : $" t='inlineStr'><is><t>{SecurityElement.Escape(cell)}</t></is>";
}
