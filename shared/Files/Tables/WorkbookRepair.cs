using System.Buffers;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace SupplyChain.Files.Tables;

/// <summary>
/// Rewrites what ExcelDataReader misreads into what it reads: error cells and formulas with no stored value become text,
/// <c>date1904="true"</c> becomes <c>"1"</c>, and Strict Open XML gets the usual namespaces.
/// </summary>
internal static class WorkbookRepair
{
    private const string Strict = "http://purl.oclc.org/ooxml/";
    private const int DeepestNesting = 64;

    private static readonly SearchValues<string> Signs = SearchValues.Create(
        [Strict, "date1904=\"t", "date1904='t", " t=\"e\"", " t='e'", "<v></v>", "/></c>", "f></c>"],
        StringComparison.Ordinal);

    public static bool IsNeeded(ZipArchive workbook) => workbook.Entries.Where(IsRead).Any(HasSigns);

    public static void Write(ZipArchive workbook, Stream target)
    {
        using var repaired = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in workbook.Entries.Where(IsRead))
        {
            using var source = part.Open();
            using var copy = repaired.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
            using var reader = XmlReader.Create(
                source, new XmlReaderSettings { IgnoreComments = true, CheckCharacters = false });
            using var writer = XmlWriter.Create(copy, new XmlWriterSettings { CheckCharacters = false });
            Rewrite(reader, writer);
        }
    }

    private static bool IsRead(ZipArchiveEntry part) =>
        part.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)
        && Path.GetExtension(part.FullName).ToUpperInvariant() is ".XML" or ".RELS";

    private static bool HasSigns(ZipArchiveEntry part)
    {
        const int Overlap = 32;
        using var text = new StreamReader(part.Open(), Encoding.Latin1, detectEncodingFromByteOrderMarks: true, 1 << 16);
        var buffer = new char[1 << 16];
        while (text.ReadBlock(buffer.AsSpan(Overlap)) is > 0 and var count)
        {
            if (buffer.AsSpan(0, Overlap + count).ContainsAny(Signs))
                return true;
            buffer.AsSpan(count, Overlap).CopyTo(buffer);
        }

        return false;
    }

    private static void Rewrite(XmlReader reader, XmlWriter writer)
    {
        var (isText, hasFormula, hasValue) = (false, false, false);
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element when reader.Depth > DeepestNesting:
                    throw new XmlException("The elements are nested too deeply.");
                case XmlNodeType.Element when reader.LocalName == "v":
                    // An empty value is left out, so that the mark of a formula can take its place.
                    using (var value = reader.ReadSubtree())
                        hasValue = WriteValue(value, writer);
                    break;
                case XmlNodeType.Element:
                    if (reader.LocalName == "c")
                        (isText, hasFormula, hasValue) = (reader.GetAttribute("t") is "str" or "inlineStr", false, false);
                    hasFormula |= reader.LocalName == "f";
                    WriteStart(reader, writer);
                    break;
                case XmlNodeType.EndElement:
                    if (reader.LocalName == "c" && hasFormula && !hasValue && !isText)
                        writer.WriteElementString("v", Usual(reader.NamespaceURI), CellError.Uncalculated);
                    writer.WriteFullEndElement();
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.SignificantWhitespace:
                    writer.WriteString(reader.Value);
                    break;
            }
        }
    }

    private static bool WriteValue(XmlReader value, XmlWriter writer)
    {
        value.MoveToContent();
        var (space, text) = (value.NamespaceURI, value.ReadString());
        if (text.Length > 0)
            writer.WriteElementString("v", Usual(space), text);
        return text.Length > 0;
    }

    private static void WriteStart(XmlReader reader, XmlWriter writer)
    {
        var (element, isEmpty) = (reader.LocalName, reader.IsEmptyElement);
        writer.WriteStartElement(element, Usual(reader.NamespaceURI));
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI == XNamespace.Xmlns.NamespaceName)
                continue;
            writer.WriteAttributeString(
                reader.LocalName, Usual(reader.NamespaceURI), (element, reader.LocalName, reader.Value) switch
                {
                    ("c", "t", "e") => "str",
                    ("workbookPr", "date1904", "true") => "1",
                    ("Relationship", "Type", var type) => Usual(type),
                    _ => reader.Value,
                });
        }

        if (isEmpty)
            writer.WriteEndElement();
    }

    /// <summary>
    /// Strict's <c>spreadsheetml/main</c> is elsewhere <c>spreadsheetml/2006/main</c>, under another host.
    /// </summary>
    private static string Usual(string space) =>
        space.StartsWith(Strict, StringComparison.Ordinal) && space[Strict.Length..].Split('/', 2) is [var family, var rest]
            ? $"http://schemas.openxmlformats.org/{family}/2006/{rest}"
            : space;
}
