using System.Text;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>A CSV, TSV or Excel file, told apart by its content. Its sheets can be read any number of times, one at a time.</summary>
internal abstract class TableFile : IDisposable
{
    private Stream stream = Stream.Null;
    private FileStream? spool;

    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A text file has one sheet, without a name.</summary>
    public abstract IReadOnlyList<Sheet> Sheets { get; }

    /// <summary>The kind of file, in words.</summary>
    public abstract string Description { get; }

    /// <summary>How far into the file the last read reached, from 0 to 1.</summary>
    public double Position => (double)stream.Position / stream.Length;

    /// <summary>Opens a stream, which stays the caller's to close.</summary>
    /// <param name="encoding">The name of a text file's encoding, or null to detect it.</param>
    /// <param name="separator">A text file's separator, or null to detect it.</param>
    public static TableFile Open(Stream stream, string? encoding = null, char? separator = null)
    {
        var spool = stream is { CanSeek: true, Position: 0 } ? null : Spool(stream);
        try
        {
            var file = Recognise(spool ?? stream, encoding, separator);
            (file.stream, file.spool) = (spool ?? stream, spool);
            return file;
        }
        catch
        {
            spool?.Dispose();
            throw;
        }
    }

    public abstract RowReader Read(Sheet sheet);

    public virtual void Dispose() => spool?.Dispose();

    private static TableFile Recognise(Stream stream, string? encoding, char? separator)
    {
        if (stream.Length > TableLimits.FileBytes)
            throw new InvalidInputException("", $"is larger than the limit of {TableLimits.FileBytes >> 30} GB.");
        stream.Position = 0;
        Span<byte> start = stackalloc byte[8];
        return start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)] switch
        {
            [] => throw new InvalidInputException("", "is empty. Export it again."),
            [(byte)'P', (byte)'K', 3, 4, ..] => new Workbook(stream, zipped: true),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => new Workbook(stream, zipped: false),
            [0x1F, 0x8B, ..] => throw new InvalidInputException("", "is packed with gzip. Unpack it first."),
            [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => throw new InvalidInputException("", "is a PDF. Export the table as CSV or xlsx."),
            _ => new TextTable(stream, encoding, separator),
        };
    }

    /// <summary>Copies a pipe or an upload to disk, so that it can be read twice without being held in memory.</summary>
    private static FileStream Spool(Stream source)
    {
        var spool = new FileStream(Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose);
        try
        {
            var buffer = new byte[1 << 16];
            while (spool.Position <= TableLimits.FileBytes && source.Read(buffer) is > 0 and var count)
                spool.Write(buffer, 0, count);
            return spool;
        }
        catch
        {
            spool.Dispose();
            throw;
        }
    }
}

internal sealed record Sheet(int Index, string Name, bool Hidden = false);
