using System.IO.Compression;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>Unpacks into temporary files. All that one reading unpacks, at any depth, counts against one limit.</summary>
internal sealed class Unpacker : IDisposable
{
    private readonly List<FileStream> temporary = [];
    private long packed;
    private long unpacked;

    private static ReadOnlySpan<byte> EndMark => "\0the whole file was there\0"u8;

    private long Limit =>
        Math.Clamp(packed * TableLimits.PackingRatio, TableLimits.LeastUnpackedBytes, TableLimits.FileBytes);

    public static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException or EndOfStreamException)
        {
            throw Damaged();
        }
    }

    /// <summary>Raises the limit for a file that the user gave.</summary>
    public void Allow(long packedBytes) => packed += packedBytes;

    public void Spend(long bytes)
    {
        if (bytes < 0 || bytes > Limit - unpacked)
        {
            throw new InvalidInputException(
                "", $"unpacks to more than {Limit >> 20:N0} MB, the limit for its size. Unpack it, or save it as CSV.");
        }

        unpacked += bytes;
    }

    /// <summary>An empty file that is deleted with this object.</summary>
    public FileStream NewFile()
    {
        temporary.Add(new(
            Path.GetTempFileName(), FileMode.Open, FileAccess.ReadWrite, FileShare.None, 4096, FileOptions.DeleteOnClose));
        return temporary[^1];
    }

    /// <summary>Copies a pipe or an upload to disk, so that it can be read twice without being held in memory.</summary>
    public FileStream Spool(Stream source) => Copy(source, spends: false);

    public FileStream Extract(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new InvalidInputException("", "is protected by a password. Unpack it first.");

        // .NET unpacks no more than an entry declares.
        Spend(entry.Length);
        using var content = Guarded(entry.Open);
        var file = Guarded(() => Copy(content, spends: false));
        return file.Length == entry.Length ? file : throw Damaged();
    }

    /// <summary>
    /// .NET takes the end of a cut-off gzip file for its true end. A mark packed after the file comes out only if it is
    /// whole.
    /// </summary>
    public FileStream Gunzip(Stream source)
    {
        source.Position = 0;
        using var marked = Spool(source);
        using (var packer = new GZipStream(marked, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(EndMark);
        marked.Position = 0;
        using var content = new GZipStream(marked, CompressionMode.Decompress);
        var file = Guarded(() => Copy(content, spends: true));

        var end = new byte[Math.Min(EndMark.Length, file.Length)];
        file.Position = file.Length - end.Length;
        file.ReadExactly(end);
        if (!EndMark.SequenceEqual(end))
            throw Damaged();
        file.SetLength(file.Length - end.Length);
        return file;
    }

    public void Dispose() => temporary.ForEach(file => file.Dispose());

    private static InvalidInputException Damaged() =>
        new("", "is damaged or cut off, and cannot be unpacked. Copy or export it again.");

    private FileStream Copy(Stream source, bool spends)
    {
        var (file, buffer) = (NewFile(), new byte[1 << 16]);
        while (file.Position <= TableLimits.FileBytes && source.Read(buffer) is > 0 and var count)
        {
            Spend(spends ? count : 0);
            file.Write(buffer, 0, count);
        }

        return file;
    }
}
