using System.Text;

namespace SupplyChain.Files.Tables;

/// <summary>A text file, a workbook or a Parquet file. Its sheets can be read any number of times, one at a time.</summary>
/// <param name="stream">Stays the caller's to close.</param>
internal abstract class TableFile(Stream stream) : IDisposable
{
    static TableFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Its name in a folder or an archive; null for the one file that the user named.</summary>
    public string? Name { get; set; }

    /// <summary>Any file but a workbook has one sheet, without a name.</summary>
    public virtual IReadOnlyList<Sheet> Sheets { get; } = [new Sheet(0, "")];

    /// <summary>The kind of file, in words.</summary>
    public abstract string Description { get; }

    /// <summary>How far into the file the last read reached, from 0 to 1.</summary>
    public virtual double Position => (double)stream.Position / stream.Length;

    /// <summary>A place in this file, as a message names it.</summary>
    public string PlaceOf(string place) => Name is null ? place : place.Length == 0 ? Name : $"{Name}, {place}";

    public abstract RowReader Read(Sheet sheet);

    public virtual void Dispose()
    {
    }
}

internal sealed record Sheet(int Index, string Name, bool Hidden = false);
