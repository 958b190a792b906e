using System.Globalization;
using Parquet;
using Parquet.Schema;

namespace SupplyChain.Files.Tables;

/// <summary>One column of one row group, whose cells are spelled as text on request.</summary>
/// <param name="Spell">Gives a row's cell, in the buffer or elsewhere. A null is empty.</param>
internal sealed record ParquetColumn(int Rows, bool IsNumeric, Func<int, char[], ReadOnlyMemory<char>> Spell)
{
    public const int LongestValue = 64;

    public static ParquetColumn Read(ParquetRowGroupReader group, DataField field) => Type.GetTypeCode(field.ClrType) switch
    {
        TypeCode.SByte => Formatted<sbyte>(group, field),
        TypeCode.Byte => Formatted<byte>(group, field),
        TypeCode.Int16 => Formatted<short>(group, field),
        TypeCode.UInt16 => Formatted<ushort>(group, field),
        TypeCode.Int32 => Formatted<int>(group, field),
        TypeCode.UInt32 => Formatted<uint>(group, field),
        TypeCode.Int64 => Formatted<long>(group, field),
        TypeCode.UInt64 => Formatted<ulong>(group, field),
        TypeCode.Single => Formatted<float>(group, field),
        TypeCode.Double => Formatted<double>(group, field, "G15"),
        TypeCode.Decimal => Formatted<decimal>(group, field, "0.############################"),
        TypeCode.Boolean => Of<bool>(group, field, (yes, _) => (yes ? "true" : "false").AsMemory()),
        TypeCode.DateTime => Of<DateTime>(group, field, (date, buffer) => Format(date, buffer, RowReader.FormatOf(date))),
        _ when field.ClrType == typeof(Guid) => Of<Guid>(group, field, (id, buffer) => Format(id, buffer, null)),
        _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) =>
            Of<ReadOnlyMemory<char>>(group, field, (text, _) => text),

        // Bytes, durations and times of day are neither ids, dates nor quantities.
        _ => new((int)group.RowCount, false, (_, _) => default),
    };

    private static ParquetColumn Formatted<T>(ParquetRowGroupReader group, DataField field, string? format = null)
        where T : struct, ISpanFormattable =>
        Of<T>(group, field, (number, buffer) => Format(number, buffer, format)) with { IsNumeric = true };

    private static ReadOnlyMemory<char> Format<T>(T value, char[] buffer, string? format)
        where T : ISpanFormattable
    {
        value.TryFormat(buffer, out var length, format, CultureInfo.InvariantCulture);
        return buffer.AsMemory(0, length);
    }

    private static ParquetColumn Of<T>(
        ParquetRowGroupReader group, DataField field, Func<T, char[], ReadOnlyMemory<char>> spell)
        where T : struct
    {
        var rows = (int)group.RowCount;
        if (!field.IsNullable)
        {
            var required = new T[rows];
            group.ReadAsync(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
            return new(rows, false, (row, buffer) => spell(required[row], buffer));
        }

        var optional = new T?[rows];
        group.ReadAsync(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
        return new(rows, false, (row, buffer) => optional[row] is { } value ? spell(value, buffer) : default);
    }
}
