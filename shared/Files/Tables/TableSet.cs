using System.IO.Compression;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>
/// The tables that a user named: one file, several, or those in a folder or an archive. Content tells their kinds
/// apart.
/// </summary>
/// <param name="encoding">The name of the text files' encoding, or null to detect it.</param>
/// <param name="separator">Their separator, or null to detect it.</param>
internal sealed class TableSet(string? encoding, char? separator) : IDisposable
{
    private static readonly string[] Endings =
        [".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".parquet", ".gz", ".zip"];

    private readonly List<TableFile> files = [];
    private readonly List<Stream> opened = [];
    private readonly List<string> passedOver = [];
    private readonly Unpacker unpacker = new();

    private enum Packing
    {
        None,
        Zip,
        Gzip,
    }

    /// <summary>The encoding of text that neither is Unicode nor has one set.</summary>
    public string? UsualEncoding { get; init; }

    public IReadOnlyList<TableFile> Files => files;

    /// <summary>What a folder or an archive holds besides tables.</summary>
    public IReadOnlyList<string> PassedOver => passedOver;

    /// <param name="stream">Stays the caller's to close. One that cannot seek is copied to a temporary file.</param>
    /// <param name="name">Null if it is the only file.</param>
    public void Add(Stream stream, string? name = null) => Naming(name, () =>
    {
        var seekable = stream is { CanSeek: true, Position: 0 } ? stream : unpacker.Spool(stream);
        if (seekable.Length > TableLimits.FileBytes)
            throw new InvalidInputException("", $"is larger than the limit of {TableLimits.FileBytes >> 30} GB.");
        unpacker.Allow(seekable.Length);
        Recognise(seekable, name, Packing.None);
    });

    /// <summary>Adds files, and the files that lie directly in folders.</summary>
    public void Add(IReadOnlyList<string> paths)
    {
        foreach (var path in paths.DistinctBy(UserFile.Identity))
        {
            if (!Directory.Exists(path))
            {
                AddFile(path, paths.Count > 1 ? path : null);
                continue;
            }

            var tables = UserFile.ListFolder(path)
                .Where(entry => IsTable(entry, isFolder: Directory.Exists(Path.Combine(path, entry)))).ToList();
            if (tables.Count == 0)
            {
                throw new InvalidInputException(
                    "", $"is a folder with no file that ends in {string.Join(", ", Endings)}.", path);
            }
            foreach (var table in tables)
                AddFile(Path.Combine(path, table), paths.Count > 1 ? Path.Combine(path, table) : table);
        }
    }

    public void Dispose()
    {
        files.ForEach(file => file.Dispose());
        opened.ForEach(stream => stream.Dispose());
        unpacker.Dispose();
    }

    private static void Naming(string? name, Action open)
    {
        try
        {
            open();
        }
        catch (InvalidInputException fault) when (name is not null && fault.File is null)
        {
            throw new InvalidInputException(fault.Place.Length == 0 ? name : $"{name}, {fault.Place}", fault.Cause);
        }
    }

    private void AddFile(string path, string? name)
    {
        opened.Add(UserFile.OpenRead(path));
        Add(opened[^1], name);
    }

    /// <summary>What an operating system or a spreadsheet leaves beside the files is not worth a word.</summary>
    private bool IsTable(string name, bool isFolder)
    {
        if (name.Split('/', '\\').Any(part =>
            part is ['.', not '/', ..] or ['~', '$', ..] or "__MACOSX" or "_SUCCESS" or "Thumbs.db" or "desktop.ini"))
        {
            return false;
        }

        if (!isFolder && Endings.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase))
            return true;
        passedOver.Add(name);
        return false;
    }

    private void Recognise(Stream stream, string? name, Packing within)
    {
        if (files.Count == TableLimits.Files)
            throw new InvalidInputException("", $"is past the limit of {TableLimits.Files:N0} files. Join some of them.");
        stream.Position = 0;
        Span<byte> buffer = stackalloc byte[263];
        var start = buffer[..stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)];
        var isZip = start is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];
        var packing = start is [0x1F, 0x8B, ..] ? Packing.Gzip : isZip
            && !Workbook.IsPackage(stream) ? Packing.Zip : Packing.None;
        if (packing != Packing.None && packing <= within)
            throw new InvalidInputException("", "is an archive inside an archive. Unpack it first.");
        if (packing == Packing.Gzip)
            Recognise(unpacker.Gunzip(stream), name, packing);
        else if (packing == Packing.Zip)
            AddEntries(stream, name);
        else
            files.Add(Open(stream, start, isZip, name));
    }

    private TableFile Open(Stream stream, ReadOnlySpan<byte> start, bool isZip, string? name)
    {
        TableFile file = start switch
        {
            [] => throw new InvalidInputException("", "is empty. Export it again."),
            _ when isZip => new Workbook(stream, unpacker, zipped: true),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => new Workbook(stream, unpacker, zipped: false),
            _ when start.StartsWith("PAR1"u8) && start.ContainsAnyInRange((byte)0, (byte)8) =>
                new ParquetTable(stream, unpacker),
            _ when start.StartsWith("%PDF"u8) =>
                throw new InvalidInputException("", "is a PDF. Export the table as CSV or xlsx."),
            _ when start.EndsWith("ustar\0"u8) || start.EndsWith("\0ustar "u8) =>
                throw new InvalidInputException("", "is a tar archive. Unpack it, and name the folder."),
            _ => new TextTable(stream, encoding, separator, UsualEncoding),
        };
        file.Name = name;
        return file;
    }

    private void AddEntries(Stream stream, string? name)
    {
        using var zip = Unpacker.Guarded(() => new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true));
        var tables = Unpacker.Guarded(() => zip.Entries)
            .Where(entry => entry.Name.Length > 0 && IsTable(entry.FullName, isFolder: false)).ToList();
        if (tables.Count == 0)
        {
            throw new InvalidInputException(
                "", $"is a zip archive with no file that ends in {string.Join(", ", Endings[..^1])}.");
        }
        foreach (var entry in tables.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            var fullName = name is null ? entry.FullName : $"{name}/{entry.FullName}";
            Naming(entry.FullName, () => Recognise(unpacker.Extract(entry), fullName, Packing.Zip));
        }
    }
}
