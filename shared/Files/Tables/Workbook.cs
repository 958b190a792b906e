using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using SupplyChain.Inventory;

namespace SupplyChain.Files.Tables;

/// <summary>An Excel workbook: xlsx, or the older xls.</summary>
internal sealed class Workbook : TableFile
{
    public const string HiddenErrorsWarning =
        "In an xls workbook an error such as #REF! cannot be told from an empty cell. Save it as xlsx.";

    private readonly IExcelDataReader reader;
    private readonly Stream stream;

    public Workbook(Stream original, Unpacker unpacker, bool zipped)
        : base(original)
    {
        HidesErrors = !zipped;
        stream = zipped ? Guarded(() => Readable(original, unpacker)) : original;
        stream.Position = 0;
        reader = Guarded(() => ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true }));
        if (reader.ResultsCount is 0 or > TableLimits.Sheets)
            throw new InvalidInputException("", $"has {reader.ResultsCount:N0} sheets; a workbook must have from 1 to {TableLimits.Sheets}.");
        var sheets = new List<Sheet>();
        var cells = 0L;
        do
        {
            sheets.Add(new Sheet(sheets.Count, reader.Name, reader.VisibleState is "hidden" or "veryhidden"));
            cells += (long)reader.RowCount * Math.Max(reader.FieldCount, 10);
            if (cells > TableLimits.WorkbookCells || reader.FieldCount > TableLimits.Columns)
                throw new InvalidInputException($"sheet {CellText.Quote(reader.Name)}", $"reaches past the limit of {TableLimits.WorkbookCells:N0} cells in a workbook, empty ones included. Save the sales as CSV.");
        }
        while (Guarded(reader.NextResult));
        Sheets = sheets;
    }

    public override IReadOnlyList<Sheet> Sheets { get; }

    public override string Description => "an Excel workbook";

    public override double Position => (double)stream.Position / stream.Length;

    /// <summary>Whether an error cell is read as an empty one, as it is in an xls file.</summary>
    public bool HidesErrors { get; }

    /// <summary>Whether a zip file is a workbook, and no archive of other files.</summary>
    public static bool IsPackage(Stream stream) => Guarded(() =>
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.GetEntry("mimetype") is not null)
            throw new InvalidInputException("", "is an OpenDocument file, not an Excel workbook. Save it as xlsx or CSV.");
        return zip.Entries.Any(
            entry => entry.FullName.Replace('\\', '/').StartsWith("xl/workbook", StringComparison.OrdinalIgnoreCase));
    });

    /// <summary>Runs a step of the Excel library, which meets a damaged file with whatever exception comes to hand.</summary>
    public static T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw new InvalidInputException("", "is protected by a password. Save a copy without one.");
        }
        catch (Exception error) when (error is not (InvalidInputException or OperationCanceledException or OutOfMemoryException))
        {
            throw new InvalidInputException("", "is damaged, or is not an Excel workbook. Open it in a spreadsheet and save it as xlsx or CSV.");
        }
    }

    /// <param name="setting">The setting that names it.</param>
    public Sheet SheetNamed(string name, string setting) =>
        Sheets.FirstOrDefault(sheet => sheet.Name.Trim().Equals(name.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InvalidInputException(
            PlaceOf(""),
            $"has no sheet {CellText.Quote(name)}, which \"{setting}\" in the settings names. "
            + $"Its sheets are {CellText.List(Sheets.Select(sheet => sheet.Name), 20)}.");

    public override RowReader Read(Sheet sheet) => Guarded(() =>
    {
        reader.Reset();
        for (var i = 0; i < sheet.Index; i++)
            reader.NextResult();
        return new SheetRowReader(this, reader);
    });

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    private static Stream Readable(Stream original, Unpacker unpacker)
    {
        using var zip = new ZipArchive(original, ZipArchiveMode.Read, leaveOpen: true);
        unpacker.Spend(UnpackedSize(zip, original.Length));
        if (!WorkbookRepair.IsNeeded(zip))
            return original;
        var repaired = unpacker.NewFile();
        WorkbookRepair.Write(zip, repaired);
        return repaired;
    }

    /// <summary>The sizes that a zip declares can be trusted here, because .NET unpacks no more than they say.</summary>
    private static long UnpackedSize(ZipArchive zip, long packedSize)
    {
        var allowed = Math.Clamp(packedSize * TableLimits.PackingRatio, 20 << 20, TableLimits.UnpackedBytes);
        var unpacked = zip.Entries.Sum(entry => Math.Min(entry.Length, allowed + 1));
        if (unpacked > allowed)
            throw new InvalidInputException("", $"unpacks to more than {allowed >> 20:N0} MB, the limit for a workbook of its size. Save the sheet as CSV.");
        if (zip.Entries.Any(entry => entry.Length > TableLimits.HeldBytes && entry.FullName.Count(letter => letter == '/') < 2))
            throw new InvalidInputException("", $"holds more than {TableLimits.HeldBytes >> 20} MB of texts or styles, which is the limit. Save the sheet as CSV.");
        return unpacked;
    }
}
